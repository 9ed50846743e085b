import { expect, test } from "vitest";
import { benefitLimits, deferralLimits, fica, withholding } from "./federal";

const figuresOf = (topic, year) => Object.values(topic.editions[year].figures).map(Number);

test.each([
  // Year, wage base, deferrals with the catch-ups at 50 and at 60, family HSA, dependent care.
  [2024, 168600, [23000, 7500, 7500], 8300, 5000],
  [2025, 176100, [23500, 7500, 11250], 8550, 5000],
  [2026, 184500, [24500, 8000, 11250], 8750, 7500],
  [2027, 192300, [25500, 8500, 11750], 9000, 7500],
])("the rates and limits of %i", (year, wageBase, deferrals, healthSavings, dependentCare) => {
  expect(figuresOf(fica, year)).toEqual([0.062, 0.062, wageBase, 0.0145, 0.009, 200000]);
  expect(figuresOf(deferralLimits, year)).toEqual(deferrals);
  expect(figuresOf(benefitLimits, year)).toEqual([healthSavings, 1000, dependentCare]);
});

test.each([2024, 2025, 2026, 2027])(
  "each bracket of %i begins where the one before ends",
  (year) => {
    const { standard, multipleJobs } = withholding.editions[year].figures;
    for (const brackets of [...Object.values(standard), ...Object.values(multipleJobs)]) {
      // The IRS rounds this one table's half-dollar bounds.
      const slack = brackets === multipleJobs.single ? 0.18 : 0;
      expect(brackets.map(({ rate }) => Number(rate))).toEqual([
        0, 0.1, 0.12, 0.22, 0.24, 0.32, 0.35, 0.37,
      ]);
      expect([Number(brackets[0].atLeast), Number(brackets[0].base)]).toEqual([0, 0]);
      for (const [at, next] of brackets.slice(1).entries()) {
        const { atLeast, base, rate } = brackets[at];
        const chained = base.plus(rate.times(next.atLeast.minus(atLeast)));
        expect(next.base.minus(chained).abs().toNumber()).toBeLessThanOrEqual(slack);
      }
    }
  },
);
