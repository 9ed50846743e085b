import { addDays, addMonths, lastDayOf } from "@/engine/calendar-date";
import { bankingDayOnOrBefore } from "@/engine/finance/banking-days";
import type { Frequency } from "@/engine/frequency";

type NewPayDate = { frequency: Frequency } & Record<
  "payDate" | "periodBegin" | "periodEnd",
  string
>;

/** Demo payrolls before this date are posted, whatever today's date is. */
export const FIRST_OPEN_DAY = "2026-12-01";

const BEFORE_A_HOLIDAY: Record<string, string> = {
  "2026-11": "2026-11-20",
  "2026-12": "2026-12-18",
};

function payDate(
  frequency: Frequency,
  day: string,
  periodBegin: string,
  periodEnd: string,
): NewPayDate {
  return { frequency, payDate: bankingDayOnOrBefore(day), periodBegin, periodEnd };
}

/** The pay dates of 2026-27 in all three frequencies, in order. */
export function payCalendar(): NewPayDate[] {
  const months = Array.from({ length: 12 }, (_, index) => addMonths("2026-09", index));
  const fridays = Array.from({ length: 26 }, (_, index) => addDays("2026-09-04", 14 * index));
  return [
    ...months.flatMap((month) => [
      payDate("6", BEFORE_A_HOLIDAY[month] ?? `${month}-25`, `${month}-01`, lastDayOf(month)),
      payDate("5", `${month}-15`, `${month}-01`, `${month}-15`),
      payDate("5", lastDayOf(month), `${month}-16`, lastDayOf(month)),
    ]),
    ...fridays.map((friday) => payDate("4", friday, addDays(friday, -19), addDays(friday, -6))),
  ].sort((a, b) => a.payDate.localeCompare(b.payDate));
}
