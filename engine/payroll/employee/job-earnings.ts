import type { Decimal } from "decimal.js";
import { Failure } from "@/engine/explanation/failure";
import { type Explained, type Step, step } from "@/engine/explanation/step";
import { type AccountCode, fundOf } from "@/engine/finance/account-code";
import { periodsPerYear } from "@/engine/frequency";
import type { Law } from "@/engine/law/law";
import { allocate, sumBy, toCents, ZERO } from "@/engine/money";
import type { Earning, Portion } from "@/engine/payroll/earning";
import { mustHaveMinimum, stateMinimumShare } from "@/engine/trs/state-minimum";
import type { EmployeeInput, Job, Payroll } from "./employee-input";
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

    const payments = job.contract?.annualPayments ?? periodsPerYear(payroll.frequency);
    const minimum = isMember ? stateMinimumShare(job, payments, law) : null;
    if (minimum) minimums.push(minimum);
    else if (isMember && mustHaveMinimum(job) && !job.stateMinimumSalary) {
      warnings.push(step("warning.no-state-step", jobName(job)));
    }
    earnings.push({
      type: "G",
      amount,
      steps,
      source: { id: job.contract?.id ?? job.id, code: job.code, description: job.title },
      portions: overAccounts(job, amount, minimum !== null, payroll),
    });
  }
  const stateMinimum = {
    amount: sumBy(minimums, (minimum) => minimum.amount),
    steps: minimums.flatMap((minimum) => minimum.steps),
  };
  return { earnings, stateMinimum, warnings };
}

function overAccounts(
  job: Job,
  pay: Decimal,
  hasMinimum: boolean,
  { federalFunds }: Payroll,
): AccountPortion[] {
  const accounts = job.distributions.filter(({ type }) => type === "G");
  if (accounts.length === 0) throw new Failure(step("failure.no-account", jobName(job), pay));
  const percent = sumBy(accounts, (account) => account.percent);
  if (!percent.eq(100)) throw new Failure(step("failure.percents", jobName(job), percent));

  const parts = allocate(pay, accounts, (account) => account.percent);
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
  return toCents(pay.times(contract.whollySeparateAmount).div(contract.total));
}
