import type { Decimal } from "decimal.js";
import { Failure } from "@/engine/explanation/failure";
import { type Explained, type Step, step } from "@/engine/explanation/step";
import { fundOf, withMask } from "@/engine/finance/account-code";
import { allocate, toCents } from "@/engine/money";
import { EARNING_TYPES, type Earning } from "@/engine/payroll/earning";
import type { Distribution, EmployeeInput, ExtraDuty, Job, Payroll } from "./employee-input";
import { type AccountPortion, accountsOf, checkPercents } from "./job-earnings";
import { jobName } from "./job-pay";
import { leftBefore } from "./leaver";

export interface DutyEarnings {
  earnings: Earning<AccountPortion>[];
  warnings: Step[];
}

/** What each of an employee's extra duties and allowances pays, split over its accounts. */
export function dutyEarnings(employee: EmployeeInput, payroll: Payroll): DutyEarnings {
  const { jobs, extraDuties } = employee;
  const primary = jobs.find((job) => job.primary);
  const earnings: Earning<AccountPortion>[] = [];
  const warnings: Step[] = [];

  for (const duty of extraDuties) {
    const { id, code, description, type, remainingAmount } = duty;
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
    const portions = overAccounts(duty, pay.amount, primary, payroll);
    earnings.push({ type, ...pay, source: { id, code, description }, portions });
  }
  return { earnings, warnings };
}

/** `Extra duty 01 Coaching`, for a message. */
function dutyName({ code, description }: ExtraDuty): string {
  return `Extra duty ${code} ${description}`.trim();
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

function overAccounts(
  duty: ExtraDuty,
  pay: Decimal,
  primary: Job | undefined,
  { federalFunds }: Payroll,
): AccountPortion[] {
  checkPercents(dutyName(duty), duty.distributions);
  const accounts = dutyAccounts(duty, primary);
  if (accounts.length === 0)
    throw new Failure(step("failure.duty-no-account", dutyName(duty), pay));
  const { trsEligible } = EARNING_TYPES[duty.type];
  return allocate(pay, accounts, ({ percent }) => percent)
    .map(
      ({ item: { account, expense373 }, amount }): AccountPortion => ({
        account,
        amount,
        federal: federalFunds.has(fundOf(account)),
        minimum: trsEligible && expense373 ? "compared" : "excluded",
        employerContribution: false,
      }),
    )
    .filter((portion) => !portion.amount.isZero());
}

/** A duty's own accounts, or else the primary job's under the duty's mask. */
export function dutyAccounts(
  { type, distributions, accountMask, expense373 }: ExtraDuty,
  primary: Job | undefined,
): Distribution[] {
  if (distributions.length > 0) return distributions;
  if (!primary) return [];
  const accounts = accountsOf(primary, "G");
  checkPercents(jobName(primary), accounts);
  return accounts.map((one) => ({
    ...one,
    account: withMask(one.account, accountMask),
    expense373,
    workersComp: EARNING_TYPES[type].taxable ? one.workersComp : null,
  }));
}
