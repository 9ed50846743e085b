import type { Decimal } from "decimal.js";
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
): { payments: Payment<Account>[]; warnings: Step[] } {
  const payments: Payment<Account>[] = [];
  const warnings: Step[] = [];
  let rest = net;
  for (const account of accounts) {
    const { amount, prenote, lastDigits } = account;
    if (prenote) warnings.push(step("warning.prenote", lastDigits));
    else if (amount?.gt(rest)) warnings.push(step("warning.deposit-skipped", lastDigits, amount));
    else if (amount?.gt(0)) {
      payments.push({ account, amount });
      rest = rest.minus(amount);
    }
  }
  if (rest.gt(0)) {
    const account = accounts.find(({ amount, prenote }) => amount === null && !prenote) ?? null;
    payments.push({ account, amount: rest });
  }
  return { payments, warnings };
}
