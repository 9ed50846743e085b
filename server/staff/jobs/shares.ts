import { Decimal } from "decimal.js";
import { atLeastZero, sumBy } from "@/engine/money";
import type { Draft } from "@/server/platform/tables/table";
import type { Distribution } from "./distribution-table";

/** The rows that share one amount: a job's pay, its statutory minimum, or one extra duty. */
export interface Split {
  rows: Distribution[];
  /** Null where the amount is not known ahead, as for hourly pay. */
  whole: Decimal | null;
  byAmount: boolean;
}

const STORED_PLACES = 9;
const TYPED_PLACES = 3;

/** Turns what was typed into percents, which alone are stored. The last blank row takes the rest. */
export function fillShares(
  draft: Draft<Distribution>,
  { rows, whole, byAmount }: Split,
  amountsBefore: ReadonlyMap<string, Decimal>,
): void {
  const column = byAmount ? "amount" : "percent";
  const isTyped = (row: Distribution) => column in draft.typed(row) || !draft.before(row);
  if (!rows.some(isTyped)) return;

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
  const shares = given.map(
    (share, at) => share ?? (at === given.lastIndexOf(null) ? rest : new Decimal(0)),
  );
  const percents = shares.map((share) => share.times(100).div(all).toDecimalPlaces(STORED_PLACES));
  const slack = sumBy(shares, (share) => share).eq(all)
    ? Decimal.sub(
        100,
        sumBy(percents, (one) => one),
      )
    : 0;
  for (const [at, row] of rows.entries()) {
    row.percent = Decimal.add(percents[at] ?? 0, at === 0 ? slack : 0).toFixed(STORED_PLACES);
  }
}
