import type { Decimal } from "decimal.js";
import type { AccountCode } from "@/engine/finance/account-code";
import type { Distribution, StandingDeduction } from "@/engine/payroll/employee/employee-input";
import type { Overrides } from "@/engine/payroll/gross-to-net/paycheck-input";
import type { DutyCode } from "@/engine/payroll/transmittals/transmittal";

/** What a row of an issued check pays. The codes are the account types that districts know. */
export const PAY_ROW_TYPES = {
  G: "Standard pay",
  S: "Supplemental pay",
  O: "Overtime pay",
  A: "Absence",
  B: "Taxable allowance",
  T: "Non-taxable allowance",
  L: "Non-TRS pay",
  R: "Reimbursement",
  F: "Taxable fringe",
  N: "Non-taxable fringe",
} as const;

export type PayRowType = keyof typeof PAY_ROW_TYPES;

export interface PayRow {
  type: PayRowType;
  /** Null for the primary job. */
  jobCode: string | null;
  /** Null only on a fringe benefit, which pays no cash. */
  account: AccountCode | null;
  /** An absence is negative, and its refund positive. */
  amount: Decimal;
  /** Hours, or an absence's days. */
  units: Decimal | null;
  duty: DutyCode | null;
  /** These five are null for what the job or the duty has. */
  activityCode: string | null;
  performancePay: boolean | null;
  expense373: boolean | null;
  employerContribution: boolean | null;
  workersComp: Distribution["workersComp"];
  /** Taxed at the supplemental rate, on a regular check. */
  flatTax: boolean;
  /** On a supplemental check, their percent-of-pay plan is figured on these rows alone. */
  ficaAlternative: boolean;
  /** The job's standard pay is the whole of its contract's balance. */
  payoff: boolean;
}

/** One check, outside its payroll. */
export interface Issue {
  /** The source of each line that no record of the employee's stands behind. */
  id: string;
  pay: PayRow[];
  deductions: StandingDeduction[];
  overrides: Overrides;
  /** The types of standing extra duty that its rows draw on. */
  reducedDuties: readonly PayRowType[];
  /** Whether another paycheck has this period's state minimum, accrual days and fixed orders. */
  isAdditional: boolean;
  /** The ids of the overpayments that it recovers. */
  recovered: readonly string[];
}

/** Which remaining payments a regular check uses up. A duty's choice also lowers its balance. */
export const REDUCED = {
  contract: "Contract",
  deductions: "Deductions",
  workersComp: "Workers' compensation",
  S: "Extra duty",
  B: "Taxable allowance",
  T: "Non-taxable allowance",
} as const;
