import { groupBy, indexBy } from "@/engine/collections";
import { formatAccountCode, fundOf } from "@/engine/finance/account-code";
import { sumBy } from "@/engine/money";
import { budgetTotals, crosswalk } from "@/engine/next-year/budget-totals";
import { NOT_WHOLE_BUDGET, nextSchoolYear, seesWholeBudget } from "@/server/next-year/years";
import { byText } from "@/server/payroll/run/load-work";
import { can } from "@/server/platform/access/actor";
import { Prisma } from "@/server/platform/database/generated/client";
import { type Row, selectRows } from "@/server/platform/database/rows";
import type { Scope } from "@/server/platform/database/scope";
import { flag } from "@/server/platform/layouts/fields/choices";
import { column, type Group } from "@/server/platform/reports/columns";
import { defineReport, type ReportDefinition } from "@/server/platform/reports/define-report";
import { parameter } from "@/server/platform/reports/parameters";
import type { ReportSummary } from "@/server/platform/reports/report";
import { schoolYear } from "@/server/staff/service-records/school-year-field";
import { loadExtracted } from "./extract-reports";
import { extractedByAccount } from "./stored-extract";
import { budget } from "./tables";

type Account = Row<"BudgetAccount">;

function inFunds<Item extends { code: string }>(items: Item[]): Group<Item>[] {
  const funds = groupBy(items.sort(byText(({ code }) => code)), ({ code }) => fundOf(code));
  return [...funds].map(([fund, own]) => ({ heading: `Fund ${fund}`, items: own }));
}

const WITHHELD = { groups: [], whenEmpty: NOT_WHOLE_BUDGET };

const CODE = column.text<{ code: string }>("Account", 2.6, ({ code }) => formatAccountCode(code));

export const budgetReport: ReportDefinition = defineReport({
  name: "budget",
  title: "Payroll budget",
  about: "A year's budget at each level. Its CSV file is the export for a finance system.",
  group: "nextYear",
  permission: "payroll.view",
  parameters: { schoolYear: parameter("School year", schoolYear(), nextSchoolYear) },
  columns: [
    CODE,
    column.text<Account>("Description", 3, ({ description }) => description),
    column.amount<Account>("Requested", 1.3, ({ requested }) => requested),
    column.amount<Account>("Recommended", 1.3, ({ recommended }) => recommended),
    column.amount<Account>("Approved", 1.3, ({ approved }) => approved),
    column.text<Account>("Locked", 0.7, ({ locked }) => (locked ? "Y" : "N")),
  ],
  async build(scope, chosen) {
    if (!(await seesWholeBudget(scope))) return WITHHELD;
    const rows = await selectRows(
      scope.db,
      "BudgetAccount",
      Prisma.sql`"schoolYear" = ${chosen.schoolYear}`,
    );
    return { groups: inFunds(rows), whenEmpty: "This year has no budget." };
  },
});

type Interfaced = { code: string; total: string; account: Account | undefined };

export const interfaceSummary: ReportDefinition = defineReport({
  name: "budget-interface",
  title: "Budget interface summary",
  about: "The extract's total for each account, beside what the budget holds.",
  aliases: ["HRS4400"],
  group: "nextYear",
  permission: "payroll.view",
  parameters: {
    rounds: parameter("Round to the dollar", flag(), () => false),
    crosswalk: parameter("Use the crosswalk", flag(), () => false),
  },
  columns: [
    CODE,
    column.amount<Interfaced>("Extract", 1.3, ({ total }) => total),
    column.amount<Interfaced>("Requested", 1.3, ({ account }) => account?.requested),
    column.amount<Interfaced>("Recommended", 1.3, ({ account }) => account?.recommended),
    column.amount<Interfaced>("Approved", 1.3, ({ account }) => account?.approved),
    column.text<Interfaced>("Note", 1.8, ({ account }) =>
      account ? (account.locked ? "Locked" : "") : "Not in the budget yet",
    ),
  ],
  async build(scope, chosen) {
    if (!(await seesWholeBudget(scope))) return WITHHELD;
    const rules = chosen.crosswalk ? await selectRows(scope.db, "BudgetCrosswalk") : [];
    const accounts = indexBy(await budget.store.rows(scope, {}), ({ code }) => code);
    const totals = [...budgetTotals(await extractedByAccount(scope), rules, chosen.rounds)];
    return {
      groups: inFunds(
        totals.map(([code, total]) => ({
          code,
          total: total.toFixed(2),
          account: accounts.get(code),
        })),
      ),
      summaries:
        rules.length > 0 && can(scope, "pay.view") ? await movedBy(scope, crosswalk(rules)) : [],
      whenEmpty: "The budget has not been extracted.",
    };
  },
});

/** Whose costs the crosswalk moves, under each pair of accounts. */
async function movedBy(
  scope: Scope,
  sentTo: (account: string) => string,
): Promise<ReportSummary[]> {
  const moved = (await loadExtracted(scope)).flatMap(({ costs, employeeNumber, employeeName }) =>
    costs
      .filter(({ account }) => sentTo(account) !== account)
      .map((cost) => ({ ...cost, label: `${employeeNumber} ${employeeName}`.trim() })),
  );
  return [...groupBy(moved, ({ account }) => account)]
    .sort(byText(([account]) => account))
    .map(([account, own]) => ({
      title: `${formatAccountCode(account)} to ${formatAccountCode(sentTo(account))}`,
      figures: [...groupBy(own, ({ label }) => label)]
        .sort(byText(([label]) => label))
        .map(([label, costs]) => ({
          label,
          amount: sumBy(costs, ({ amount }) => amount).toFixed(2),
        })),
    }));
}
