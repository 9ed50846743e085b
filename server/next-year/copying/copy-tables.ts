import { addMonths, type CalendarMonth, formatDate, lastDayOf } from "@/engine/calendar-date";
import { indexBy } from "@/engine/collections";
import { type Frequency, formatFrequency, inOtherYear, isNextYear } from "@/engine/frequency";
import { aYearOn } from "@/engine/next-year/a-year-on";
import { namesOf } from "@/engine/staff/codes";
import { NEXT_YEAR } from "@/server/next-year/years";
import { byText } from "@/server/payroll/run/load-work";
import type { Plan } from "@/server/platform/change-sets/plan";
import { among, newId, selectRows } from "@/server/platform/database/rows";
import type { Scope } from "@/server/platform/database/scope";
import { flag } from "@/server/platform/layouts/fields/choices";
import { month } from "@/server/platform/layouts/fields/dates";
import { text } from "@/server/platform/layouts/fields/text";
import { defaulted, type Fault, optional } from "@/server/platform/layouts/layout";
import { section } from "@/server/platform/tables/columns";
import { fixedChanges } from "@/server/platform/tables/in-use";
import type { TableRow } from "@/server/platform/tables/store";
import type { AnyTable } from "@/server/platform/tables/table";
import { type AnyPlanner, definePlanner, type PlanOrder } from "@/server/tools/planner";

import { mirrorRows } from "./mirror";
import { forEachTable, keyIn, YEAR_TABLES, type YearTable } from "./year-tables";

const INPUTS = {
  ...section(
    "Tables",
    forEachTable(({ title }) => defaulted(title, flag(), { default: true })),
  ),
  ...section("How much", {
    rows: optional("Only these rows", text(400), {
      help: "Codes or pay grades, between commas. For one salary, add the rest of its key: T1 187 05.",
    }),
    everyFrequency: defaulted("Every frequency that I have in both years", flag(), {
      default: false,
    }),
  }),
};

type Chosen = Record<YearTable | "everyFrequency", boolean> & {
  rows: string | null;
  startMonth?: CalendarMonth | null;
};

function* anyTable(
  values: Record<YearTable, boolean>,
): Iterable<Fault<Record<YearTable, boolean>>> {
  if (!namesOf(YEAR_TABLES).some((name) => values[name]))
    yield ["annualSalaries", "Tick at least one table."];
}

export const copyTables: AnyPlanner = definePlanner({
  name: "copy-tables",
  title: "Copy tables to next year",
  about:
    "Adds this year's rows to next year, in place of any with the same key. A calendar goes without its holidays. All other tables serve both years.",
  aliases: ["HRS4000", "Copy CYR Tables to NYR"],
  home: NEXT_YEAR,
  year: "this",
  needsBothYears: true,
  inputs: {
    ...INPUTS,
    ...section("Calendars that are new to next year", {
      startMonth: optional("First month", month(), {
        help: "They run for twelve months from it. Blank moves this year's dates on a year.",
      }),
    }),
  },
  check: anyTable,
  plan: planCopy,
});

export const copyTablesBack: AnyPlanner = definePlanner({
  name: "copy-tables-back",
  title: "Copy tables back to this year",
  about:
    "Adds next year's rows to this year, in place of any with the same key. A calendar is replaced whole, with its days.",
  aliases: ["HRS4000", "Copy NYR Tables to CYR"],
  home: NEXT_YEAR,
  year: "next",
  needsBothYears: true,
  inputs: INPUTS,
  check: anyTable,
  plan: planCopy,
});

async function planCopy(
  scope: Scope,
  { frequency, values }: PlanOrder<Chosen>,
  plan: Plan,
): Promise<void> {
  const granted = scope.actor.frequencies;
  const isPaired = (one: Frequency) =>
    isNextYear(one) === isNextYear(frequency) && granted.includes(inOtherYear(one));
  const named = (values.rows?.toUpperCase().split(",") ?? [])
    .map((one) => one.trim())
    .filter(Boolean);
  const unseen = new Set(named);
  for (const from of values.everyFrequency ? granted.filter(isPaired) : [frequency]) {
    plan.concerns(from, inOtherYear(from));
    for (const table of namesOf(YEAR_TABLES)
      .filter((name) => values[name])
      .map((name) => YEAR_TABLES[name])) {
      const rows = (await table.store.rows(scope, { frequency: from })).filter((row) => {
        const fitting = named.filter((start) => `${keyIn(table, row)} `.startsWith(`${start} `));
        for (const start of fitting) unseen.delete(start);
        return named.length === 0 || fitting.length > 0;
      });
      await copyRows(scope, plan, table, rows.sort(byText((row) => keyIn(table, row))), {
        from,
        ...values,
      });
    }
  }
  for (const start of unseen)
    plan.refuse(start, "None of the ticked tables has such a row. Check it against the table.");
}

async function copyRows(
  scope: Scope,
  plan: Plan,
  table: AnyTable,
  rows: TableRow[],
  { from, startMonth }: Pick<Chosen, "startMonth"> & { from: Frequency },
): Promise<void> {
  const frequency = inOtherYear(from);
  const theirs = indexBy(await table.store.rows(scope, { frequency }), (row) => keyIn(table, row));
  const isCalendar = table === YEAR_TABLES.calendars;
  for (const row of rows) {
    const twin = theirs.get(keyIn(table, row));
    const label = `${keyIn(table, row)} in ${formatFrequency(frequency)}`;
    const dates = isCalendar && isNextYear(frequency) && nextDates(row, twin, startMonth);
    const copy = { ...row, ...dates, frequency, id: twin?.id ?? newId() };
    const [fixed] = twin ? fixedChanges(table.fixedInUse ?? {}, twin, copy) : [];
    if (twin && fixed && (await table.store.uses(scope, twin)).length > 0) {
      plan.refuse(
        label,
        `Its ${fixed} would change while it is in use. ${table.fixedInUse?.[fixed]}`,
      );
    }
    if (twin) plan.change(table.store.table, label, twin, copy);
    else plan.add(table.store.table, label, copy);
    if (isCalendar && !isNextYear(frequency)) await replaceDays(scope, plan, label, row, copy);
  }
}

/** A calendar that next year already has keeps its dates, and so the days marked on it. */
function nextDates(
  row: TableRow,
  twin: TableRow | undefined,
  first: CalendarMonth | null | undefined,
) {
  if (twin) return { beginDate: twin.beginDate, endDate: twin.endDate };
  if (first) return { beginDate: `${first}-01`, endDate: lastDayOf(addMonths(first, 11)) };
  return {
    beginDate: aYearOn(`${row.beginDate}`),
    endDate: aYearOn(`${row.endDate}`),
  };
}

async function replaceDays(
  { db }: Scope,
  plan: Plan,
  label: string,
  source: TableRow,
  { id: calendarId, frequency }: { id: string; frequency: string },
): Promise<void> {
  const daysOf = (id: string) => selectRows(db, "CalendarDay", among("calendarId", [id]));
  const wanted = (await daysOf(source.id)).map((day) => ({ ...day, calendarId, frequency }));
  if (wanted.length === 0)
    plan.notes.push(`Calendar ${label} would have no holidays. Mark them in next year first.`);
  plan.name(calendarId, label);
  mirrorRows(plan, "CalendarDay", {
    stored: await daysOf(calendarId),
    wanted,
    keyOf: ({ date }) => date,
    labelOf: ({ date }) => `${label}, ${formatDate(date)}`,
  });
}
