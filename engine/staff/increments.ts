/** The state's minimum salary schedule ends here. */
export const TOP_STATE_STEP = 20;

/** The most that two digits hold. */
export const LAST_STEP = 99;

export function isNumberedStep(step: string): boolean {
  return /^\d+$/.test(step);
}

/** The step after this one, with its leading zero. One that has reached the limit stays. */
export function nextStep(step: string, limit: number = LAST_STEP): string {
  return Number(step) >= limit ? step : String(Number(step) + 1).padStart(step.length, "0");
}
