import { Decimal } from "decimal.js";
import { formatExactMoney, formatMoney, sumBy } from "@/engine/money";
import { isSalaried } from "@/engine/staff/codes";
import { salaryADay } from "@/engine/staff/salary";
import { tick } from "@/server/payroll/mass-updates/input-rules";
import type { JobEdit, JobEditor } from "@/server/payroll/mass-updates/jobs/edit-jobs";
import { firstFault } from "@/server/payroll/mass-updates/row-edit";
import type { Update } from "@/server/payroll/mass-updates/update";
import type { Column } from "@/server/platform/layouts/layout";
import { salaryAfter, stateMinimum } from "@/server/staff/jobs/calculate-salary";
import { hasEveryWeekday } from "@/server/staff/jobs/fill-job";
import { type JobFigures, jobFigurer } from "@/server/staff/jobs/job-figures";
import { type Job, jobs } from "@/server/staff/jobs/job-table";
import type { SalaryTables } from "@/server/staff/jobs/load-salary-tables";
import { salaryValues } from "@/server/staff/jobs/salary-lookup";

/** What to do with the contracts that a table's figure may not be meant for. */
export const PART_TIME: Record<"appliesPercentOfDay" | "paysSharedJobs", Column<boolean>> = {
  appliesPercentOfDay: tick(
    "Apply each person's percent of day",
    "Otherwise the contracts of those who work part of a day are left out.",
  ),
  paysSharedJobs: tick(
    "Pay the whole salary to jobs under 100% assigned",
    "As for a teacher who also coaches. Otherwise their contracts are left out.",
  ),
};

interface Repricing {
  tables: SalaryTables;
  appliesPercentOfDay: boolean;
  paysSharedJobs: boolean;
  /** A percent of the midpoint. */
  raise: string | null;
}

/** Does for each of these jobs what Calculate and Save do on its page. */
export async function repriceJobs(
  update: Update,
  editor: JobEditor,
  chosen: readonly Job[],
  repricing: Repricing,
): Promise<void> {
  const figure = await jobFigurer(update.scope, { frequency: update.frequency });
  const figuresOf = (job: Job) => figure(job, editor.contractOf(job), editor.accountsOf(job));
  const totals: { before: string; after: string }[] = [];
  for await (const job of update.each(chosen)) {
    const edit = repriced(update, job, figuresOf, repricing);
    if (typeof edit === "string") {
      update.leaveOut(editor.label(job), edit);
      continue;
    }
    if (!(await editor.edit(job, edit))) continue;
    const [before, after] = [editor.contractOf(job)?.total, edit.contract?.total];
    if (before && after && before !== after) totals.push({ before, after });
    for (const warning of warningsOf(editor, job, edit, figuresOf)) {
      update.warn(editor.label(job), warning);
    }
  }
  if (totals.length === 0) return;
  const [before, after] = [sumBy(totals, (one) => one.before), sumBy(totals, (one) => one.after)];
  update.plan.notes.unshift(
    `The contracts that change go from ${formatMoney(before)} to ${formatMoney(after)} in all.`,
  );
}

function repriced(
  update: Update,
  was: Job,
  figuresOf: (job: Job) => JobFigures,
  { tables, appliesPercentOfDay, paysSharedJobs, raise }: Repricing,
): JobEdit | string {
  const person = update.person(was.employeeId);
  const share = new Decimal(appliesPercentOfDay ? person.percentOfDay : 100).div(100);
  if (share.isZero()) return "Their percent of day is 0. Correct it on Employment.";
  const figures = figuresOf(was);
  const found = salaryAfter(tables, figures, { salary: salaryADay(figures.terms), share, raise });
  if ("problem" in found) return firstFault(jobs, [[found.column, found.problem]]) ?? "";

  // Nobody looks at each figure before it is typed in, so one that is in doubt is not.
  if (isSalaried(was.payType)) {
    if (!figures.contract) return "It has no open contract. Start one on its page.";
    if (hasEveryWeekday(was)) {
      return `Its ${was.daysEmployed} days are every weekday, holidays too. Give it a calendar, or its true days.`;
    }
    if (Number(was.percentAssigned) !== 100 && !paysSharedJobs) {
      return `It is ${Number(was.percentAssigned)}% assigned. Tick "${PART_TIME.paysSharedJobs.header}", or type its total.`;
    }
    if (person.percentOfDay !== 100 && !appliesPercentOfDay) {
      return `They work ${person.percentOfDay}% of the day. Tick "${PART_TIME.appliesPercentOfDay.header}".`;
    }
  }

  const { job: pay, total } = salaryValues(figures, found, share);
  const job = { ...was };
  const { cells } = stateMinimum({ job, person, figures: () => figuresOf(job) }, share.lt(1));
  const isOnSchedule = "stateMinimumSalary" in cells;
  return { job: { ...(isOnSchedule && job), ...pay }, contract: total ? { total } : {} };
}

function* warningsOf(
  editor: JobEditor,
  was: Job,
  edit: JobEdit,
  figuresOf: (job: Job) => JobFigures,
): Iterable<string> {
  const { options } = editor;
  const job = { ...was, ...edit.job };
  const contract = editor.contractOf(was);
  const total = edit.contract?.total;
  const [before, after] = contract
    ? [contract.total, total]
    : [was.hourlyRate ?? was.dailyRate, job.hourlyRate ?? job.dailyRate];
  if (before && after && Decimal.sub(after, before).lt(0)) {
    yield `Its pay falls from ${formatExactMoney(before)} to ${formatExactMoney(after)}.`;
  }
  const minimum = total ? figuresOf(job).stateMinimum : null;
  if (total && minimum?.gt(total)) {
    yield `Its salary is below the state minimum of ${formatMoney(minimum)}.`;
  }
  const typed = [
    !options.computesPayRate && contract?.payRate && "pay rate",
    !options.computesDailyRate && job.dailyRate && !edit.job?.dailyRate && "daily rate",
    !options.computesAccrualRate && job.accrualRate && "accrual rate",
    !options.computesOvertimeRate && job.overtimeRate && "overtime rate",
  ].filter(Boolean);
  if (before !== after && typed.length > 0) {
    yield `What was typed does not follow its new pay: ${typed.join(", ")}. Clear it on its page.`;
  }
}
