import { addDays, type CalendarDate, weekdayOf } from "@/engine/calendar-date";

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
