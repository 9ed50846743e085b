import type { Decimal } from "decimal.js";
import { Failure } from "@/engine/explanation/failure";
import { type Explained, type Step, step } from "@/engine/explanation/step";
import { type AccountCode, fundOf } from "@/engine/finance/account-code";
import { periodsPerYear } from "@/engine/frequency";
import type { Law } from "@/engine/law/law";
import { allocate, smaller, sumBy, toCents, ZERO } from "@/engine/money";
import type { Earning, Portion } from "@/engine/payroll/earning";
import { isSalaried } from "@/engine/staff/codes";
import { mustHaveMinimum, stateMinimumShare } from "@/engine/trs/state-minimum";
import type { Distribution, EmployeeInput, Job, Payroll } from "./employee-input";
import { jobName, jobPay } from "./job-pay";

export interface AccountPortion extends Portion {
  account: AccountCode;
  /** Whether this account bears the district's contributions to benefits. */
  employerContribution: boolean;
}

export interface JobEarnings {
  earnings: Earning<AccountPortion>[];
  stateMinimum: Explained;
  warnings: Step[];
}

/** What each of an employee's jobs pays, split over its accounts. */
export function jobEarnings(employee: EmployeeInput, payroll: Payroll, law: Law): JobEarnings {
  const earnings: Earning<AccountPortion>[] = [];
  const minimums: Explained[] = [];
  const warnings: Step[] = [];
  const isMember = employee.trsStatus === "eligible";

  for (const job of employee.jobs) {
    const { amount, steps, warnings: jobWarnings } = jobPay(job, payroll);
    warnings.push(...jobWarnings);
    if (amount.isZero()) continue;

    checkAccounts(job, amount);
    const minimum = isMember ? minimumFor(job, payroll, law) : null;
    if (minimum) minimums.push(minimum);
    else if (isMember && mustHaveMinimum(job) && !job.stateMinimumSalary) {
      warnings.push(step("warning.no-state-step", jobName(job)));
    }
    earnings.push({
      type: "G",
      amount,
      steps,
      source: { id: sourceIdOf(job), code: job.code, description: job.title },
      portions: overAccounts(job, amount, minimum !== null, payroll),
    });
  }
  const stateMinimum = {
    amount: sumBy(minimums, (minimum) => minimum.amount),
    steps: minimums.flatMap((minimum) => minimum.steps),
  };
  return { earnings, stateMinimum, warnings };
}

/** What a job's lines and charges point to. */
export function sourceIdOf(job: Job): string {
  return job.contract?.id ?? job.id;
}

export function accountsOf(job: Job, type: Distribution["type"]): Distribution[] {
  return job.distributions.filter((distribution) => distribution.type === type);
}

function checkAccounts(job: Job, pay: Decimal): void {
  if (accountsOf(job, "G").length === 0) {
    throw new Failure(step("failure.no-account", jobName(job), pay));
  }
  checkPercents(jobName(job), accountsOf(job, "G"));
  checkPercents(jobName(job), accountsOf(job, "X"));
}

/** Accounts of one type, if there are any, must take the whole of what they are charged. */
export function checkPercents(whose: string, accounts: readonly Distribution[]): void {
  const [first] = accounts;
  const percent = sumBy(accounts, (account) => account.percent);
  if (first && !percent.eq(100)) {
    throw new Failure(step("failure.percents", whose, first.type, percent));
  }
}

/** A payoff brings the minimum of each payment it stands for, lest they all count as above it. */
function minimumFor(job: Job, payroll: Payroll, law: Law): Explained | null {
  const contract = isSalaried(job.payType) ? job.contract : null;
  const share = stateMinimumShare(
    job,
    contract?.annualPayments ?? periodsPerYear(payroll.frequency),
    law,
  );
  const payments = contract && job.payoffDate === payroll.payDate ? contract.remainingPayments : 1;
  if (!share || payments <= 1) return share;
  const amount = share.amount.times(payments);
  const payoff = step("trs.minimum-payoff", share.amount, payments, amount);
  return { amount, steps: [...share.steps, payoff] };
}

function overAccounts(
  job: Job,
  pay: Decimal,
  hasMinimum: boolean,
  { federalFunds }: Payroll,
): AccountPortion[] {
  const parts = allocate(pay, accountsOf(job, "G"), (account) => account.percent);
  const separatePay = hasMinimum ? whollySeparatePay(job, pay) : pay;
  return allocate(separatePay, parts, (part) => part.amount)
    .flatMap(({ item: { item, amount }, amount: separate }): AccountPortion[] => {
      const { account, employerContribution, expense373 } = item;
      const funding = { account, employerContribution, federal: federalFunds.has(fundOf(account)) };
      const minimum = expense373 ? "compared" : "excluded";
      return [
        { ...funding, minimum, amount: amount.minus(separate) },
        { ...funding, minimum: "separate", amount: separate },
      ];
    })
    .filter((portion) => !portion.amount.isZero());
}

function whollySeparatePay({ contract }: Job, pay: Decimal): Decimal {
  if (!contract?.whollySeparateAmount.gt(0)) return ZERO;
  return smaller(pay, toCents(pay.times(contract.whollySeparateAmount).div(contract.total)));
}
