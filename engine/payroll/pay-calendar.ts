import {
  addDays,
  addMonths,
  type CalendarDate,
  daysBetween,
  lastDayOf,
  monthOf,
} from "@/engine/calendar-date";
import { bankingDayOnOrBefore } from "@/engine/finance/banking-days";
import { type Frequency, periodsPerYear } from "@/engine/frequency";

export type PayPeriod = Record<"payDate" | "periodBegin" | "periodEnd", CalendarDate>;

export interface PlannedPayDate extends PayPeriod {
  /** The day that the schedule gives, which is later than the pay date if banks are closed then. */
  due: CalendarDate;
}

export interface YearStart {
  /** As it falls due, even if banks are closed then. A month's last day stands for every month's. */
  firstPayday: CalendarDate;
  periodBegin: CalendarDate;
}

/** A period this far from its pay date is a mistyped year. */
export const FURTHEST_DAYS = 92;

const HALF_A_MONTH = 15;
const MONTH_END = 31;

/** The date so many turns after the first, or before it. */
type Cycle = (turns: number) => CalendarDate;

function dayOf(date: CalendarDate): number {
  return Number(date.slice(8));
}

function twiceAMonth(day: number): number[] {
  return day > HALF_A_MONTH ? [day - HALF_A_MONTH, day] : [day, day + HALF_A_MONTH];
}

/** These days of every month, or the last day of a month that is too short for one. */
function onDays(days: number[], first: CalendarDate): Cycle {
  const start = days.findIndex((day) => day >= dayOf(first));
  return (turns) => {
    const last = lastDayOf(addMonths(monthOf(first), Math.floor((start + turns) / days.length)));
    const day = Math.min(days.at((start + turns) % days.length) ?? MONTH_END, dayOf(last));
    return addDays(last, day - dayOf(last));
  };
}

function periodBegins(frequency: Frequency, first: CalendarDate): Cycle {
  const periods = periodsPerYear(frequency);
  if (periods === 26) return (turns) => addDays(first, 14 * turns);
  return onDays(periods === 12 ? [dayOf(first)] : twiceAMonth(dayOf(first)), first);
}

function paydays(frequency: Frequency, first: CalendarDate): Cycle {
  const periods = periodsPerYear(frequency);
  const isMonthEnd = first === lastDayOf(monthOf(first));
  if (periods === 12 && isMonthEnd) return onDays([MONTH_END], first);
  if (periods === 24 && (isMonthEnd || dayOf(first) === HALF_A_MONTH)) {
    return onDays([HALF_A_MONTH, MONTH_END], first);
  }
  return periodBegins(frequency, first);
}

/** A year of pay dates whose periods touch. A payday on which banks are closed moves back. */
export function payYear(frequency: Frequency, start: YearStart): PlannedPayDate[] {
  const due = paydays(frequency, start.firstPayday);
  const begin = periodBegins(frequency, start.periodBegin);
  return Array.from({ length: periodsPerYear(frequency) }, (_, turn) => ({
    due: due(turn),
    payDate: bankingDayOnOrBefore(due(turn)),
    periodBegin: begin(turn),
    periodEnd: addDays(begin(turn + 1), -1),
  }));
}

/** Whether a listed pay date has this one's payday, or pays for any of its days. */
export function isListed(planned: PayPeriod, listed: readonly PayPeriod[]): boolean {
  return listed.some(
    ({ payDate, periodBegin, periodEnd }) =>
      payDate === planned.payDate ||
      (periodBegin <= planned.periodEnd && periodEnd >= planned.periodBegin),
  );
}

/** A weekend and a holiday move a payday by three days at most. */
const MOVES = [0, 1, 2, 3];

/** Goes on from the last pay date, by the schedule that explains most of its year's paydays. */
export function nextYearStart(
  frequency: Frequency,
  listed: readonly PayPeriod[],
): YearStart | null {
  const periods = periodsPerYear(frequency);
  const recent = listed.toSorted((a, b) => b.payDate.localeCompare(a.payDate)).slice(0, periods);
  const [last] = recent;
  if (!last) return null;

  const paid = new Set(recent.map(({ payDate }) => payDate));
  const turns = Array.from({ length: 2 * periods + 1 }, (_, turn) => turn - periods);
  const schedules = MOVES.flatMap((days) =>
    recent.slice(0, 4).map(({ payDate }) => {
      const dues = turns.map(paydays(frequency, addDays(payDate, days)));
      return { dues, explains: dues.filter((due) => paid.has(bankingDayOnOrBefore(due))).length };
    }),
  );
  const [best] = schedules.toSorted((a, b) => b.explains - a.explains);
  // The last payday may have been brought forward, as before a school holiday.
  const halfAPeriod = 365 / periods / 2;
  const firstPayday = best?.dues.find((due) => daysBetween(last.payDate, due) > halfAPeriod);
  return firstPayday ? { firstPayday, periodBegin: addDays(last.periodEnd, 1) } : null;
}
