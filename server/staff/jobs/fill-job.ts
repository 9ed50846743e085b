import { frequencyOf, periodsPerYear } from "@/engine/frequency";
import { isSalaried, usualOvertime } from "@/engine/staff/codes";
import { countWeekdays, countWorkdays } from "@/engine/staff/workdays";
import { among, type Row } from "@/server/platform/database/rows";
import { fixedBy } from "@/server/platform/tables/columns";
import type { Draft, Notes } from "@/server/platform/tables/table";
import { withMarkedDays, workCalendars } from "@/server/tables/calendars";
import type { Job } from "./job-table";

/** Whose job it is. On a hire these rows are still being typed too. */
export interface Holder {
  person: Row<"Employee">;
  record: Row<"PayRecord">;
}

/** Fills in what follows from the job code, the pay type and the calendar, unless it was entered. */
export async function fillJob(draft: Draft<Job>, job: Job, holder: Holder): Promise<void> {
  const was = draft.before(job);
  if (!was) {
    const code = job.jobCodeId
      ? await draft.scope.db.jobCode.findFirst({ where: { id: job.jobCodeId } })
      : null;
    job.campusId ??= holder.record.campusId;
    if (code?.payType) job.payType ??= code.payType;
    job.trsPosition ??= code?.trsPosition ?? null;
    if (code && !draft.entered(job, "incrementsStep")) job.incrementsStep = code.incrementsStep;
  }
  if (job.payType && job.payType !== was?.payType) {
    const overtime = usualOvertime(job.payType);
    for (const key of ["overtimeExempt", "overtimeEligible"] as const) {
      if (!draft.entered(job, key)) job[key] = overtime[key];
    }
  }
  for (const key of BARRED_COLUMNS) if (barred(job)[key]) job[key] = null;
  // Older systems write zero for no hours, and a salary for those would be nothing.
  if (Number(job.hoursPerDay) === 0) job.hoursPerDay = null;
  await fillDates(draft, job, holder);
  fillWorkersComp(job);
}

export function fillWorkersComp(job: Job): void {
  if (!job.workersCompCodeId) return;
  const periods = periodsPerYear(frequencyOf(job.frequency));
  job.workersCompPayments ??= Math.round((periods * (job.monthsInContract ?? 12)) / 12);
  job.workersCompRemaining ??= job.workersCompPayments;
}

/** Someone who starts during a calendar's year begins then. */
export function firstDayOn(
  { beginDate, endDate }: Record<"beginDate" | "endDate", string>,
  person: Holder["person"],
): string {
  const started = person.rehireDate ?? person.hireDate;
  return started && started > beginDate && started <= endDate ? started : beginDate;
}

const BARRED_COLUMNS = ["hourlyRate", "regularHours", "estimatedTotal", "overtimeRate"] as const;

/** The columns that a job of this kind does not have, each with the reason. */
export function barred({ payType, overtimeEligible }: Job): NonNullable<Notes["fixed"]> {
  return {
    ...(payType === "exempt" && fixedBy("An exempt job has no hourly rate.", "hourlyRate")),
    ...(isSalaried(payType) &&
      fixedBy("A contract pays this job.", "regularHours", "estimatedTotal")),
    ...(!overtimeEligible && fixedBy("This job is not eligible for overtime.", "overtimeRate")),
  };
}

async function fillDates(
  { scope, before, entered }: Draft<Job>,
  job: Job,
  { person }: Holder,
): Promise<void> {
  const was = before(job);
  const ids = job.calendarId ? [job.calendarId] : [];
  const [calendar] = await workCalendars.store.rows(
    scope,
    { frequency: job.frequency },
    among("id", ids),
  );
  const started = person.rehireDate ?? person.hireDate;
  if (calendar && calendar.id !== was?.calendarId) {
    if (!entered(job, "beginDate")) job.beginDate = firstDayOn(calendar, person);
    if (!entered(job, "endDate")) job.endDate = calendar.endDate;
  }
  if (!was && !job.beginDate && job.primary) job.beginDate = started;

  const { beginDate, endDate } = job;
  if (!beginDate || !endDate || entered(job, "daysEmployed")) return;
  const isMoved = (["calendarId", "beginDate", "endDate"] as const).some(
    (key) => job[key] !== was?.[key],
  );
  if (calendar && (isMoved || job.daysEmployed === null)) {
    job.daysEmployed = countWorkdays(
      (await withMarkedDays(scope, ids))(calendar),
      beginDate,
      endDate,
    );
  } else if (job.daysEmployed === null || (isMoved && was && hasEveryWeekday(was))) {
    job.daysEmployed = weekdaysOf(job);
  }
}

const MOST_WEEKDAYS = 262;

/** A job that runs for more than a year has no count. */
function weekdaysOf({ beginDate, endDate }: Job): number | null {
  const count = beginDate && endDate ? countWeekdays(beginDate, endDate) : 0;
  return count > 0 && count <= MOST_WEEKDAYS ? count : null;
}

/** Whether its days are just the weekdays between its dates, holidays and all. */
export function hasEveryWeekday(job: Job): boolean {
  return !job.calendarId && job.daysEmployed !== null && job.daysEmployed === weekdaysOf(job);
}
