import type { CalendarMonth } from "@/engine/calendar-date";
import { monthNumberOf, monthOf, yearOf } from "@/engine/calendar-date";
import { type Frequency, periodsPerYear } from "@/engine/frequency";
import { type MemberDates, ninetiethDay } from "@/engine/trs/membership";

// A budget is made before next year's pay dates are, so these count paychecks by rule of thumb.

export interface RetireeJob {
  monthsInContract: number;
  /** Null for a job with no workers' compensation code. */
  workersCompPayments: number | null;
}

/** How many times the district pays TRS's surcharges on a retiree's job. */
export function retireePeriods(frequency: Frequency, job: RetireeJob): number {
  const months = job.monthsInContract;
  const periods = periodsPerYear(frequency);
  // Some districts enter a biweekly job's count of paychecks as its months.
  const countsPaychecks = periods === 26 && months > 12 && job.workersCompPayments === months;
  return periods === 12 || countsPaychecks ? months : 26 - (12 - months) * 2;
}

/** The first month of the fiscal year that goes with a school year, from its number. */
export function fiscalYearBeginning(schoolYear: number, month: number): CalendarMonth {
  return `${month >= 7 ? schoolYear - 1 : schoolYear}-${String(month).padStart(2, "0")}`;
}

/** The paychecks of the fiscal year that fall in a member's first 90 days, at two a month unless monthly. */
export function newMemberPeriods(
  frequency: Frequency,
  { trsBeginDate, trsNewMemberEnd }: MemberDates,
  firstMonth: CalendarMonth,
): number {
  const lastDay = trsNewMemberEnd ?? (trsBeginDate && ninetiethDay(trsBeginDate));
  if (!lastDay) return 0;
  const from = trsBeginDate && monthOf(trsBeginDate) > firstMonth ? trsBeginDate : firstMonth;
  const months =
    (yearOf(lastDay) - yearOf(from)) * 12 + monthNumberOf(lastDay) - monthNumberOf(from) + 1;
  return Math.max(0, months) * (periodsPerYear(frequency) === 12 ? 1 : 2);
}
