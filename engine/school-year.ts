import {
  addDays,
  addMonths,
  type CalendarDate,
  type CalendarMonth,
  monthNumberOf,
  monthOf,
  yearOf,
} from "./calendar-date";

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

/** Twelve-month staff begin a school year in July. */
const FIRST_CONTRACT_MONTH = 7;

/** The school year of a contract that begins on this date. */
export function schoolYearBeginning(date: CalendarDate): number {
  return yearOf(date) + (monthNumberOf(date) >= FIRST_CONTRACT_MONTH ? 1 : 0);
}

/** A weekend, a holiday or a two-week cycle can bring a payday this far before its anniversary. */
const DRIFT_DAYS = 6;

/**
 * The school year that a pay date falls in. Other years are taken to begin about a whole year from
 * the first pay date that the district has named, and on September 1 if it has named none.
 */
export function schoolYearOf(payDate: CalendarDate, firstPayDate: CalendarDate | null): number {
  if (!firstPayDate) return trsYearOf(payDate);
  const beginning = (years: number): CalendarDate => {
    const month = addMonths(monthOf(firstPayDate), 12 * years);
    const day = Number(firstPayDate.slice(8)) - (years === 0 ? 0 : DRIFT_DAYS);
    return addDays(`${month}-01`, day - 1);
  };
  let years = yearOf(payDate) - yearOf(firstPayDate) + 1;
  while (payDate < beginning(years)) years -= 1;
  return schoolYearBeginning(firstPayDate) + years;
}
