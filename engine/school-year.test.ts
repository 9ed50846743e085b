import { expect, test } from "vitest";
import { firstMonthOfTrsYear, formatSchoolYear, trsYearOf } from "./school-year";

test.each([
  ["2026-08-31", 2026],
  ["2026-09-01", 2027],
  ["2026-12", 2027],
  ["2027-01", 2027],
])("%s is in TRS year %i", (when, year) => {
  expect(trsYearOf(when)).toBe(year);
});

test.each([
  [2027, "2026-09", "2026-27"],
  [2000, "1999-09", "1999-00"],
])("TRS year %i begins in %s and is written %s", (year, firstMonth, written) => {
  expect([firstMonthOfTrsYear(year), formatSchoolYear(year)]).toEqual([firstMonth, written]);
});
