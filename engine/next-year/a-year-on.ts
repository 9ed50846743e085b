import { addDays, addMonths, type CalendarDate, lastDayOf, monthOf } from "@/engine/calendar-date";

/** A month's first or last day stays that. Any other day moves by 52 weeks, and so keeps its weekday. */
export function aYearOn(date: CalendarDate): CalendarDate {
  const month = addMonths(monthOf(date), 12);
  if (date.endsWith("-01")) return `${month}-01`;
  return date === lastDayOf(monthOf(date)) ? lastDayOf(month) : addDays(date, 52 * 7);
}
