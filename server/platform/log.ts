import { destination, type Logger, pino } from "pino";

const logger: Logger = pino({ base: undefined }, destination({ fd: 2, sync: true }));

/**
 * Records a fault in Pecan. A database error can quote a row, so whatever may be an SSN or a bank
 * account number is blanked, and the error's other properties are left out.
 */
export function logFault(during: string, error: unknown): void {
  const text = error instanceof Error ? (error.stack ?? error.message) : String(error);
  logger.error({ during, fault: text.replace(/\d{3}-\d{2}-\d{4}|\d{6,}/g, "[number]") });
}

/** What a user is told of a fault. */
export const FAULT_MESSAGE =
  "Something went wrong in Pecan, and this step changed nothing. Try again; if it happens again, " +
  "ask whoever runs Pecan to look at its log.";
