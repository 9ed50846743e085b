import { Decimal } from "decimal.js";
import { type AccountCode, fitsMask, withMask } from "@/engine/finance/account-code";
import { ZERO } from "@/engine/money";

export const BUDGET_LEVELS = {
  requested: "Requested",
  recommended: "Recommended",
  approved: "Approved",
} as const;

export interface CrosswalkRule {
  fromMask: string;
  toMask: string;
}

/** Where a crosswalk sends an account. Of the rules that fit it, the one with most digits wins. */
export function crosswalk(rules: readonly CrosswalkRule[]): (account: AccountCode) => AccountCode {
  const digitsIn = ({ fromMask }: CrosswalkRule) => fromMask.replaceAll("X", "").length;
  const ordered = rules.toSorted(
    (a, b) => digitsIn(b) - digitsIn(a) || (a.fromMask < b.fromMask ? -1 : 1),
  );
  return (account) => {
    const rule = ordered.find(({ fromMask }) => fitsMask(account, fromMask));
    return rule ? withMask(account, rule.toMask) : account;
  };
}

/** Each account's total, in order. Rounding comes last, so that it is at most 50 cents an account. */
export function budgetTotals(
  costs: readonly { account: AccountCode; amount: string }[],
  rules: readonly CrosswalkRule[],
  toDollars: boolean,
): Map<AccountCode, Decimal> {
  const sentTo = crosswalk(rules);
  const totals = new Map<AccountCode, Decimal>();
  for (const cost of costs) {
    const account = sentTo(cost.account);
    totals.set(account, (totals.get(account) ?? ZERO).plus(cost.amount));
  }
  return new Map(
    [...totals]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([account, total]) => [
        account,
        total.toDecimalPlaces(toDollars ? 0 : 2, Decimal.ROUND_HALF_UP),
      ]),
  );
}
