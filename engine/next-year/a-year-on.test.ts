import { expect, test } from "vitest";
import { aYearOn } from "./a-year-on";

test.each([
  ["2026-08-10", "2027-08-09"],
  ["2026-07-01", "2027-07-01"],
  ["2027-06-30", "2028-06-30"],
  ["2027-02-28", "2028-02-29"],
])("%s becomes %s", (date, next) => {
  expect(aYearOn(date)).toBe(next);
});
