import { expect, test } from "vitest";
import { hasSalaryCap, isNewMember } from "./membership";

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
  expect(isNewMember(joined, month)).toBe(isNew);
});

test.each([
  ["1996-08-31", false],
  ["1996-09-01", true],
  [null, true],
])("someone who joined on %s has a salary cap: %s", (joined, capped) => {
  expect(hasSalaryCap(joined)).toBe(capped);
});
