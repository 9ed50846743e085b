import type { Decimal } from "decimal.js";
import type { CalendarDate } from "@/engine/calendar-date";
import { type Step, step } from "@/engine/explanation/step";
import type { DepositAccount } from "./employee-input";

/** A direct deposit, or a paper check where there is no account. */
export interface Payment<Account> {
  account: Account | null;
  amount: Decimal;
}

/** Fixed deposits first, each whole or not at all. The rest goes to the account with no amount. */
export function splitNetPay<Account extends DepositAccount>(
  net: Decimal,
  accounts: readonly Account[],
  payDate: CalendarDate,
): { payments: Payment<Account>[]; warnings: Step[] } {
  const payments: Payment<Account>[] = [];
  const warnings: Step[] = [];
  let rest = net;
  for (const account of accounts) {
    const { amount, lastDigits } = account;
    const wait = whyWaiting(account, payDate);
    if (wait) warnings.push(wait);
    else if (amount?.gt(rest)) warnings.push(step("warning.deposit-skipped", lastDigits, amount));
    else if (amount?.gt(0)) {
      payments.push({ account, amount });
      rest = rest.minus(amount);
    }
  }
  if (rest.gt(0)) {
    const account = accounts.find((one) => one.amount === null && !whyWaiting(one, payDate));
    payments.push({ account: account ?? null, amount: rest });
  }
  return { payments, warnings };
}

function whyWaiting(
  { prenote, firstDepositDate, lastDigits }: DepositAccount,
  payDate: CalendarDate,
): Step | null {
  if (prenote) return step("warning.prenote", lastDigits);
  if (firstDepositDate && payDate < firstDepositDate) {
    return step("warning.prenote-too-recent", lastDigits, firstDepositDate);
  }
  return null;
}
