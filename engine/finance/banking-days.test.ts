import { expect, test } from "vitest";
import { addDays, weekdayOf } from "@/engine/calendar-date";
import { addBankingDays, bankingDayOnOrBefore, isBankingDay } from "./banking-days";

// The Federal Reserve's published schedule, less the holidays that fall on a Saturday.
test.each([
  [2026, "01-01 01-19 02-16 05-25 06-19 09-07 10-12 11-11 11-26 12-25"],
  [2027, "01-01 01-18 02-15 05-31 07-05 09-06 10-11 11-11 11-25"],
])("the weekdays closed in %i", (year, expected) => {
  const days = Array.from({ length: 365 }, (_, at) => addDays(`${year}-01-01`, at));
  const closed = days.filter((day) => weekdayOf(day) % 6 !== 0 && !isBankingDay(day));
  expect(closed.map((day) => day.slice(5)).join(" ")).toBe(expected);
});

test.each([
  ["2026-12-18", "2026-12-18"],
  ["2026-12-20", "2026-12-18"],
  ["2026-12-27", "2026-12-24"],
  ["2026-07-04", "2026-07-03"],
  ["2027-07-05", "2027-07-02"],
])("the banking day on or before %s is %s", (date, expected) => {
  expect(bankingDayOnOrBefore(date)).toBe(expected);
});

test.each([
  ["2026-12-23", 3, "2026-12-29"],
  ["2026-12-26", 1, "2026-12-28"],
  ["2027-01-04", -2, "2026-12-30"],
  ["2026-12-26", 0, "2026-12-26"],
])("%s and %i banking days is %s", (date, days, expected) => {
  expect(addBankingDays(date, days)).toBe(expected);
});
