import { Decimal } from "decimal.js";
import type { AccountCode } from "@/engine/finance/account-code";
import { balanceSheetAccount, fiscalYearOf, fundOf, withMask } from "@/engine/finance/account-code";
import type { JournalLine } from "@/engine/finance/journal";
import type { TrsRates } from "@/engine/law/texas";
import { allocate, sumBy, toCents, ZERO } from "@/engine/money";
import type { TrsAmounts } from "./reporting/split-pay";

export const ON_BEHALF_OBJECT = "6144";
const [REVENUE, GENERAL_FUND] = ["5831", "199"];

/**
 * What the state pays TRS for a member's month: its rate and its TRS-Care rate, which is a grant's
 * too, on pay that no grant bears, less what the district paid in its place. No source confirms this.
 */
export function onBehalf(amounts: TrsAmounts, { state, federalCare }: TrsRates): Decimal {
  const { federalPay = ZERO, statutoryMinimum = ZERO, newMember = ZERO } = amounts;
  const pay = (amounts.eligiblePay ?? ZERO).plus(amounts.performancePay ?? ZERO);
  const local = pay.minus(federalPay);
  const paidOnLocal = pay.isZero() ? ZERO : newMember.times(local).div(pay);
  return toCents(local.times(state.plus(federalCare)).minus(statutoryMinimum).minus(paidOnLocal));
}

export function onBehalfMask(inGeneralFund: boolean): string {
  return inGeneralFund
    ? `${GENERAL_FUND}XX${ON_BEHALF_OBJECT}00999X99000`
    : `XXXXX${ON_BEHALF_OBJECT}XXXXXXXXXXX`;
}

/** Equal expenditure and revenue in each fund (GASB 24). No cash moves. */
export function onBehalfLines(
  amount: Decimal,
  paidFrom: readonly { account: AccountCode; amount: string }[],
  inGeneralFund: boolean,
): JournalLine[] {
  const weightOf = (charge: { amount: string }) => new Decimal(charge.amount).abs();
  if (sumBy(paidFrom, weightOf).isZero()) return [];
  return allocate(amount, paidFrom, weightOf).flatMap(({ item, amount: share }) => {
    const account = withMask(item.account, onBehalfMask(inGeneralFund));
    const own = { fund: fundOf(account), fiscalYear: fiscalYearOf(account), object: REVENUE };
    return [
      { account, description: "TRS on-behalf", amount: share },
      {
        account: balanceSheetAccount(own),
        description: "TRS on-behalf revenue",
        amount: share.neg(),
      },
    ];
  });
}
