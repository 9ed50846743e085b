import type { CalendarDate } from "@/engine/calendar-date";
import { addBankingDays, isBankingDay } from "@/engine/finance/banking-days";

/** Nacha's rule since September 2014. It gives the employee's bank time to return the prenote. */
const BANKING_DAYS_TO_WAIT = 3;

/** The banking day after the one on which the bank can first process a file made on this day. */
export function prenoteEffectiveDate(createdOn: CalendarDate): CalendarDate {
  return addBankingDays(createdOn, isBankingDay(createdOn) ? 1 : 2);
}

/** The first pay date that may deposit into an account whose prenote settles on this day. */
export function firstDepositDate(prenoteSettles: CalendarDate): CalendarDate {
  return addBankingDays(prenoteSettles, BANKING_DAYS_TO_WAIT);
}
