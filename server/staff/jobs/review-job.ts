import { formatDate, fromUtcMidnight, toUtcMidnight } from "@/engine/calendar-date";
import { formatFrequency } from "@/engine/frequency";
import { isSalaried } from "@/engine/staff/codes";
import type { Draft } from "@/server/platform/tables/table";
import type { Holder } from "./fill-job";
import { hasTeachersMinimum, type Job } from "./job-table";

/** The rules of a job that need its holder, their other jobs, or the pay dates. */
export async function reviewJob(
  draft: Draft<Job>,
  job: Job,
  others: readonly Job[],
  { record }: Holder,
): Promise<void> {
  const fault = (column: string, message: string) => draft.fault(job, column, message);
  if (others.some(({ jobCodeId }) => jobCodeId === job.jobCodeId)) {
    fault("jobCodeId", "They already have this job. Edit that one, or choose another code.");
  }
  if (!job.primary && !others.some(({ primary }) => primary)) {
    fault("primary", "One job must be primary. Mark another as primary, which unmarks this one.");
  }
  if (record.trsStatus === "eligible") {
    if (job.retireeException)
      fault("retireeException", "They are a TRS member, not a retiree. Clear it.");
    if (
      hasTeachersMinimum(job) &&
      isSalaried(job.payType) &&
      !job.stateStep &&
      !job.stateMinimumSalary
    ) {
      fault("stateStep", "The state minimum of this position goes by its step. Enter it.");
    }
  }
  if (job.payoffDate && job.payoffDate !== draft.before(job)?.payoffDate) {
    // It is matched exactly, so any day but an open pay date would quietly pay nothing off.
    const next = await draft.scope.db.payDate.findFirst({
      where: {
        frequency: job.frequency,
        payDate: { gte: toUtcMidnight(job.payoffDate) },
        runs: { none: { status: "posted" } },
      },
      orderBy: { payDate: "asc" },
    });
    if (next && fromUtcMidnight(next.payDate) !== job.payoffDate) {
      fault(
        "payoffDate",
        `This is not an open pay date of ${formatFrequency(job.frequency)}. The next is ${formatDate(fromUtcMidnight(next.payDate))}.`,
      );
    }
  }
}
