import { indexBy } from "@/engine/collections";
import { countWorkdays } from "@/engine/staff/workdays";
import type { Update } from "@/server/payroll/mass-updates/update";
import { firstDayOn } from "@/server/staff/jobs/fill-job";
import type { Job } from "@/server/staff/jobs/job-table";
import { withMarkedDays, workCalendars } from "@/server/tables/calendars";

type Dated = Partial<Pick<Job, "calendarId" | "beginDate" | "endDate" | "daysEmployed">>;

/** Gives the dates and days of a job's calendar, but for those entered. Null if it has none. */
export async function calendarFollower(
  update: Update,
): Promise<(job: Job, entered: Dated) => Dated | null> {
  const { scope, frequency } = update;
  const rows = await workCalendars.store.rows(scope, { frequency });
  const marked = await withMarkedDays(
    scope,
    rows.map(({ id }) => id),
  );
  const calendars = indexBy(rows, ({ id }): string | null => id);
  // Most jobs share their dates, and a count walks through every day.
  const counts = new Map<string, number>();

  return (job, entered) => {
    const calendar = calendars.get({ ...job, ...entered }.calendarId);
    if (!calendar) return null;
    const beginDate = entered.beginDate ?? firstDayOn(calendar, update.person(job.employeeId));
    const endDate = entered.endDate ?? calendar.endDate;
    const key = `${calendar.id} ${beginDate} ${endDate}`;
    const days = counts.get(key) ?? countWorkdays(marked(calendar), beginDate, endDate);
    counts.set(key, days);
    return { beginDate, endDate, daysEmployed: entered.daysEmployed ?? days };
  };
}
