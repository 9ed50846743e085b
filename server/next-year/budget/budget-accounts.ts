import { indexBy } from "@/engine/collections";
import { type AccountCode, formatAccountCode, withFiscalYear } from "@/engine/finance/account-code";
import { frequencyOf, isNextYear } from "@/engine/frequency";
import { nextSchoolYear } from "@/server/next-year/years";
import type { Plan } from "@/server/platform/change-sets/plan";
import { newId, selectRows } from "@/server/platform/database/rows";
import type { Scope } from "@/server/platform/database/scope";
import { found } from "@/server/platform/refusals";
import { budget, budgetedCodes } from "./tables";

/** Gives next year's account for one of this year's, and adds it to the chart and the budget if they lack it. */
export async function budgetAccountsFor(
  scope: Scope,
  plan: Plan,
  fiscalYear: string | null,
): Promise<(accountId: string) => string> {
  const chart = await selectRows(scope.db, "Account");
  const [byId, byCode] = [indexBy(chart, ({ id }) => id), indexBy(chart, ({ code }) => code)];
  const budgeted = await budgetedCodes(scope);
  const blank = await budget.store.blank(scope, {});
  return (accountId) => {
    const own = found(byId.get(accountId), "account");
    const code = fiscalYear ? withFiscalYear(own.code, fiscalYear) : own.code;
    const label = formatAccountCode(code);
    const account =
      byCode.get(code) ?? plan.put("Account", label, undefined, { ...own, id: newId(), code });
    byCode.set(code, account);
    plan.name(account.id, label);
    if (!budgeted.has(code))
      plan.add("BudgetAccount", label, {
        ...blank,
        id: newId(),
        code,
        description: account.description,
      });
    budgeted.add(code);
    return account.id;
  };
}

/** Until next year's budget has an account, the chart stands in for it. */
export async function isOutsideBudget(
  scope: Scope,
  frequency: string,
  code: AccountCode,
): Promise<boolean> {
  if (!isNextYear(frequencyOf(frequency))) return false;
  const schoolYear = await nextSchoolYear(scope);
  const has = (where: { code?: string }) =>
    scope.db.budgetAccount.findFirst({ where: { schoolYear, ...where } });
  return !(await has({ code })) && !!(await has({}));
}
