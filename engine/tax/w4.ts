import type { Decimal } from "decimal.js";
import { type Step, step } from "@/engine/explanation/step";
import { ZERO } from "@/engine/money";
import type { FilingStatus } from "@/engine/staff/codes";

/** An employee's Form W-4. */
export interface W4 {
  filingStatus: FilingStatus;
  /** Set on a form from before 2020, which has none of the entries of steps 2 to 4(b). */
  allowances: number | null;
  /** Step 2. */
  multipleJobs: boolean;
  /** Step 3, for the year. */
  credits: Decimal;
  /** Step 4(a), for the year. */
  otherIncome: Decimal;
  /** Step 4(b), for the year. */
  deductions: Decimal;
  /** Step 4(c), for each paycheck. */
  extra: Decimal;
  exempt: boolean;
  nonresidentAlien: boolean;
}

/** What the IRS prescribes for an employee with no valid form. */
export const DEFAULT_W4: W4 = {
  filingStatus: "single",
  allowances: null,
  multipleJobs: false,
  credits: ZERO,
  otherIncome: ZERO,
  deductions: ZERO,
  extra: ZERO,
  exempt: false,
  nonresidentAlien: false,
};

/** Entries that the old form has no place for change nothing, which must not pass unnoticed. */
export function w4Warnings({
  allowances,
  multipleJobs,
  credits,
  otherIncome,
  deductions,
}: W4): Step[] {
  const entered = multipleJobs || [credits, otherIncome, deductions].some((amount) => amount.gt(0));
  return allowances !== null && entered ? [step("warning.old-w4")] : [];
}
