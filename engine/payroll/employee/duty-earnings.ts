import { Failure } from "@/engine/explanation/failure";
import { type Explained, type Step, step } from "@/engine/explanation/step";
import { withMask } from "@/engine/finance/account-code";
import { toCents, ZERO } from "@/engine/money";
import { EARNING_TYPES, type EarningType } from "@/engine/payroll/earning";
import type { Distribution, EmployeeInput, ExtraDuty, Job, Payroll } from "./employee-input";
import { leftBefore } from "./leaver";
import {
  accountsOf,
  checkPercents,
  jobName,
  type Pay,
  partsOf,
  portionsOf,
  primaryOf,
} from "./portions";

/** What decides where extra pay is charged. */
type Funded = Omit<ExtraDuty, "type" | "remainingAmount" | "remainingPayments">;

export interface DutyEarnings {
  earnings: Pay[];
  warnings: Step[];
}

/** What each of an employee's extra duties and allowances pays, split over its accounts. */
export function dutyEarnings(employee: EmployeeInput, payroll: Payroll): DutyEarnings {
  const { jobs, extraDuties } = employee;
  const primary = primaryOf(jobs);
  const earnings: Pay[] = [];
  const warnings: Step[] = [];

  for (const duty of extraDuties) {
    const { type, remainingAmount } = duty;
    if (type === "G" || !remainingAmount.gt(0)) continue;
    if (type !== "S" && leftBefore(employee, payroll)) {
      warnings.push(step("warning.allowance-after-leaving", dutyName(duty), remainingAmount));
      continue;
    }
    const pay = dutyPay(duty, primary, payroll);
    if (!pay) {
      warnings.push(step("warning.duty-no-payments", dutyName(duty), remainingAmount));
      continue;
    }
    earnings.push(dutyPayOver(duty, type, pay, primary, payroll));
  }
  return { earnings, warnings };
}

/** `Extra duty 01 Coaching`, for a message. */
function dutyName({ code, description }: Funded): string {
  return code ? `Extra duty ${code} ${description}`.trim() : description;
}

/** Null when there is no payment to pay it in. */
function dutyPay(
  { type, remainingAmount: left, remainingPayments }: ExtraDuty,
  primary: Job | undefined,
  { payDate }: Payroll,
): Explained | null {
  const whole = (why: Step): Explained => ({ amount: left, steps: [why] });
  if (type === "S" && primary?.payoffDate === payDate) {
    return whole(step("duty.payoff", payDate, left));
  }
  if (remainingPayments === 0) return null;
  if (remainingPayments === 1) return whole(step("duty.last-payment", left));
  const amount = toCents(left.div(remainingPayments));
  // A payment of nothing would leave no line, so the payments would never count down.
  if (amount.isZero()) return whole(step("duty.remainder", left));
  return { amount, steps: [step("duty.share", left, remainingPayments, amount)] };
}

/** Extra pay, charged to its own accounts or else to a job's under its mask. */
export function dutyPayOver(
  duty: Funded,
  type: EarningType,
  pay: Explained,
  job: Job | undefined,
  payroll: Payroll,
): Pay {
  const { id, code, description } = duty;
  const { trsEligible, taxable } = EARNING_TYPES[type];
  checkPercents(dutyName(duty), duty.distributions);
  const accounts = duty.distributions.length > 0 ? duty.distributions : masked(duty, taxable, job);
  if (accounts.length === 0) {
    throw new Failure(step("failure.duty-no-account", dutyName(duty), pay.amount));
  }
  const flagged = accounts.map((one) => ({
    ...one,
    expense373: trsEligible && one.expense373,
    employerContribution: false,
  }));
  const wages = { amount: pay.amount, steps: [step("workers-comp.paid", pay.amount)] };
  return {
    type,
    ...pay,
    source: { id, code, description },
    portions: portionsOf(partsOf(pay.amount, flagged), ZERO, payroll),
    insured: { wages, accounts },
  };
}

function masked(
  { accountMask, expense373, activityCode }: Funded,
  taxable: boolean,
  job?: Job,
): Distribution[] {
  if (!job) return [];
  const accounts = accountsOf(job, "G");
  checkPercents(jobName(job), accounts);
  return accounts.map((one) => ({
    ...one,
    account: withMask(one.account, accountMask),
    expense373,
    activityCode,
    performancePay: false,
    workersComp: taxable ? one.workersComp : null,
  }));
}
