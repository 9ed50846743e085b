import { Decimal } from "decimal.js";
import { yearOf } from "@/engine/calendar-date";
import { recordOf } from "@/engine/collections";
import { periodsPerYear } from "@/engine/frequency";
import { toCents, ZERO } from "@/engine/money";
import type {
  Contract,
  EmployeeInput,
  Job,
  Payroll,
} from "@/engine/payroll/employee/employee-input";
import { ONGOING } from "@/engine/payroll/employee/employee-input";
import { primaryOf } from "@/engine/payroll/employee/portions";
import { LIMITED_TOTALS } from "@/engine/payroll/gross-to-net/paycheck-input";
import { USUAL_LIMITS } from "@/engine/payroll/gross-to-net/personal-limits";
import { NO_ORDERS } from "@/engine/payroll/orders/orders-due";
import type { Overtime } from "@/engine/payroll/transmittals/transmittal";
import { isSalaried } from "@/engine/staff/codes";
import { NO_SUPPLEMENTAL_HISTORY } from "@/engine/tax/supplemental";
import { DEFAULT_W4 } from "@/engine/tax/w4";

export interface BudgetJob extends Job {
  /** An hourly or substitute job's pay in a year. */
  estimatedTotal: Decimal | null;
  monthsInContract: number | null;
  /** In a year. */
  overtimeHours: Decimal | null;
}

/** What decides the cost of a pay record, or of a vacant position. */
export interface BudgetInput
  extends Pick<
      EmployeeInput,
      "fica" | "trsStatus" | "unemploymentEligible" | "extraDuties" | "deductions"
    >,
    Partial<
      Pick<
        EmployeeInput,
        | "birthDate"
        | "trsBeginDate"
        | "trsNewMemberEnd"
        | "ersRetiree"
        | "retirementDate"
        | "retireeEmploymentType"
        | "retireeSurcharge"
        | "groupLife"
        | "healthInsured"
      >
    > {
  jobs: BudgetJob[];
}

const NOBODY = {
  birthDate: null,
  trsBeginDate: null,
  trsNewMemberEnd: null,
  terminationDate: null,
  rehireDate: null,
  ersRetiree: false,
  retirementDate: null,
  retireeEmploymentType: null,
  retireeSurcharge: false,
  groupLife: null,
  healthInsured: false,
  w4: { ...DEFAULT_W4, exemptYear: null },
  orders: NO_ORDERS,
  limits: USUAL_LIMITS,
  supplementalHistory: NO_SUPPLEMENTAL_HISTORY,
  transmittals: [],
  leave: null,
  bankAccounts: [],
  yearToDate: recordOf(LIMITED_TOTALS, () => ZERO),
  unemploymentYearWages: ZERO,
  trsYearWages: ZERO,
  trsMonthToDate: {},
} satisfies Partial<EmployeeInput>;

/** The record as payroll takes it, with nothing paid yet. */
export function asEmployee(input: BudgetInput): EmployeeInput {
  return { ...NOBODY, ...input };
}

/** A job's pay in a year. Regular hours stand in for an hourly job's total that was never entered. */
export function yearlyPay(job: BudgetJob, { frequency }: Pick<Payroll, "frequency">): Decimal {
  if (isSalaried(job.payType)) return job.contract?.total ?? ZERO;
  if (job.estimatedTotal?.gt(0)) return job.estimatedTotal;
  return toCents((job.regularHours ?? ZERO).times(job.hourlyRate ?? 0)).times(
    periodsPerYear(frequency),
  );
}

/**
 * The record on the first day of a year in which every job is paid like a contract.
 * `hourlyDeductions` is how often an hourly employee's ongoing deductions are taken.
 */
export function atYearStart(
  input: BudgetInput,
  hourlyDeductions: number,
  payroll: Payroll,
): EmployeeInput {
  const paying = input.jobs.map((job) => ({ ...job, contract: contractOf(job, payroll) }));
  const jobs = paying.map((job): Job => {
    const insured = isSalaried(job.payType)
      ? job.workersCompPayments
      : job.workersCompPayments && job.contract.annualPayments;
    return {
      ...job,
      ...{ beginDate: null, endDate: null, payoffDate: null, accrual: null },
      payType: isSalaried(job.payType) ? job.payType : "nonexempt",
      workersCompPayments: insured,
      workersCompRemaining: insured,
    };
  });
  const primary = primaryOf(paying);
  const payments = primary?.contract?.annualPayments ?? periodsPerYear(payroll.frequency);
  const ongoing = primary && !isSalaried(primary.payType) ? hourlyDeductions : payments;
  return {
    ...asEmployee(input),
    jobs,
    // Income tax costs the district nothing, and next year's tables may not be out.
    w4: { ...DEFAULT_W4, exemptYear: yearOf(payroll.payDate) },
    retireeSurcharge: false,
    extraDuties: input.extraDuties.filter(
      ({ type, remainingAmount }) => type !== "G" && remainingAmount.gt(0),
    ),
    deductions: input.deductions
      .filter(({ refund }) => !refund)
      .map((one) =>
        one.remainingPayments === ONGOING ? { ...one, remainingPayments: ongoing } : one,
      ),
    transmittals: paying.flatMap(
      ({ id, code, contract, overtimeHours, overtimeEligible, overtimeRate }): Overtime | [] =>
        overtimeHours?.gt(0) && overtimeEligible && overtimeRate && contract.total.gt(0)
          ? {
              ...{
                id: `${id} overtime`,
                kind: "overtime",
                jobCode: code,
                account: null,
                reason: null,
              },
              ...{ rate: null, amount: null, hoursPastForty: null, regularRate: null },
              units: overtimeHours
                .div(contract.annualPayments)
                .toDecimalPlaces(3, Decimal.ROUND_HALF_UP),
            }
          : [],
    ),
  };
}

function contractOf(job: BudgetJob, payroll: Payroll): Contract {
  const own = isSalaried(job.payType) ? job.contract : null;
  const total = yearlyPay(job, payroll);
  const annualPayments = own?.annualPayments ?? periodsPerYear(payroll.frequency);
  return {
    id: job.id,
    payRate: null,
    whollySeparateAmount: ZERO,
    ...own,
    ...{ total, annualPayments, levelRate: null },
    balance: total,
    remainingPayments: annualPayments,
  };
}
