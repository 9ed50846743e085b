import { Decimal } from "decimal.js";
import { formatDate, fromUtcMidnight, toUtcMidnight } from "@/engine/calendar-date";
import { formatFrequency } from "@/engine/frequency";
import { formatMoney } from "@/engine/money";
import { isSalaried } from "@/engine/staff/codes";
import { annualSalary } from "@/engine/staff/salary";
import type { Scope } from "@/server/platform/database/scope";
import type { Draft, Fault } from "@/server/platform/tables/table";
import type { Contract } from "./contract-table";
import type { Holder } from "./fill-job";
import { hasTeachersMinimum, type Job } from "./job-table";

/** The rules of a job that need its holder, their other jobs, or the pay dates. */
export async function reviewJob(
  draft: Draft<Job>,
  job: Job,
  others: readonly Job[],
  { record }: Holder,
): Promise<void> {
  for (const fault of checkAmongJobs(job, others, record)) draft.fault(job, ...fault);
  if (!job.payoffDate || job.payoffDate === draft.before(job)?.payoffDate) return;
  const problem = await payoffProblem(draft.scope, job.frequency, job.payoffDate);
  if (problem) draft.fault(job, "payoffDate", problem);
}

export function* checkAmongJobs(
  job: Job,
  others: readonly Job[],
  record: Holder["record"],
): Iterable<Fault> {
  if (others.some(({ jobCodeId }) => jobCodeId === job.jobCodeId)) {
    yield ["jobCodeId", "They already have this job. Edit that one, or choose another code."];
  }
  if (!job.primary && !others.some(({ primary }) => primary)) {
    yield ["primary", "One job must be primary. Mark another as primary, which unmarks this one."];
  }
  if (record.trsStatus === "eligible") {
    if (job.retireeException)
      yield ["retireeException", "They are a TRS member, not a retiree. Clear it."];
    if (
      hasTeachersMinimum(job) &&
      isSalaried(job.payType) &&
      !job.stateStep &&
      !job.stateMinimumSalary
    ) {
      yield ["stateStep", "The state minimum of this position goes by its step. Enter it."];
    }
  }
}

/** It is matched exactly, so any day but an open regular pay date would quietly pay nothing off. */
export async function payoffProblem(
  { db }: Scope,
  frequency: string,
  payoffDate: string,
): Promise<string | null> {
  const next = await db.payDate.findFirst({
    where: {
      frequency,
      supplemental: false,
      payDate: { gte: toUtcMidnight(payoffDate) },
      runs: { none: { status: "posted" } },
    },
    orderBy: { payDate: "asc" },
  });
  const [fault] = checkPayoff(
    { frequency, payoffDate },
    next ? fromUtcMidnight(next.payDate) : undefined,
  );
  return fault?.[1] ?? null;
}

/** `next` is the first open regular pay date from the payoff date. */
export function* checkPayoff(
  { frequency, payoffDate }: Pick<Job, "frequency" | "payoffDate">,
  next: string | undefined,
): Iterable<Fault> {
  if (!next || next === payoffDate) return;
  yield [
    "payoffDate",
    `This is not an open pay date of ${formatFrequency(frequency)}. The next is ${formatDate(next)}.`,
  ];
}

/** A contract pays its total whatever the job's dates are, so a shorter job must not keep it unasked. */
export function reviewShortening(
  draft: Draft<Contract>,
  contract: Contract,
  job: Job,
  was: Job | undefined,
): void {
  const stored = draft.before(contract);
  if (!was || !stored || draft.entered(contract, "total") || Number(contract.balance) === 0) return;
  const cause = shortening(stored, was, job);
  if (!cause) return;
  draft.fault(
    contract,
    "total",
    `${cause} Enter the total that is earned, or Calculate it. To keep this total, type it again.`,
  );
}

/** How a job has become shorter than its contract was made for, if it has. */
export function shortening({ total }: Contract, was: Job, job: Job): string | null {
  const [days, daysBefore] = [job.daysEmployed, was.daysEmployed];
  if (days !== null && daysBefore && days < daysBefore) {
    const share = annualSalary(new Decimal(total), daysBefore, days);
    return `The job goes from ${daysBefore} days to ${days}, which come to ${formatMoney(share)}.`;
  }
  return job.endDate && was.endDate && job.endDate < was.endDate
    ? "The job now ends sooner."
    : null;
}
