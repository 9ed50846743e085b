import { type CalendarDate, type CalendarMonth, monthNumberOf, yearOf } from "./calendar-date";

/** TRS's year runs from September to August, and goes by the year it ends in. */
export function trsYearOf(month: CalendarMonth | CalendarDate): number {
  return yearOf(month) + (monthNumberOf(month) >= 9 ? 1 : 0);
}

export function firstMonthOfTrsYear(trsYear: number): CalendarMonth {
  return `${trsYear - 1}-09`;
}

/** `2026-27` for the year that ends in 2027. */
export function formatSchoolYear(endYear: number): string {
  return `${endYear - 1}-${String(endYear).slice(2)}`;
}
