import { Decimal } from "decimal.js";
import { addDays, type CalendarDate, formatDate } from "@/engine/calendar-date";
import { chunksOf } from "@/engine/collections";
import { Failure } from "@/engine/explanation/failure";
import { formatMoney, sumBy } from "@/engine/money";
import { asEmployee } from "@/engine/next-year/budget-input";
import { yearEndAccrual } from "@/engine/next-year/year-end-accrual";
import type { Job } from "@/engine/payroll/employee/employee-input";
import { jobName } from "@/engine/payroll/employee/portions";
import { isSalaried } from "@/engine/staff/codes";
import { isTerminated } from "@/engine/staff/employment-codes";
import { countWorkdays } from "@/engine/staff/workdays";
import { loadBudgeted, typicalPayroll } from "@/server/next-year/budget/load-budgeted";
import { costColumns, labelsOf } from "@/server/next-year/budget/stored-extract";
import { PEOPLE_AT_A_TIME } from "@/server/next-year/copying/copy-staff";
import { mirrorRows } from "@/server/next-year/copying/mirror";
import { peopleChosen, stillEmployed } from "@/server/next-year/copying/year-records";
import { NEXT_YEAR, nextSchoolYear } from "@/server/next-year/years";
import { Prisma } from "@/server/platform/database/generated/client";
import { newId, type Row, selectRows } from "@/server/platform/database/rows";
import type { Scope } from "@/server/platform/database/scope";
import { digits } from "@/server/platform/layouts/fields/codes";
import { date } from "@/server/platform/layouts/fields/dates";
import { quantity } from "@/server/platform/layouts/fields/numbers";
import { optional, required } from "@/server/platform/layouts/layout";
import { withMarkedDays, workCalendars } from "@/server/tables/calendars";
import { loadCodes } from "@/server/tables/codes";
import { loadOptions } from "@/server/tables/options";
import { type AnyPlanner, definePlanner } from "@/server/tools/planner";

/** A job that begins earlier than this before the year's end is not one of the new year's. */
const EARLIEST_DAYS = 92;

export const extractAccruals: AnyPlanner = definePlanner({
  name: "extract-accruals",
  title: "Extract year-end accruals",
  about:
    "Figures the days that next year's jobs work before the fiscal year ends. A job marked TRS year is paid by then, and is left out.",
  aliases: ["EOY Payroll Accruals", "August days worked"],
  home: NEXT_YEAR,
  year: "next",
  selector: { start: () => ({ payStatuses: ["active"] }) },
  inputs: {
    yearEnd: required("Last day of the fiscal year", date()),
    fiscalYear: required("Fiscal year that is ending", digits(1), {
      help: "The digit of the accounts that bear the expense.",
    }),
    days: optional("Days worked", quantity(EARLIEST_DAYS), {
      help: "Blank counts each job's workdays from its begin date, by its calendar.",
    }),
  },
  async suggest(scope) {
    const { schoolYear, fiscalYear } = await loadOptions(scope);
    return { yearEnd: formatDate(`${schoolYear}-08-31`), fiscalYear };
  },
  async plan(scope, { frequency, selection, values }, plan) {
    const { yearEnd, fiscalYear } = values;
    const chosen = stillEmployed(plan, await peopleChosen(scope, selection));
    const ids = new Set(chosen.map(({ id }) => id));
    const active = await peopleChosen(scope, { frequencies: [frequency], payStatuses: ["active"] });
    const staying = new Set(active.filter((one) => !isTerminated(one)).map(({ id }) => id));
    // Whoever has left since an earlier extract loses theirs, though they can no longer be chosen.
    const stored = (
      await selectRows(scope.db, "YearEndAccrual", Prisma.sql`frequency = ${frequency}`)
    ).filter(({ employeeId }) => ids.has(employeeId) || !staying.has(employeeId));
    const isPosted = ({ journalId, reversalId, ...row }: Row<"YearEndAccrual">) =>
      journalId && (!reversalId || row.yearEnd === yearEnd);
    const posted = new Set(stored.filter(isPosted).map(({ employeeId }) => employeeId));
    if (posted.size > 0)
      plan.notes.push(`Left out, as their accruals are already posted: ${posted.size}.`);

    const year = await typicalPayroll(scope, frequency, await nextSchoolYear(scope));
    const [codes, daysOf] = [
      await loadCodes(scope),
      await workdaysUntil(scope, frequency, yearEnd),
    ];
    const wanted: Row<"YearEndAccrual">[] = [];
    for (const some of chunksOf(
      chosen.filter(({ id }) => !posted.has(id)),
      PEOPLE_AT_A_TIME,
    )) {
      for (const { person, input, jobFacts } of await loadBudgeted(scope, year, codes, some)) {
        for (const job of input.jobs.filter((one) => worksBefore(one, yearEnd))) {
          const calendarId = jobFacts.find(({ id }) => id === job.id)?.calendarId ?? null;
          const days = new Decimal(values.days ?? daysOf(calendarId, job.beginDate ?? yearEnd));
          const rate = isSalaried(job.payType) ? job.accrualRate : job.dailyRate;
          if (!rate)
            plan.notes.push(
              `${person.label}: ${jobName(job)} is left out, as it has no rate for a day. Enter its days employed.`,
            );
          if (!rate || days.isZero()) continue;
          try {
            const { costs, salaries, benefits } = costColumns(
              yearEndAccrual(asEmployee(input), job, { days, rate }, year.payroll, year.law),
            );
            wanted.push({
              ...{
                id: newId(),
                frequency,
                yearEnd,
                fiscalYear,
                costs,
                benefits,
                journalId: null,
                reversalId: null,
              },
              employeeId: person.id,
              jobCode: job.code,
              days: days.toFixed(2),
              rate: rate.toFixed(3),
              pay: salaries,
            });
          } catch (error) {
            if (!(error instanceof Failure)) throw error;
            plan.refuse(person.label, error.message);
          }
        }
      }
    }
    plan.notes.unshift(
      wanted.length > 0
        ? `Pay of ${formatMoney(sumBy(wanted, ({ pay }) => pay))} and benefits of ${formatMoney(sumBy(wanted, ({ benefits }) => benefits))} accrue.`
        : `No job of theirs begins in the three months up to ${formatDate(yearEnd)}. Check next year's begin dates.`,
    );
    const nameOf = await labelsOf(scope, [...stored, ...wanted]);
    mirrorRows(plan, "YearEndAccrual", {
      stored: stored.filter(({ journalId }) => !journalId),
      wanted,
      keyOf: (row) => `${row.employeeId} ${row.jobCode}`,
      labelOf: (row) => `${nameOf(row)}, job ${row.jobCode}`,
    });
  },
});

function worksBefore({ trsYear, payType, beginDate }: Job, yearEnd: CalendarDate): boolean {
  const begins =
    beginDate !== null && beginDate <= yearEnd && beginDate > addDays(yearEnd, -EARLIEST_DAYS);
  return begins && !trsYear && payType !== "substitute";
}

/** A job with no calendar works Monday to Friday. */
async function workdaysUntil(
  scope: Scope,
  frequency: string,
  endDate: CalendarDate,
): Promise<(calendarId: string | null, beginDate: CalendarDate) => number> {
  const calendars = await workCalendars.store.rows(scope, { frequency });
  const marked = await withMarkedDays(
    scope,
    calendars.map(({ id }) => id),
  );
  return (calendarId, beginDate) => {
    const own = calendars.find(({ id }) => id === calendarId);
    return countWorkdays(
      own ? marked(own) : { beginDate, endDate, marked: new Map() },
      beginDate,
      endDate,
    );
  };
}
