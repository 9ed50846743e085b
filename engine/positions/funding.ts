import { Decimal } from "decimal.js";
import { sum, sumBy } from "@/engine/money";

/** Three thirds, each cut to a file's five decimals of a fraction, miss 100 by a thousandth. */
const TOLERANCE = "0.01";

export function isWhole(percent: Decimal): boolean {
  return percent.minus(100).abs().lte(TOLERANCE);
}

/** Whether a position's shares are written as fractions, with 1 for the whole. */
export function areFractions(shares: readonly string[]): boolean {
  return isWhole(sumBy(shares, (share) => share).times(100));
}

const JOB_PLACES = 9;

/** Each weight's percent of them all. The running total is rounded, so they make exactly 100. */
export function asPercents<Item>(
  items: readonly Item[],
  weightOf: (item: Item) => Decimal.Value,
): { item: Item; percent: string }[] {
  const weights = items.map((item) => new Decimal(weightOf(item)));
  const upTo = (count: number) =>
    sum(weights.slice(0, count)).times(100).div(sum(weights)).toDecimalPlaces(JOB_PLACES);
  return items.map((item, at) => ({
    item,
    percent: upTo(at + 1)
      .minus(upTo(at))
      .toFixed(JOB_PLACES),
  }));
}
