import { expect, test } from "vitest";
import { firstMonthOfTrsYear, formatSchoolYear, schoolYearOf, trsYearOf } from "./school-year";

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

// The two examples that ASCENDER publishes for its First Pay Date of School Year.
test.each([
  ["2023-08-25", 2024, 2023],
  ["2023-09-25", 2024, 2024],
])("a first pay date of %s is in school year %s and TRS year %s", (first, school, trs) => {
  expect([schoolYearOf(first, first), trsYearOf(first)]).toEqual([school, trs]);
});

test.each([
  ["2023-08-24", "2023-08-25", 2023],
  ["2024-07-25", "2023-08-25", 2024],
  ["2023-08-25", "2023-09-25", 2023],
  ["2024-08-23", "2023-09-25", 2024],
  ["2026-07-15", "2026-07-15", 2027],
  ["2026-08-31", null, 2026],
  ["2026-09-01", null, 2027],
])("%s, with a first pay date of %s, is in %s", (payDate, first, year) => {
  expect(schoolYearOf(payDate, first)).toBe(year);
});

test.each([
  // August 25, 2024 is a Sunday, so that payday comes on the Friday before.
  ["2024-08-23", 2025],
  ["2024-08-09", 2024],
  ["2022-08-25", 2023],
  ["2022-07-25", 2022],
  ["2027-01-25", 2027],
])("years around a first pay date of 2023-08-25 follow it: %s is in %s", (payDate, year) => {
  expect(schoolYearOf(payDate, "2023-08-25")).toBe(year);
});
