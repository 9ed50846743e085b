import { Decimal } from "decimal.js";

/** A percent is of the figure before the amount is added. */
export interface TableRaise {
  percent: Decimal.Value;
  amount: Decimal.Value;
  /** The decimal places to round to, half up. */
  places: number;
}

export function raiseFigure(
  figure: Decimal.Value,
  { percent, amount, places }: TableRaise,
): Decimal {
  return Decimal.mul(figure, percent)
    .div(100)
    .plus(figure)
    .plus(amount)
    .toDecimalPlaces(places, Decimal.ROUND_HALF_UP);
}
