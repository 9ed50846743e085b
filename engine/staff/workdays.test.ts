import { expect, test } from "vitest";
import { countWeekdays, countWorkdays, datesFrom, isWorkday, markable } from "./workdays";

// Cypress-Fairbanks ISD's 2023-24 calendar, as Community Impact reported it on January 12, 2023.
const HOLIDAYS = [
  ["2023-09-04", "2023-09-04"],
  ["2023-11-20", "2023-11-24"],
  ["2023-12-22", "2024-01-04"],
  ["2024-01-15", "2024-01-15"],
  ["2024-03-11", "2024-03-15"],
  ["2024-03-29", "2024-03-29"],
  ["2024-05-27", "2024-05-27"],
].flatMap(([from, to]) => datesFrom(from, to).map((date) => [date, "holiday"]));

const cyFair = (...more) => ({
  beginDate: "2023-08-14",
  endDate: "2024-06-03",
  marked: new Map([...HOLIDAYS, ...more]),
});

test("Cy-Fair's teachers work 187 days", () => {
  expect(countWorkdays(cyFair())).toBe(187);
});

test("a span counts only the calendar's own days", () => {
  expect(countWorkdays(cyFair(), "2023-08-01", "2023-08-31")).toBe(14);
  expect(countWorkdays(cyFair(), "2023-11-01", "2023-11-30")).toBe(17);
  expect(countWorkdays(cyFair(), "2024-06-01", "2024-12-31")).toBe(1);
  expect(countWorkdays(cyFair(), "2024-07-01", "2024-07-31")).toBe(0);
});

test("in-service days are worked, and so is a Saturday that is marked", () => {
  const calendar = cyFair(["2023-08-14", "inService"], ["2023-08-19", "workday"]);
  expect(countWorkdays(calendar)).toBe(188);
  expect(isWorkday(calendar, "2023-08-20")).toBe(false);
});

test("a mark over a span takes only the days that it changes the meaning of", () => {
  const fridayToMonday = datesFrom("2026-12-21", "2026-12-18");
  expect(markable("holiday", fridayToMonday)).toEqual(["2026-12-18", "2026-12-21"]);
  expect(markable("inService", fridayToMonday)).toEqual(["2026-12-18", "2026-12-21"]);
  expect(markable("workday", fridayToMonday)).toEqual(["2026-12-19", "2026-12-20"]);
  expect(markable(null, fridayToMonday)).toHaveLength(4);
  expect(markable("inService", ["2026-12-19"])).toEqual(["2026-12-19"]);
  expect(markable("holiday", ["2026-12-19"])).toEqual([]);
});

test.each([
  // From a Monday to the Friday of its 42nd week.
  ["2026-08-10", "2027-05-28", 210],
  ["2026-08-10", "2026-08-17", 6],
  ["2026-08-08", "2026-08-09", 0],
  ["2026-08-10", "2026-07-01", 0],
])("from %s to %s there are %s weekdays", (from, to, count) => {
  expect(countWeekdays(from, to)).toBe(count);
});
