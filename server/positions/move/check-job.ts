import type { AnyRow } from "@/server/platform/database/rows";
import { referenceIn } from "@/server/platform/tables/references";
import type { Fault, TableColumn } from "@/server/platform/tables/table";
import { type Job, jobs } from "@/server/staff/jobs/job-table";
import { checkAmongJobs, checkPayoff } from "@/server/staff/jobs/review-job";
import type { Move } from "./move";

/** What the job's page would not take in a cell, as a position's fields are looser than a job's. */
function* cellFaults(job: AnyRow, was: AnyRow | undefined): Iterable<Fault> {
  for (const [key, column] of Object.entries<TableColumn>(jobs.columns)) {
    const value = job[key];
    if (value === null && !column.whenBlank)
      yield [key, "A job needs this. Enter it on the position."];
    const isTyped = typeof value === "string" || typeof value === "number";
    if (!isTyped || value === was?.[key] || referenceIn(column)) continue;
    const parsed = column.field.parse(column.field.format(value));
    if ("problem" in parsed) yield [key, parsed.problem];
  }
}

/** Holds a job to the rules of its own page. */
export function checkJob(move: Move, job: Job): void {
  const was = move.storedJob(job);
  const others = move.jobs.filter((one) => one !== job);
  const payoff = job.payoffDate !== was?.payoffDate && job.payoffDate;
  const next = move.books.openPayDates.find((payDate) => payoff && payDate >= payoff);
  move.refuseFaults(job, jobs, [
    ...cellFaults(job, was),
    ...(jobs.check?.(job, was) ?? []),
    ...checkAmongJobs(job, others, move.record),
    ...checkPayoff(job, next),
  ]);
}
