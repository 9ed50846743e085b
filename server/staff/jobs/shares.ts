import { Decimal } from "decimal.js";
import { allocate, atLeastZero, sum, sumBy, toCents, ZERO } from "@/engine/money";
import type { Draft } from "@/server/platform/tables/table";
import type { Distribution } from "./distribution-table";

/** The rows that share one amount: a job's pay, its statutory minimum, or one extra duty. */
export interface Split {
  rows: Distribution[];
  /** Null where the amount is not known ahead, as for hourly pay. */
  whole: Decimal | null;
  byAmount: boolean;
  /** Whether its amounts stay as they are when the whole changes, and must be made to add up again. */
  keepsAmounts?: boolean;
}

const STORED_PLACES = 9;
const TYPED_PLACES = 3;

/** Turns what was typed into percents, which alone are stored. The last blank row takes the rest. */
export function fillShares(
  draft: Draft<Distribution>,
  { rows, whole, byAmount, keepsAmounts }: Split,
  amountsBefore: ReadonlyMap<string, Decimal>,
): void {
  const column = byAmount ? "amount" : "percent";
  const isTyped = (row: Distribution) => column in draft.typed(row) || !draft.before(row);
  // An amount that is entered again is meant to stay, although the total has changed.
  if (
    !keepsAmounts &&
    !rows.some((row) => isTyped(row) || (byAmount && draft.entered(row, column)))
  )
    return;

  const all = byAmount && whole ? whole : new Decimal(100);
  const given = rows.map((row): Decimal | null => {
    const typed = draft.typed(row)[column];
    if (isTyped(row)) return typed ? new Decimal(`${typed}`) : null;
    // A share that was entered as an amount has more decimals than are shown.
    return byAmount
      ? (amountsBefore.get(row.id) ?? null)
      : new Decimal(row.percent).toDecimalPlaces(TYPED_PLACES);
  });
  const rest = atLeastZero(all.minus(sumBy(given, (share) => share ?? 0)));
  const shares = given.map((share, at) => share ?? (at === given.lastIndexOf(null) ? rest : ZERO));
  setPercents(rows, shares, all);
}

/** Rounding the running total, and not each share, makes thirds add up to exactly 100%. */
export function setPercents(rows: Distribution[], shares: Decimal[], all: Decimal): void {
  const upTo = (count: number) =>
    sum(shares.slice(0, count)).times(100).div(all).toDecimalPlaces(STORED_PLACES);
  for (const [at, row] of rows.entries()) {
    row.percent = upTo(at + 1)
      .minus(upTo(at))
      .toFixed(STORED_PLACES);
  }
}

/** What each row bears. While the percents do not add up, neither do these. */
export function amountsOf({ rows, whole }: Split): [id: string, amount: Decimal][] {
  const percentOf = (row: Distribution) => new Decimal(row.percent ?? 0);
  if (!whole) return [];
  if (sumBy(rows, percentOf).eq(100))
    return allocate(whole, rows, percentOf).map(({ item, amount }) => [item.id, amount]);
  return rows.map((row) => [row.id, toCents(whole.times(percentOf(row)).div(100))]);
}
