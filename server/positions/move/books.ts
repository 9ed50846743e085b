import type { CalendarDate } from "@/engine/calendar-date";
import { fromUtcMidnight } from "@/engine/calendar-date";
import { groupBy, indexBy } from "@/engine/collections";
import type { Frequency } from "@/engine/frequency";
import { countWorkdays, type WorkCalendar } from "@/engine/staff/workdays";
import { Prisma } from "@/server/platform/database/generated/client";
import { among, blankRow, type Row, selectRows } from "@/server/platform/database/rows";
import type { Scope } from "@/server/platform/database/scope";
import { found } from "@/server/platform/refusals";
import { type FundingOf, loadFunding, loadPositions } from "@/server/positions/load-positions";
import type { Position } from "@/server/positions/stores";
import { type PayDatesLeft, payDatesFor } from "@/server/staff/jobs/pay-dates-left";
import { withMarkedDays, workCalendars } from "@/server/tables/calendars";
import { type Codes, loadCodes } from "@/server/tables/codes";
import { loadOptions, type Options } from "@/server/tables/options";

type Owned = "PayRecord" | "Job" | "Contract" | "ExtraDuty" | "Distribution";

/** All that a move reads, loaded with a query a table. */
export interface Books {
  frequency: Frequency;
  options: Options;
  codes: Codes;
  person(employeeId: string): Row<"Employee">;
  stored: { [Name in Owned]: (employeeId: string) => Row<Name>[] };
  blank: { [Name in Exclude<Owned, "PayRecord">]: Row<Name> };
  positionsOf(employeeId: string): Position[];
  fundingOf: FundingOf;
  dutyCodes: Row<"ExtraDutyCode">[];
  calendars: Row<"WorkCalendar">[];
  /** With no calendar, every weekday counts. */
  workdays(calendarId: string | null, from: CalendarDate, to: CalendarDate): number;
  /** The regular pay dates that are not posted, in order. */
  openPayDates: CalendarDate[];
  payDatesLeft(job: Row<"Job">, contract: Row<"Contract">): Promise<PayDatesLeft>;
}

function remembered<Value>(): (key: string, make: () => Value) => Value {
  const known = new Map<string, Value>();
  return (key, make) => {
    const value = known.get(key) ?? make();
    known.set(key, value);
    return value;
  };
}

export async function openBooks(scope: Scope, frequency: Frequency, ids: string[]): Promise<Books> {
  const { db } = scope;
  const theirs = Prisma.sql`frequency = ${frequency} AND ${among("employeeId", ids)}`;
  const load = async <Name extends Owned>(table: Name) => {
    const rows: (Row<Name> & { employeeId?: unknown })[] = await selectRows(db, table, theirs);
    const own = groupBy(rows, (row): unknown => row.employeeId);
    return (employeeId: string): Row<Name>[] => own.get(employeeId) ?? [];
  };
  const options = await loadOptions(scope);
  const people = indexBy(await selectRows(db, "Employee", among("id", ids)), ({ id }) => id);
  const positions = await loadPositions(scope, frequency, theirs);
  const held = groupBy(positions, ({ employeeId }) => employeeId);
  const calendars = await workCalendars.store.rows(scope, { frequency });
  const marked = await withMarkedDays(
    scope,
    calendars.map(({ id }) => id),
  );
  const open = await db.payDate.findMany({
    where: { frequency, supplemental: false, runs: { none: { status: "posted" } } },
    orderBy: { payDate: "asc" },
  });
  const [days, left] = [remembered<number>(), remembered<Promise<PayDatesLeft>>()];
  return {
    frequency,
    options,
    calendars,
    codes: await loadCodes(scope),
    person: (id) => found(people.get(id), "employee"),
    stored: {
      PayRecord: await load("PayRecord"),
      Job: await load("Job"),
      Contract: await load("Contract"),
      ExtraDuty: await load("ExtraDuty"),
      Distribution: await load("Distribution"),
    },
    blank: {
      Job: await blankRow(db, "Job"),
      Contract: await blankRow(db, "Contract"),
      ExtraDuty: await blankRow(db, "ExtraDuty"),
      Distribution: await blankRow(db, "Distribution"),
    },
    positionsOf: (id) => held.get(id) ?? [],
    fundingOf: await loadFunding(scope, positions),
    dutyCodes: await selectRows(db, "ExtraDutyCode", Prisma.sql`frequency = ${frequency}`),
    workdays: (calendarId, beginDate, endDate) =>
      days(`${calendarId} ${beginDate} ${endDate}`, () => {
        const calendar = calendars.find(({ id }) => id === calendarId);
        const counted: WorkCalendar = calendar
          ? marked(calendar)
          : { beginDate, endDate, marked: new Map() };
        return countWorkdays(counted, beginDate, endDate);
      }),
    openPayDates: open.map(({ payDate }) => fromUtcMidnight(payDate)),
    payDatesLeft: (job, contract) =>
      left(`${job.beginDate} ${contract.schoolYear}`, () =>
        payDatesFor(scope, options, job, contract),
      ),
  };
}
