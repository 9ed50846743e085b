import { addDays, type CalendarDate, type CalendarMonth, monthOf } from "@/engine/calendar-date";

const NEW_MEMBER_DAYS = 90;
const SALARY_CAP_FROM: CalendarDate = "1996-09-01";

export interface MemberDates {
  trsBeginDate: CalendarDate | null;
  /** A date entered in place of the 90th day. */
  trsNewMemberEnd: CalendarDate | null;
}

/** The first day of membership is day 1. */
export function ninetiethDay(joined: CalendarDate): CalendarDate {
  return addDays(joined, NEW_MEMBER_DAYS - 1);
}

/** The month that holds day 90 counts whole. */
export function isNewMember(member: MemberDates, trsMonth: CalendarMonth): boolean {
  const { trsBeginDate, trsNewMemberEnd } = member;
  const lastDay = trsNewMemberEnd ?? (trsBeginDate && ninetiethDay(trsBeginDate));
  return lastDay !== null && trsMonth <= monthOf(lastDay);
}

export function hasSalaryCap(joined: CalendarDate | null): boolean {
  return joined === null || joined >= SALARY_CAP_FROM;
}
