import { isDeepStrictEqual } from "node:util";
import { Decimal } from "decimal.js";
import { isExpenditure } from "@/engine/finance/account-code";
import { allocate } from "@/engine/money";
import { isWhole } from "@/engine/positions/funding";
import { costOf, standingOf } from "@/engine/positions/position";
import type { Funding, Position } from "./stores";

// What holds for a position whether it is typed, imported, filled or copied.

type Fault<Key> = readonly [column: Key, message: string];

const SPANS = [
  ["beginDate", "endDate"],
  ["beginDate", "payoffDate"],
  ["authorizedFrom", "authorizedUntil"],
] as const;

const PAIRS = [
  ["supervisorNumber", "supervisorBillet"],
  ["attachedNumber", "attachedBillet"],
] as const;

type Checked = (typeof SPANS | typeof PAIRS)[number][number];

export function* positionFaults(
  position: Partial<Pick<Position, Checked>>,
): Iterable<Fault<Checked>> {
  for (const [first, last] of SPANS) {
    const [from, to] = [position[first], position[last]];
    if (from && to && to < from)
      yield [last, "This is before the begin date. Correct one of them."];
  }
  for (const [number, billet] of PAIRS) {
    if (position[number] && position[billet] === null)
      yield [billet, "A position is named by its number and its billet. Enter the billet too."];
  }
}

export function isPrimary(position: Position): boolean {
  return !!position.primary && position.type === "regular" && standingOf(position) === "filled";
}

/** The position as changed. Whatever changes is no longer in its occupant's job. */
export function changed(before: Position, changes: Partial<Position>): Position {
  const after = { ...before, ...changes };
  return isDeepStrictEqual(before, after) ? before : { ...after, movedOn: null };
}

export function whyNotChargeable(account: string): string | undefined {
  return isExpenditure(account)
    ? undefined
    : "Pay is charged to objects in the 6000s. Choose an expenditure account.";
}

export function whyNotWhole(percent: Decimal): string | undefined {
  return isWhole(percent)
    ? undefined
    : `This position's accounts add up to ${percent.toFixed()}%. Make them add up to 100%.`;
}

/** What each account bears of the position's cost. */
export function amountsOf<Charged extends Pick<Funding, "percent">>(
  position: Parameters<typeof costOf>[0],
  rows: readonly Charged[],
): { item: Charged; amount: Decimal }[] {
  if (!rows.some(({ percent }) => Number(percent) > 0)) return [];
  return allocate(costOf(position), rows, ({ percent }) => new Decimal(percent ?? 0));
}
