import type { Decimal } from "decimal.js";
import type { CalendarDate, CalendarMonth } from "@/engine/calendar-date";
import type { AccountCode } from "@/engine/finance/account-code";
import type { Frequency } from "@/engine/frequency";
import type { EmployeeLeave } from "@/engine/leave/leave";
import type { DeductionKind } from "@/engine/payroll/deduction-kinds";
import type { LimitFacts, YearToDate } from "@/engine/payroll/gross-to-net/paycheck-input";
import type { LineKind } from "@/engine/payroll/line-kinds";
import type { OrdersOnFile } from "@/engine/payroll/orders/orders-due";
import type { Transmittal } from "@/engine/payroll/transmittals/transmittal";
import type { FicaCoverage, PayType, TrsStatus } from "@/engine/staff/codes";
import type { RETIREE_EMPLOYMENT_TYPES, RETIREE_EXCEPTIONS } from "@/engine/staff/employment-codes";
import type { W4OnFile } from "@/engine/tax/exemption";
import type { GroupLife } from "@/engine/tax/imputed-life";
import type { SupplementalHistory } from "@/engine/tax/supplemental";
import type { MonthToDate } from "@/engine/trs/contributions";
import type { MemberDates } from "@/engine/trs/membership";
import type { MinimumTerms } from "@/engine/trs/state-minimum";

/** The shares of pay that the employee and the district put into a percent-of-pay plan. */
export interface AnnuityRate {
  employee: Decimal;
  employer: Decimal;
}

/** What is the same for everyone in a payroll. */
export interface Payroll {
  frequency: Frequency;
  payDate: CalendarDate;
  periodBegin: CalendarDate;
  periodEnd: CalendarDate;
  trsMonth: CalendarMonth;
  schoolYear: number;
  /** Null on a regular payroll. */
  supplemental: { incomeTax: "none" | "regular" | "flat" } | null;
  /** The deduction codes that this payroll leaves out. */
  skippedDeductions: ReadonlySet<string>;
  maximumGross: Decimal | null;
  /** The objects that overtime is charged to. Null keeps the object of the job's account. */
  overtimeObjects: Record<"professional" | "support" | "other", string | null>;
  /** The fiscal year that accrued pay is posted to, by fund: `211`, `21X` or `2XX`. */
  accrualYears: ReadonlyMap<string, string>;
  /** The funds that have a TRS grant code. */
  federalFunds: ReadonlySet<string>;
  districtPaysTrsCare: boolean;
  /** Null where the district has none. A null sub-object keeps that of the salary account. */
  teaContribution: { amount: Decimal; object: string; subObject: string | null } | null;
  /** Without it, everyone is paid by check. */
  directDeposit: boolean;
  /** With it, a contract's entered pay rate is not used. */
  computesPayRate: boolean;
  annuityRates: Partial<Record<DeductionKind, AnnuityRate>>;
  /** Null for a district that reimburses benefits instead, or has entered no rate. */
  unemploymentTax: { rate: Decimal; maximumWages: Decimal | null } | null;
}

export interface Contract {
  id: string;
  total: Decimal;
  balance: Decimal;
  annualPayments: number;
  remainingPayments: number;
  /** Entered in place of the total over the annual payments. */
  payRate: Decimal | null;
  /** What a worksheet or a raise spread the balance into. It comes before either. */
  levelRate?: Decimal | null;
  /** The part of the total that pays for a duty with no state minimum. */
  whollySeparateAmount: Decimal;
}

/** How pay is reported: TEA's payroll activity, and whether TRS takes it as performance pay. */
export interface PayCoding {
  activityCode?: string;
  performancePay?: boolean;
}

export interface Distribution extends PayCoding {
  /** G takes the job's pay, and X its statutory minimum contribution. The rest take a duty's. */
  type: "G" | "X" | "S" | "B" | "T";
  account: AccountCode;
  percent: Decimal;
  expense373: boolean;
  employerContribution: boolean;
  /** The job's class of work, or an extra duty's own. Null where the pay is not insured. */
  workersComp: { code: string; rate: Decimal } | null;
}

/** How a contract accrues, and what the ledger holds for it so far. */
export interface AccrualTerms {
  /** Null once the job or the district has stopped accruing. What is held is then paid out. */
  calendar: { code: string; days: Decimal | null } | null;
  rate: Decimal | null;
  balances: { kind: LineKind; account: AccountCode; amount: Decimal }[];
}

export interface Job extends MinimumTerms {
  id: string;
  code: string;
  title: string;
  primary: boolean;
  payType: PayType;
  beginDate: CalendarDate | null;
  endDate: CalendarDate | null;
  payoffDate: CalendarDate | null;
  hourlyRate: Decimal | null;
  /** Paid on each paycheck that has no hours transmittal for the job. */
  regularHours: Decimal | null;
  /** These four are as they are in force, typed or computed. */
  accrualRate?: Decimal | null;
  dailyRate: Decimal | null;
  overtimeRate: Decimal | null;
  hoursPerDay: Decimal | null;
  overtimeEligible: boolean;
  /** The law requires no overtime for it, so none of its overtime qualifies for code TT. */
  overtimeExempt: boolean;
  /** First paid in July or August, before the school year begins. */
  trsYear: boolean;
  accrual: AccrualTerms | null;
  contract: Contract | null;
  workersCompPayments: number | null;
  workersCompRemaining: number | null;
  retireeException: keyof typeof RETIREE_EXCEPTIONS | null;
  distributions: Distribution[];
}

/** A stipend or a business allowance. */
export interface ExtraDuty {
  id: string;
  code: string;
  description: string;
  /** G is part of a contract's total, and is paid with it. */
  type: "G" | "S" | "B" | "T";
  remainingAmount: Decimal;
  remainingPayments: number;
  /** Its own accounts. With none, its mask and flag are laid over the primary job's. */
  distributions: Distribution[];
  accountMask: string;
  expense373: boolean;
  activityCode?: string;
}

/** The number of remaining payments that means "until it is stopped". */
export const ONGOING = 99;

export interface StandingDeduction {
  id: string;
  code: string;
  description: string;
  kind: DeductionKind;
  amount: Decimal;
  employerContribution: Decimal;
  employerFactor: number;
  teaFactor: number;
  cafeteria: boolean;
  refund: boolean;
  remainingPayments: number;
  /** Set where a percent plan's amounts were typed, as on an issued check. */
  isEntered?: boolean;
  /** The pay that a percent plan is figured on, if not all of it. */
  base?: Decimal;
}

export interface Overpayment {
  id: string;
  /** The calendar year in which it was paid. */
  year: number;
  balance: Decimal;
  remainingPayments: number;
  deduction: { code: string; description: string; kind: DeductionKind } | null;
}

export interface DepositAccount {
  lastDigits: string;
  /** Null for the account that takes what is left. */
  amount: Decimal | null;
  prenote: boolean;
  /** Set once it has had a prenote. An earlier pay date deposits nothing to it. */
  firstDepositDate: CalendarDate | null;
}

/** One employee's record in one frequency, and what the ledger holds for them in all frequencies. */
export interface EmployeeInput<Account extends DepositAccount = DepositAccount>
  extends MemberDates {
  birthDate: CalendarDate | null;
  terminationDate: CalendarDate | null;
  rehireDate: CalendarDate | null;
  ersRetiree: boolean;
  retirementDate: CalendarDate | null;
  retireeEmploymentType: keyof typeof RETIREE_EMPLOYMENT_TYPES | null;
  retireeSurcharge: boolean;
  unemploymentEligible: boolean;
  w4: W4OnFile;
  fica: FicaCoverage;
  trsStatus: TrsStatus;
  jobs: Job[];
  extraDuties: ExtraDuty[];
  deductions: StandingDeduction[];
  overpayments?: Overpayment[];
  orders: OrdersOnFile;
  limits: LimitFacts;
  groupLife: GroupLife | null;
  /** Health insurance code Y: in the state's plan on their own policy. */
  healthInsured: boolean;
  supplementalHistory: SupplementalHistory;
  /** Those of this pay date, in the order that they were entered. */
  transmittals: Transmittal[];
  /** Null where this payroll cannot change it. */
  leave: EmployeeLeave | null;
  bankAccounts: Account[];
  yearToDate: YearToDate;
  unemploymentYearWages: Decimal;
  trsYearWages: Decimal;
  trsMonthToDate: MonthToDate;
}
