import { addDays, type CalendarDate, daysBetween, weekdayOf } from "@/engine/calendar-date";

export const DAY_KINDS = {
  holiday: "Holiday",
  inService: "In-service",
  workday: "Extra workday",
} as const;
export type DayKind = keyof typeof DAY_KINDS;

/** Monday to Friday between its dates, less its holidays, plus any other day that it marks. */
export interface WorkCalendar {
  beginDate: CalendarDate;
  endDate: CalendarDate;
  marked: ReadonlyMap<CalendarDate, DayKind>;
}

export function isWeekend(date: CalendarDate): boolean {
  return weekdayOf(date) % 6 === 0;
}

export function isWorkday(
  { beginDate, endDate, marked }: WorkCalendar,
  date: CalendarDate,
): boolean {
  if (date < beginDate || date > endDate) return false;
  const kind = marked.get(date);
  return kind ? kind !== "holiday" : !isWeekend(date);
}

/** The workdays from one date to another, both counted. */
export function countWorkdays(
  calendar: WorkCalendar,
  from: CalendarDate = calendar.beginDate,
  to: CalendarDate = calendar.endDate,
): number {
  const last = to < calendar.endDate ? to : calendar.endDate;
  let count = 0;
  let date = from > calendar.beginDate ? from : calendar.beginDate;
  for (; date <= last; date = addDays(date, 1)) if (isWorkday(calendar, date)) count += 1;
  return count;
}

/** Mondays to Fridays, both dates counted. Only the days after the whole weeks are walked through. */
export function countWeekdays(from: CalendarDate, to: CalendarDate): number {
  const weeks = Math.floor(Math.max(daysBetween(from, to), 0) / 7);
  const rest = { beginDate: addDays(from, weeks * 7), endDate: to, marked: new Map() };
  return weeks * 5 + countWorkdays(rest);
}

/** Both dates and those between them, in order, whichever is given first. */
export function datesFrom(one: CalendarDate, other: CalendarDate): CalendarDate[] {
  const first = one < other ? one : other;
  const length = Math.abs(daysBetween(one, other)) + 1;
  return Array.from({ length }, (_, days) => addDays(first, days));
}

/**
 * Which of these days can take a mark, or lose theirs if it is null. A span of in-service days
 * leaves its weekends off, but one Saturday can be in-service.
 */
export function markable(kind: DayKind | null, dates: CalendarDate[]): CalendarDate[] {
  if (kind === null || (kind === "inService" && dates.length === 1)) return dates;
  return dates.filter((date) => isWeekend(date) === (kind === "workday"));
}
