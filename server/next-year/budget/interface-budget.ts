import { indexBy } from "@/engine/collections";
import { formatAccountCode } from "@/engine/finance/account-code";
import { formatMoney, sum, ZERO } from "@/engine/money";
import { BUDGET_LEVELS, budgetTotals } from "@/engine/next-year/budget-totals";
import {
  NEXT_YEAR,
  NOT_WHOLE_BUDGET,
  nextYearsOf,
  seesWholeBudget,
} from "@/server/next-year/years";
import { newId, selectRows } from "@/server/platform/database/rows";
import { flag, option } from "@/server/platform/layouts/fields/choices";
import { defaulted } from "@/server/platform/layouts/layout";
import { type AnyPlanner, definePlanner } from "@/server/tools/planner";
import { isExtractStale } from "./staleness";
import { countUnextracted, extractedByAccount } from "./stored-extract";
import { budget } from "./tables";

export const interfaceBudget: AnyPlanner = definePlanner({
  name: "interface-budget",
  title: "Interface to the budget",
  about:
    "Puts the extract's totals into one level of next year's budget, in place of what is there. It adds missing accounts, and leaves locked ones alone.",
  aliases: ["HRS4400", "Interface NY Payroll to NY Budget"],
  home: NEXT_YEAR,
  year: "next",
  spansFrequencies: true,
  inputs: {
    level: defaulted("Budget level", option(BUDGET_LEVELS), { default: "requested" }),
    rounds: defaulted("Round each account to the dollar", flag(), { default: false }),
    usesCrosswalk: defaulted("Use the budget crosswalk", flag(), { default: false }),
  },
  async plan(scope, { values: { level, rounds, usesCrosswalk } }, plan) {
    plan.concerns(...nextYearsOf(scope));
    if (!(await seesWholeBudget(scope))) return plan.refuse("Frequencies", NOT_WHOLE_BUDGET);
    const extracted = await extractedByAccount(scope);
    if (extracted.length === 0)
      return plan.refuse("Budget extract", "It is empty. Extract the budget first.");
    const totals = budgetTotals(
      extracted,
      usesCrosswalk ? await selectRows(scope.db, "BudgetCrosswalk") : [],
      rounds,
    );
    plan.notes.push(`The extract comes to ${formatMoney(sum([...totals.values()]))}.`);
    const lacking = await countUnextracted(scope);
    if (lacking > 0) {
      plan.notes.push(
        `It lacks ${lacking.toLocaleString("en-US")} of next year's active records, so these amounts are short. The last interface must have every frequency, campus and employee.`,
      );
    }
    if (await isExtractStale(scope))
      plan.notes.push(
        "Next year's records have changed since it was made. Extract again to include that.",
      );

    const stored = indexBy(await budget.store.rows(scope, {}), ({ code }) => code);
    const chart = indexBy(await selectRows(scope.db, "Account"), ({ code }) => code);
    const blank = await budget.store.blank(scope, {});
    const emptied = [...stored.values()]
      .filter(({ interfaced }) => interfaced)
      .map(({ code }) => code);
    for (const code of [...new Set([...totals.keys(), ...emptied])].sort()) {
      const [before, total, label] = [
        stored.get(code),
        totals.get(code) ?? ZERO,
        formatAccountCode(code),
      ];
      if (before?.locked) {
        plan.notes.push(
          `${label} is locked, and keeps ${formatMoney(before[level])} in place of ${formatMoney(total)}.`,
        );
        continue;
      }
      const account = before ?? {
        ...blank,
        id: newId(),
        code,
        description: chart.get(code)?.description ?? null,
      };
      plan.put("BudgetAccount", label, before, {
        ...account,
        [level]: total.toFixed(2),
        interfaced: true,
      });
    }
  },
});
