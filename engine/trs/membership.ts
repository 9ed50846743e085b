import { addDays, type CalendarDate, type CalendarMonth, monthOf } from "@/engine/calendar-date";

const NEW_MEMBER_DAYS = 90;
const SALARY_CAP_FROM: CalendarDate = "1996-09-01";

/** The first day of membership is day 1, and the month that holds day 90 counts whole. */
export function isNewMember(joined: CalendarDate | null, trsMonth: CalendarMonth): boolean {
  return joined !== null && trsMonth <= monthOf(addDays(joined, NEW_MEMBER_DAYS - 1));
}

export function hasSalaryCap(joined: CalendarDate | null): boolean {
  return joined === null || joined >= SALARY_CAP_FROM;
}
