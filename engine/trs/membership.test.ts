import { expect, test } from "vitest";
import { hasSalaryCap, isNewMember, ninetiethDay } from "./membership";

test.each([
  // Day 90 is October 31.
  ["2026-08-03", "2026-08", true],
  ["2026-08-03", "2026-10", true],
  ["2026-08-03", "2026-11", false],
  // Day 90 is November 1.
  ["2026-08-04", "2026-11", true],
  ["2026-08-04", "2026-12", false],
  ["2026-11-16", "2027-02", true],
  [null, "2026-11", false],
])("someone who joined on %s is new in %s: %s", (joined, month, isNew) => {
  expect(isNewMember({ trsBeginDate: joined, trsNewMemberEnd: null }, month)).toBe(isNew);
});

test.each([
  // 29 days of August, 30 of September and 31 of October.
  ["2026-08-03", "2026-10-31"],
  // 31 days of December, 31 of January and 28 of a February that has 29.
  ["2027-12-01", "2028-02-28"],
])("the 90th day from %s is %s", (joined, day) => {
  expect(ninetiethDay(joined)).toBe(day);
});

test.each([
  ["2026-08-03", "2026-09-15", "2026-09", true],
  ["2026-08-03", "2026-09-15", "2026-10", false],
  ["2026-08-03", "2026-11-01", "2026-11", true],
  [null, "2026-11-01", "2026-11", true],
])("joined on %s, with an entered end of %s, is new in %s: %s", (joined, end, month, isNew) => {
  expect(isNewMember({ trsBeginDate: joined, trsNewMemberEnd: end }, month)).toBe(isNew);
});

test.each([
  ["1996-08-31", false],
  ["1996-09-01", true],
  [null, true],
])("someone who joined on %s has a salary cap: %s", (joined, capped) => {
  expect(hasSalaryCap(joined)).toBe(capped);
});
