import type { Decimal } from "decimal.js";
import { Failure } from "@/engine/explanation/failure";
import { type Explained, step } from "@/engine/explanation/step";
import { type AccountCode, fundOf } from "@/engine/finance/account-code";
import { allocate, sumBy, ZERO } from "@/engine/money";
import type { Earning, Portion } from "@/engine/payroll/earning";
import type { LineSource } from "@/engine/payroll/line";
import type { Distribution, Job, PayCoding, Payroll } from "./employee-input";

export interface AccountPortion extends Portion, PayCoding {
  account: AccountCode;
  /** Whether this account bears the district's contributions to benefits. */
  employerContribution: boolean;
}

/** An earning, split over the accounts that pay it. */
export interface Pay extends Earning<AccountPortion> {
  /** The job whose work it pays or docks. */
  job?: Job;
  /** Set on pay whose workers' compensation is figured by itself, and not with its job's. */
  insured?: { wages: Explained; accounts: readonly Distribution[] };
  /** Set on an issued check, whose job's premium is on the amount paid, from these accounts. */
  insuredAsPaid?: readonly Distribution[];
}

export interface Part {
  item: Distribution;
  amount: Decimal;
}

/** `Job 0900 Teacher`, for a message. */
export function jobName({ code, title }: Job): string {
  return `Job ${code} ${title}`.trim();
}

/** What a job's lines and charges point to. */
export function sourceOf({ id, contract, code, title }: Job): LineSource {
  return { id: contract?.id ?? id, code, description: title };
}

export function accountsOf(job: Job, type: Distribution["type"]): Distribution[] {
  return job.distributions.filter((distribution) => distribution.type === type);
}

/** Accounts of one type, if there are any, must take the whole of what they are charged. */
export function checkPercents(whose: string, accounts: readonly Distribution[]): void {
  const [first] = accounts;
  const percent = sumBy(accounts, (account) => account.percent);
  if (first && !percent.eq(100)) {
    throw new Failure(step("failure.percents", whose, first.type, percent));
  }
}

/** The accounts that take a job's pay: its own, or in their place the one that a transmittal names. */
export function payAccounts(job: Job, pay: Decimal, named: AccountCode | null): Distribution[] {
  const own = accountsOf(job, "G");
  checkPercents(jobName(job), accountsOf(job, "X"));
  if (named) return [standIn(named, own)];
  if (own.length === 0) throw new Failure(step("failure.no-account", jobName(job), pay));
  checkPercents(jobName(job), own);
  return own;
}

/** An account that takes all of some pay, under the flags of the accounts that it stands in for. */
export function standIn(account: AccountCode, own: readonly Distribution[]): Distribution {
  const like = own.find((one) => one.account === account) ?? own[0];
  const flags = like ?? { expense373: true, employerContribution: true, workersComp: null };
  return { ...flags, type: "G", account, percent: ZERO.plus(100) };
}

export function partsOf(pay: Decimal, accounts: readonly Distribution[]): Part[] {
  return allocate(pay, accounts, ({ percent }) => percent);
}

/** `separatePay` is how much of it is for a duty with no state minimum. */
export function portionsOf(
  parts: readonly Part[],
  separatePay: Decimal,
  { federalFunds }: Pick<Payroll, "federalFunds">,
): AccountPortion[] {
  if (parts.every(({ amount }) => amount.isZero())) return [];
  return allocate(separatePay, parts, (part) => part.amount)
    .flatMap(({ item: { item, amount }, amount: separate }): AccountPortion[] => {
      const { account, employerContribution, expense373, activityCode, performancePay } = item;
      const funding = {
        account,
        employerContribution,
        activityCode,
        performancePay,
        federal: federalFunds.has(fundOf(account)),
      };
      const minimum = expense373 ? "compared" : "excluded";
      return [
        { ...funding, minimum, amount: amount.minus(separate) },
        { ...funding, minimum: "separate", amount: separate },
      ];
    })
    .filter((portion) => !portion.amount.isZero());
}

/** The job that a transmittal is for. */
export function jobFor(jobs: readonly Job[], code: string | null): Job {
  const job = code ? jobs.find((one) => one.code === code) : primaryOf(jobs);
  if (job) return job;
  throw new Failure(code ? step("failure.transmittal-job", code) : step("failure.no-primary-job"));
}

/** Someone's only job serves as their primary one. */
export function primaryOf(jobs: readonly Job[]): Job | undefined {
  return jobs.length === 1 ? jobs[0] : jobs.find((job) => job.primary);
}
