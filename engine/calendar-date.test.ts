import { expect, test } from "vitest";
import {
  addDays,
  addMonths,
  dateFromParts,
  daysBetween,
  formatDate,
  formatMonth,
  fromUtcMidnight,
  lastDayOf,
  monthNumberOf,
  monthOf,
  toUtcMidnight,
  weekdayOf,
  yearOf,
} from "./calendar-date";

test.each([
  [2026, 12, 18, "2026-12-18"],
  [2024, 2, 29, "2024-02-29"],
  [2026, 2, 29, null],
  [2100, 2, 29, null],
  [2026, 4, 31, null],
  [2026, 13, 1, null],
  [2026, 1, 0, null],
  [26, 1, 1, null],
  [Number.NaN, 1, 1, null],
])("year %d, month %d, day %d is %s", (year, month, day, date) => {
  expect(dateFromParts(year, month, day)).toBe(date);
});

test.each([
  ["2026-12-31", 1, "2027-01-01"],
  ["2024-02-28", 2, "2024-03-01"],
  ["2026-03-01", -1, "2026-02-28"],
  // Texas changes its clocks in each of these.
  ["2026-03-07", 2, "2026-03-09"],
  ["2026-10-31", 2, "2026-11-02"],
])("%s and %i days is %s", (from, days, to) => {
  expect(addDays(from, days)).toBe(to);
  expect(daysBetween(from, to)).toBe(days);
});

test.each([
  ["2026-12", 1, "2027-01", "2027-01-31"],
  ["2026-01", -2, "2025-11", "2025-11-30"],
  ["2023-01", 13, "2024-02", "2024-02-29"],
])("%s and %i months is %s, which ends on %s", (from, months, month, lastDay) => {
  expect(addMonths(from, months)).toBe(month);
  expect(lastDayOf(month)).toBe(lastDay);
});

test("a date gives up its parts", () => {
  const date = "2026-12-18";
  expect([yearOf(date), monthOf(date), monthNumberOf(date), weekdayOf(date)]).toEqual([
    2026,
    "2026-12",
    12,
    5,
  ]);
});

test("a date goes to the database and back as midnight UTC", () => {
  expect(toUtcMidnight("2026-11-02").toISOString()).toBe("2026-11-02T00:00:00.000Z");
  expect(fromUtcMidnight(new Date(Date.UTC(2026, 10, 2)))).toBe("2026-11-02");
});

test("dates and months read as Americans write them", () => {
  expect([formatDate("2027-01-05"), formatMonth("2027-01")]).toEqual([
    "01/05/2027",
    "January 2027",
  ]);
});
