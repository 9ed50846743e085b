import { indexBy } from "@/engine/collections";
import {
  type AccountCode,
  formatAccountCode,
  fundOf,
  isExpenditure,
} from "@/engine/finance/account-code";
import { isNextYear } from "@/engine/frequency";
import { accounts, funds } from "@/server/finance/tables";
import { budget, budgetedCodes } from "@/server/next-year/budget/tables";
import { newId, type Row } from "@/server/platform/database/rows";
import { flag } from "@/server/platform/layouts/fields/choices";
import { type Column, defaulted } from "@/server/platform/layouts/layout";
import type { Update } from "./update";

const ADDS = "Add missing accounts to the chart";

export const ADDS_ACCOUNTS: Column<boolean> = defaulted(ADDS, flag(), {
  default: false,
  help: "In next year, to its budget too. Otherwise the preview names them, and cannot be applied.",
});

/** The chart of accounts, for an update that works out account codes. */
export interface Chart {
  /** `description` is for an account that has to be added. */
  idOf(code: AccountCode, whose: string, description: string | null): string;
  /** Adds, or refuses, each account that the planned rows need and the chart cannot give. */
  settle(): void;
}

export async function openChart(update: Update, addsAccounts: boolean): Promise<Chart> {
  const { scope, plan } = update;
  const stored = indexBy(await accounts.store.rows(scope, {}), ({ code }) => code);
  const knownFunds = new Set((await funds.store.rows(scope, {})).map(({ code }) => code));
  const budgeted = isNextYear(update.frequency) ? await budgetedCodes(scope) : new Set();
  const lacksBudget = (code: AccountCode) => budgeted.size > 0 && !budgeted.has(code);
  const unbudgeted = await budget.store.blank(scope, {});
  const wanted = new Map<AccountCode, { account: Row<"Account">; whose: string }>();

  function problemWith({ code, active }: Row<"Account">): string | null {
    if (!isExpenditure(code)) return "Pay is charged to objects in the 6000s, and this is not one.";
    if (!active) return `It is inactive. Make it active in ${accounts.title}.`;
    if (lacksBudget(code) && !addsAccounts)
      return `It is not in next year's budget. Add it there, or tick "${ADDS}".`;
    if (stored.has(code)) return null;
    if (!knownFunds.has(fundOf(code))) {
      return `Fund ${fundOf(code)} is not in the table ${funds.title}. Add it there first.`;
    }
    return addsAccounts ? null : `It is not in the chart. Add it there, or tick "${ADDS}".`;
  }

  return {
    idOf(code, whose, description) {
      const use = wanted.get(code) ?? {
        account: stored.get(code) ?? { id: newId(), code, description, active: true },
        whose,
      };
      wanted.set(code, use);
      return use.account.id;
    },
    settle() {
      for (const [code, { account, whose }] of [...wanted].sort(([a], [b]) => (a < b ? -1 : 1))) {
        if (!update.referred.has(account.id)) continue;
        const [name, problem] = [formatAccountCode(code), problemWith(account)];
        plan.name(account.id, name);
        if (problem) plan.refuse(name, `${problem} The first to need it is ${whose}.`);
        else if (!stored.has(code)) update.put(accounts, name, undefined, account);
        if (!problem && lacksBudget(code))
          plan.add("BudgetAccount", name, {
            ...unbudgeted,
            id: newId(),
            code,
            description: account.description,
          });
      }
    },
  };
}
