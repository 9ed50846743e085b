import type { Decimal } from "decimal.js";
import { Failure } from "@/engine/explanation/failure";
import { type Explained, step } from "@/engine/explanation/step";
import type { AccountCode } from "@/engine/finance/account-code";
import { toCents } from "@/engine/money";
import type { DeductionKind } from "@/engine/payroll/deduction-kinds";

interface Entered {
  id: string;
  reason: string | null;
}

/** A transmittal of pay, or of a dock. */
export interface Work extends Entered {
  /** Null for the primary job. */
  jobCode: string | null;
  /** Null for the job's accounts. */
  account: AccountCode | null;
  units: Decimal | null;
  /** Null for the job's own. */
  rate: Decimal | null;
  /** In place of units at a rate. */
  amount: Decimal | null;
}

export interface RegularHours extends Work {
  kind: "regularHours";
  inDays: boolean;
}

export interface Overtime extends Work {
  kind: "overtime";
  /** Null if all of the hours were past 40 in their weeks. */
  hoursPastForty: Decimal | null;
  /** The week's average straight-time rate, where it is not the job's own. */
  regularRate: Decimal | null;
}

/** With no job, it is spread over all the jobs being paid. */
export interface Absence extends Work {
  kind: "absence" | "codedAbsence";
  refund: boolean;
}

export interface DutyCode {
  code: string;
  description: string;
  type: "G" | "S" | "B" | "T";
  accountMask: string;
  expense373: boolean;
  activityCode?: string;
}

export interface ExtraDutyPay extends Work {
  kind: "extraDuty" | "substitute";
  duty: DutyCode | null;
}

export interface BackPay extends Work {
  kind: "backPay";
}

export type NonTrsKind =
  | "supplemental"
  | "taxableAllowance"
  | "nontaxableAllowance"
  | "reimbursement"
  | "taxableFringe"
  | "nontaxableFringe";

export interface NonTrsPay extends Work {
  kind: "nonTrs";
  nonTrsKind: NonTrsKind;
  amount: Decimal;
  /** A reimbursement is taxed above this. With none, none of it is. */
  base: Decimal | null;
}

export interface ExtraDeduction extends Entered {
  kind: "deduction" | "deductionRefund";
  deduction: { code: string; description: string; kind: DeductionKind };
  amount: Decimal;
  cafeteria: boolean;
  /** The amount is the district's contribution, in place of the usual one. */
  changesContribution: boolean;
}

export interface Adjustment extends Entered {
  kind: "adjustment";
  item: "withholding" | "socialSecurity" | "medicare" | "trsMember" | "trsCare";
  /** Given back to the employee, or taken if negative. */
  amount: Decimal;
  /** The wages that were wrongly taxed, or if negative wrongly left untaxed. */
  wages: Decimal | null;
}

/** Something to pay or take once. */
export type Transmittal =
  | RegularHours
  | Overtime
  | Absence
  | ExtraDutyPay
  | BackPay
  | NonTrsPay
  | ExtraDeduction
  | Adjustment;

type Kind = Transmittal["kind"];

export function ofKind<Wanted extends Kind>(
  transmittals: readonly Transmittal[],
  ...kinds: Wanted[]
): (Transmittal & { kind: Wanted })[] {
  return transmittals.filter((one): one is Transmittal & { kind: Wanted } =>
    kinds.some((kind) => kind === one.kind),
  );
}

/** All that a supplemental payroll takes. */
export const SUPPLEMENTAL_KINDS: readonly Kind[] = [
  "extraDuty",
  "substitute",
  "backPay",
  "nonTrs",
  "deductionRefund",
];

export type Unit = "hour" | "day" | "unit";

/** What a transmittal comes to. `whose` names the job, for when it has no rate to stand in. */
export function amountOf(work: Work, unit: Unit, usual: Decimal | null, whose: string): Explained {
  const { amount, units, reason } = work;
  const why = reason ? [step("transmittal.reason", reason)] : [];
  if (amount) return { amount, steps: [step("given", amount), ...why] };
  const rate = work.rate ?? usual;
  if (!units || !rate?.gt(0)) throw new Failure(step("failure.transmittal-rate", whose, unit));
  const product = toCents(units.times(rate));
  return {
    amount: product,
    steps: [step("transmittal.units", units, unit, rate, product), ...why],
  };
}
