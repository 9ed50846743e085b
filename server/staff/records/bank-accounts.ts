import { lastDigitsOf } from "@/engine/finance/bank-account";
import { BANK_ACCOUNT_TYPES } from "@/engine/staff/codes";
import type { Batch } from "@/server/platform/change-sets/change";
import type { RowStore } from "@/server/platform/change-sets/row-store";
import type { Row } from "@/server/platform/database/rows";
import type { Scope } from "@/server/platform/database/scope";
import { choice, flag } from "@/server/platform/layouts/fields/choices";
import { bankAccountNumber } from "@/server/platform/layouts/fields/codes";
import { amount } from "@/server/platform/layouts/fields/numbers";
import { optional, required } from "@/server/platform/layouts/layout";
import { passing } from "@/server/platform/tables/columns";
import { reference } from "@/server/platform/tables/references";
import { model } from "@/server/platform/tables/store";
import { defineTable, type Table } from "@/server/platform/tables/table";
import { banks } from "@/server/tables/banks";
import { announcingDeposits } from "./deposit-notices";
import { PAY } from "./kinds";

type BankAccount = Row<"BankAccount">;

/** More than this is an account number in the wrong cell, which would be kept unencrypted. */
export const LARGEST_DEPOSIT = 99_999;

/** Only one account may take the rest even for a moment, so the one that gives that up goes first. */
export function restLast<Store extends RowStore>(plain: Store): Store {
  return {
    ...plain,
    async write(scope: Scope, batch: Batch) {
      if (batch.operation !== "change") return plain.write(scope, batch);
      for (const takesRest of [false, true]) {
        const changes = batch.changes.filter(({ after }) => (after?.amount === null) === takesRest);
        if (changes.length > 0) await plain.write(scope, { ...batch, changes });
      }
    },
  };
}

const store = restLast(
  announcingDeposits(model("BankAccount", { fresh: { type: "checking", prenote: true } })),
);

export const bankAccounts: Table<BankAccount> = defineTable({
  ...PAY,
  name: "bank-accounts",
  title: "Direct deposit",
  noun: "bank account",
  about: "The accounts that net pay goes to.",
  store,
  key: ["bankId", "type", "numberHash"],
  columns: {
    bankId: required("Bank", reference(banks)),
    number: passing(required("Account number", bankAccountNumber())),
    type: required("Account type", choice(BANK_ACCOUNT_TYPES)),
    amount: optional("Amount", amount(), { help: "Leave one blank, to take the rest." }),
    prenote: optional("Prenote", flag(), {
      help: "The account gets no money until the prenote file, or you, clear this.",
    }),
  },
  fill({ scope: { vault }, edited, before, typed, entered }) {
    for (const account of edited) {
      const number = `${typed(account).number ?? ""}`;
      if (number && vault.hash(number) !== account.numberHash) {
        account.numberSealed = vault.seal(number);
        account.numberHash = vault.hash(number);
        account.lastDigits = lastDigitsOf(number);
      }
      if (Number(account.amount) === 0) account.amount = null;
      const was = before(account) ?? account;
      const isAnother = (["bankId", "type", "numberHash"] as const).some(
        (key) => was[key] !== account[key],
      );
      if (isAnother && !entered(account, "prenote")) account.prenote = true;
    }
  },
  *check({ amount }) {
    if (Number(amount) <= LARGEST_DEPOSIT) return;
    yield ["amount", "This is more than a paycheck deposits. Is it the account number?"];
  },
  review({ rows, edited, fault }) {
    const takers = rows.filter(({ amount }) => amount === null);
    if (takers.length > 1) {
      for (const account of takers.filter((one) => edited.includes(one))) {
        fault(account, "amount", "Only one account can take the rest. Give the others an amount.");
      }
    }
    const last = edited.at(-1) ?? rows.at(-1);
    if (last && takers.length === 0)
      fault(last, "amount", "One account must take the rest. Leave its amount blank.");
  },
  annotate:
    () =>
    ({ lastDigits }) => ({
      hints: { number: lastDigits ? `••••${lastDigits}` : "", amount: "The rest" },
    }),
});
