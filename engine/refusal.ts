/**
 * A request that Pecan declines. Its message is for the user, and names the place, the cause and
 * the remedy. Any other error is a fault in Pecan, and its message is never shown.
 */
export class Refusal extends Error {
  override readonly name = "Refusal";
}
