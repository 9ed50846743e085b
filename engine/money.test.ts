import { Decimal } from "decimal.js";
import fc from "fast-check";
import { expect, test } from "vitest";
import { allocate, formatMoney, formatRate, sumBy, toCents } from "./money";

const split = (amount, weights) =>
  allocate(new Decimal(amount), weights, (weight) => new Decimal(weight));
const shown = (parts) => parts.map((part) => part.amount.toFixed(2));

test("1,000.10 split 50/25/25 gives the odd cent to the earlier of the tied parts", () => {
  expect(shown(split("1000.10", [50, 25, 25]))).toEqual(["500.05", "250.03", "250.02"]);
});

test("a negative amount splits as the mirror of the positive one", () => {
  expect(shown(split("-1000.10", [50, 25, 25]))).toEqual(["-500.05", "-250.03", "-250.02"]);
});

test("the parts of any split add up to the whole, each within a cent of its exact share", () => {
  const cents = fc.integer({ min: -99_999_999, max: 99_999_999 });
  const weights = fc.array(fc.integer({ min: 1, max: 1_000_000 }), { minLength: 1, maxLength: 9 });
  fc.assert(
    fc.property(cents, weights, (cents, weights) => {
      const amount = new Decimal(cents).div(100);
      const whole = weights.reduce((a, b) => a + b);
      const parts = split(amount, weights);
      expect(sumBy(parts, (part) => part.amount).eq(amount)).toBe(true);
      for (const part of parts) {
        expect(part.amount.minus(amount.times(part.item).div(whole)).abs().lt("0.01")).toBe(true);
      }
    }),
    { seed: 1 },
  );
});

test("half a cent rounds away from zero", () => {
  expect(toCents(new Decimal("14.025")).toFixed(2)).toBe("14.03");
  expect(toCents(new Decimal("-14.025")).toFixed(2)).toBe("-14.03");
});

test("amounts and rates read as people write them", () => {
  expect(["1234567.5", "-12", "0", "-0.001"].map(formatMoney)).toEqual([
    "$1,234,567.50",
    "-$12.00",
    "$0.00",
    "$0.00",
  ]);
  expect(formatRate("0.0825")).toBe("8.25%");
});
