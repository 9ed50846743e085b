import { addDays, formatDate } from "@/engine/calendar-date";
import { groupBy } from "@/engine/collections";
import { countWorkdays, DAY_KINDS, isWeekend, type WorkCalendar } from "@/engine/staff/workdays";
import { Plan } from "@/server/platform/change-sets/plan";
import type { Row } from "@/server/platform/database/rows";
import { among, selectRows } from "@/server/platform/database/rows";
import type { Scope } from "@/server/platform/database/scope";
import { option } from "@/server/platform/layouts/fields/choices";
import { code } from "@/server/platform/layouts/fields/codes";
import { date } from "@/server/platform/layouts/fields/dates";
import { text } from "@/server/platform/layouts/fields/text";
import { required } from "@/server/platform/layouts/layout";
import { found } from "@/server/platform/refusals";
import { inOrder, shown } from "@/server/platform/tables/columns";
import { reference } from "@/server/platform/tables/references";
import { savePlan } from "@/server/platform/tables/screen";
import { Sheet } from "@/server/platform/tables/sheet";
import { model } from "@/server/platform/tables/store";
import { defineTable, type Table } from "@/server/platform/tables/table";
import { type SheetView, viewSheet } from "@/server/platform/tables/view";

type Calendar = Row<"WorkCalendar">;
type Day = Row<"CalendarDay">;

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

const store = model("WorkCalendar");
const dayStore = model("CalendarDay");

function daysOf({ db }: Scope, calendars: readonly Calendar[]): Promise<Day[]> {
  const ids = calendars.map(({ id }) => id);
  return selectRows(db, "CalendarDay", among("calendarId", ids));
}

/** Undoing an import can narrow a calendar, or move a day, after the other has changed. */
async function hasNoStrandedDay({ db }: Scope): Promise<boolean> {
  const stranded = await db.$queryRaw<unknown[]>`
    SELECT 1 FROM "CalendarDay" JOIN "WorkCalendar" calendar ON calendar.id = "calendarId"
    WHERE date NOT BETWEEN "beginDate" AND "endDate" LIMIT 1`;
  return stranded.length === 0;
}

function strandedBy(days: Day[]): string {
  const first = formatDate(days.map(({ date }) => date).sort()[0] ?? "");
  return days.length === 1
    ? `This leaves out ${first}, which is marked. Make it plain under Months first.`
    : `This leaves out ${days.length} marked days, from ${first}. Make them plain under Months first.`;
}

export const workCalendars: Table<Calendar> = defineTable({
  name: "workday-calendars",
  title: "Workday calendars",
  noun: "calendar",
  about: "The days that each group of staff works: Monday to Friday, apart from the days marked.",
  aliases: ["School Calendar", "holidays"],
  store: {
    ...store,
    isWhole: hasNoStrandedDay,
    uses: async (scope, calendar) =>
      (await store.uses(scope, calendar)).filter((use) => !use.includes("calendar day")),
  },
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
  async review({ scope, edited, fault }) {
    const days = groupBy(await daysOf(scope, edited), ({ calendarId }) => calendarId);
    for (const calendar of edited) {
      const early = days.get(calendar.id)?.filter(({ date }) => date < calendar.beginDate) ?? [];
      const late = days.get(calendar.id)?.filter(({ date }) => date > calendar.endDate) ?? [];
      if (early.length > 0) fault(calendar, "beginDate", strandedBy(early));
      if (late.length > 0) fault(calendar, "endDate", strandedBy(late));
    }
  },
  async removeWith({ scope, removed }) {
    const plan = new Plan();
    for (const day of await daysOf(scope, removed)) {
      plan.remove(dayStore.table, formatDate(day.date), day);
    }
    await savePlan(scope, plan, [dayStore]);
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

export const calendarDays: Table<Day> = defineTable({
  name: "calendar-days",
  title: "Calendar days",
  noun: "day",
  about: "The holidays, in-service days and weekend workdays of the calendars, as a list.",
  store: { ...dayStore, isWhole: hasNoStrandedDay },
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

export interface CalendarView extends Calendar {
  days: (Pick<Day, "id" | "date" | "kind"> & { version: string })[];
  /** The table of days, with this calendar's alone. */
  sheet: SheetView;
}

export async function viewCalendar(scope: Scope, id: string): Promise<CalendarView> {
  const [stored] = await selectRows(scope.db, "WorkCalendar", among("id", [id]));
  const calendar = found(stored, "calendar");
  const sheet = await Sheet.open(scope, calendarDays, { frequency: calendar.frequency });
  const own = sheet.rows.filter(({ calendarId }) => calendarId === id);
  const days = own.map((day) => {
    return { id: day.id, date: day.date, kind: day.kind, version: sheet.versionOf(day) };
  });
  return { ...calendar, days, sheet: await viewSheet(sheet, own) };
}
