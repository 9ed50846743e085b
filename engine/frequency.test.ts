import { expect, test } from "vitest";
import { formatFrequency, frequencyOf, isNextYear, periodsPerYear } from "./frequency";

test.each([
  ["4", "4 Biweekly", 26, false],
  ["5", "5 Semimonthly", 24, false],
  ["6", "6 Monthly", 12, false],
  ["D", "D Biweekly", 26, true],
  ["E", "E Semimonthly", 24, true],
  ["F", "F Monthly", 12, true],
])("frequency %s is %s, with %i periods", (code, shown, periods, nextYear) => {
  const frequency = frequencyOf(code);
  expect([formatFrequency(code), periodsPerYear(frequency), isNextYear(frequency)]).toEqual([
    shown,
    periods,
    nextYear,
  ]);
});

test.each(["7", "d", ""])("%j is no frequency", (code) => {
  expect(() => frequencyOf(code)).toThrow("is not a pay frequency");
});
