import { addDays, formatDate } from "@/engine/calendar-date";
import { groupBy } from "@/engine/collections";
import { countWorkdays, DAY_KINDS, isWeekend, type WorkCalendar } from "@/engine/staff/workdays";
import type { Row } from "@/server/platform/database/rows";
import { among, selectRows } from "@/server/platform/database/rows";
import type { Scope } from "@/server/platform/database/scope";
import { option } from "@/server/platform/layouts/fields/choices";
import { code } from "@/server/platform/layouts/fields/codes";
import { date } from "@/server/platform/layouts/fields/dates";
import { text } from "@/server/platform/layouts/fields/text";
import { required } from "@/server/platform/layouts/layout";
import { inOrder, shown } from "@/server/platform/tables/columns";
import { reference } from "@/server/platform/tables/references";
import { model } from "@/server/platform/tables/store";
import { defineTable, type Table } from "@/server/platform/tables/table";

type Calendar = Row<"WorkCalendar">;

const edit = "personnel-tables.edit";

/** A calendar may run from one July to the end of the next August. */
const LONGEST_DAYS = 430;

/** Gives any of these calendars its marked days, as the engine counts them. */
export async function withMarkedDays(
  { db }: Scope,
  ids: string[],
): Promise<(calendar: Calendar) => WorkCalendar> {
  const days = groupBy(
    await selectRows(db, "CalendarDay", among("calendarId", ids)),
    (day) => day.calendarId,
  );
  return (calendar) => ({
    ...calendar,
    marked: new Map(days.get(calendar.id)?.map(({ date, kind }) => [date, kind])),
  });
}

export const workCalendars: Table<Calendar> = defineTable({
  name: "workday-calendars",
  title: "Workday calendars",
  noun: "calendar",
  about: "The days that each group of staff works: Monday to Friday, apart from the days marked.",
  aliases: ["School Calendar", "holidays"],
  store: model("WorkCalendar"),
  edit,
  within: ["frequency"],
  key: ["code"],
  describedBy: ["description"],
  columns: {
    code: required("Code", code(2)),
    description: required("Description", text(60)),
    beginDate: required("First day", date()),
    endDate: required("Last day", date()),
    workdays: shown("Workdays", "number"),
  },
  *check(row) {
    yield* inOrder(row, "beginDate", "endDate");
    if (row.endDate > addDays(row.beginDate, LONGEST_DAYS)) {
      yield ["endDate", "A calendar covers one school year. Check the year of each date."];
    }
  },
  async annotate({ scope, rows }) {
    const marked = await withMarkedDays(
      scope,
      rows.map(({ id }) => id),
    );
    return (row) =>
      row.beginDate && row.endDate
        ? { cells: { workdays: String(countWorkdays(marked(row))) } }
        : {};
  },
});

export const calendarDays: Table<Row<"CalendarDay">> = defineTable({
  name: "calendar-days",
  title: "Calendar days",
  noun: "day",
  about: "The holidays, in-service days and weekend workdays of the calendars, as a list.",
  store: model("CalendarDay"),
  edit,
  within: ["frequency"],
  key: ["calendarId", "date"],
  columns: {
    calendarId: required("Calendar", reference(workCalendars)),
    date: required("Date", date()),
    kind: required("Kind", option(DAY_KINDS)),
  },
  *check({ date, kind }) {
    if (kind === "workday" && !isWeekend(date)) {
      yield ["kind", "A weekday is worked already. Mark only a Saturday or Sunday as extra."];
    }
  },
  async review({ scope, place, edited, fault }) {
    const calendars = await workCalendars.store.rows(scope, place);
    for (const day of edited) {
      const { beginDate = "", endDate = "" } =
        calendars.find(({ id }) => id === day.calendarId) ?? {};
      if (day.date >= beginDate && day.date <= endDate) continue;
      fault(
        day,
        "date",
        `The calendar runs from ${formatDate(beginDate)} to ${formatDate(endDate)}. Enter a date within it.`,
      );
    }
  },
});
