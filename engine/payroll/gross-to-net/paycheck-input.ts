import type { Decimal } from "decimal.js";
import type { CalendarDate } from "@/engine/calendar-date";
import type { Explained } from "@/engine/explanation/step";
import type { Frequency } from "@/engine/frequency";
import type { DeductionKind } from "@/engine/payroll/deduction-kinds";
import type { Earning } from "@/engine/payroll/earning";
import type { LineSource } from "@/engine/payroll/line";
import type { Totals } from "@/engine/payroll/totals";
import type { FicaCoverage } from "@/engine/staff/codes";
import type { W4 } from "@/engine/tax/w4";
import type { Membership, MonthToDate } from "@/engine/trs/contributions";
import type { SalaryCap } from "@/engine/trs/wages";

/** The totals so far in the pay date's calendar year that a yearly limit looks at. */
export const LIMITED_TOTALS = [
  "socialSecurityWages",
  "medicareWages",
  "dependentCare",
  "deferral403b",
  "deferral457",
  "healthSavings",
] as const;

export type YearToDate = Pick<Totals, (typeof LIMITED_TOTALS)[number]>;

/** A deduction that is due on this paycheck. A refund's amounts are negative. */
export interface DeductionDue {
  source: LineSource & { deductionKind: DeductionKind };
  cafeteria: boolean;
  employee: Explained;
  employer: Explained;
}

export interface TrsMember extends Membership {
  /** This paycheck's share of the state minimum salary. */
  stateMinimum: Explained;
  salaryCap: SalaryCap;
  monthToDate: MonthToDate;
}

export interface PaycheckInput {
  payDate: CalendarDate;
  frequency: Frequency;
  /** For catch-up limits. Without it there are none. */
  birthDate: CalendarDate | null;
  earnings: Earning[];
  w4: W4;
  fica: FicaCoverage;
  trs: TrsMember | null;
  deductions: DeductionDue[];
  yearToDate: YearToDate;
  overrides?: { withholding?: Decimal; trsMemberRate?: Decimal };
}
