import { groupBy } from "@/engine/collections";
import { fitsMask, formatAccountCode, fundOf } from "@/engine/finance/account-code";
import type { Frequency } from "@/engine/frequency";
import { FREQUENCIES, formatFrequency, isNextYear } from "@/engine/frequency";
import { formatMoney, sumBy } from "@/engine/money";
import { type BudgetCost, costName, isPay } from "@/engine/next-year/budget-costs";
import { nextYearsOf } from "@/server/next-year/years";
import { byText } from "@/server/payroll/run/load-work";
import { selectRows } from "@/server/platform/database/rows";
import type { Scope } from "@/server/platform/database/scope";
import { frequency } from "@/server/platform/layouts/fields/choices";
import { accountMask, digits } from "@/server/platform/layouts/fields/codes";
import { type Column, column, UNPRINTED } from "@/server/platform/reports/columns";
import { defineReport, type ReportDefinition } from "@/server/platform/reports/define-report";
import { filter } from "@/server/platform/reports/parameters";
import type { ReportSummary } from "@/server/platform/reports/report";
import {
  EMPLOYEE_COLUMNS,
  EMPLOYEE_SORTS,
  type Listed,
  orderEmployees,
  withEmployees,
} from "@/server/staff/employee-order";
import { totalsByCode } from "@/server/staff/reports/code-order";
import { costsOf, inExtract } from "./stored-extract";

/** A vacancy is listed with no number. */
export type Extracted = Listed & {
  frequency: string;
  cafeteria: string;
  costs: BudgetCost<string>[];
};

const WHOSE = {
  nextFrequency: filter("Frequency", frequency(FREQUENCIES.filter(isNextYear)), async (scope) =>
    nextYearsOf(scope).map((value) => ({ value, label: formatFrequency(value) })),
  ),
  campus: filter("Pay campus", digits(3)),
  account: filter("Account", accountMask()),
};

interface Narrowed {
  nextFrequency?: Frequency | null;
  campus?: string | null;
  account?: string | null;
}

export async function loadExtracted(
  scope: Scope,
  { nextFrequency: one, campus, account }: Narrowed = {},
): Promise<Extracted[]> {
  const rows = await selectRows(
    scope.db,
    "BudgetExtract",
    await inExtract(scope, one ? [one] : nextYearsOf(scope)),
  );
  const all: Extracted[] = [];
  for (const [frequency, own] of groupBy(rows, (row) => row.frequency)) {
    const read = own.map((row) => ({
      ...row,
      employeeId: row.employeeId ?? "",
      costs: costsOf(row),
    }));
    for (const row of await withEmployees(
      scope,
      frequency,
      read.filter(({ vacancy }) => !vacancy),
    ))
      all.push(row);
    for (const row of read.filter(({ vacancy }) => vacancy)) {
      all.push({
        ...row,
        employeeNumber: "",
        employeeName: `Vacancy ${row.vacancy}`,
        payCampus: "",
        primaryCampus: "",
      });
    }
  }
  return all
    .filter(({ payCampus }) => !campus || payCampus.startsWith(campus))
    .map((row) => ({
      ...row,
      costs: row.costs.filter((cost) => !account || fitsMask(cost.account, account)),
    }));
}

type CostRow = Listed & BudgetCost<string> & { frequency: string };

const AMOUNTS: Column<CostRow>[] = [
  column.amount("Salaries", 1.1, (row) => (isPay(row) ? row.amount : null)),
  column.amount("Benefits", 1.1, (row) => (isPay(row) ? null : row.amount)),
  column.amount("Total", 1.1, ({ amount }) => amount),
];
const ACCOUNT = column.text<CostRow>("Account", 2.6, ({ account }) => formatAccountCode(account));
const WHEN_EMPTY = "Nothing has been extracted that fits these choices.";

export function byFund(rows: readonly Record<"account" | "amount", string>[]): ReportSummary {
  return totalsByCode(
    "By fund",
    rows,
    ({ account }) => fundOf(account),
    ({ amount }) => amount,
  );
}

function rowsOf({ costs, ...whose }: Extracted): CostRow[] {
  return costs
    .toSorted(byText((cost) => `${cost.account} ${cost.kind}`))
    .map((cost) => ({ ...whose, ...cost }));
}

export const budgetByEmployee: ReportDefinition = defineReport({
  name: "budget-employees",
  title: "Budget by employee",
  about: "What each person will cost next year, by account and kind of cost.",
  aliases: ["Next Year Payroll Employee Distribution Report", "HRS4400"],
  group: "nextYear",
  permission: "pay.view",
  parameters: WHOSE,
  sorts: EMPLOYEE_SORTS,
  columns: [
    ...EMPLOYEE_COLUMNS.map((one) => ({ ...one, printWidth: UNPRINTED })),
    column.text<CostRow>("Frequency", UNPRINTED, (row) => row.frequency),
    ACCOUNT,
    column.text<CostRow>("Cost", 3.4, costName),
    ...AMOUNTS,
  ],
  async build(scope, chosen) {
    const people = (await loadExtracted(scope, chosen)).filter(({ costs }) => costs.length > 0);
    const groups = orderEmployees(people, chosen.sort).flatMap(({ heading, items }) =>
      items.map((one) => {
        const cafeteria =
          Number(one.cafeteria) > 0 && `cafeteria plan ${formatMoney(one.cafeteria)}`;
        const words = [heading, `${one.employeeNumber} ${one.employeeName}`.trim(), cafeteria];
        return { heading: words.filter(Boolean).join(" · "), items: rowsOf(one) };
      }),
    );
    const cafeteria = sumBy(people, (one) => one.cafeteria).toFixed(2);
    return {
      groups,
      summaries: [
        totalsByCode(
          "By kind of cost",
          people.flatMap(({ costs }) => costs),
          costName,
          ({ amount }) => amount,
        ),
        {
          title: "Paid by employees",
          figures: people.length > 0 ? [{ label: "Cafeteria plan", amount: cafeteria }] : [],
        },
      ],
      whenEmpty: WHEN_EMPTY,
    };
  },
});

export const budgetByAccount: ReportDefinition = defineReport({
  name: "budget-accounts",
  title: "Budget by account",
  about: "Who is charged to each of next year's accounts, with the totals of each fund.",
  aliases: ["Next Year Payroll Account Distribution Report", "HRS4400"],
  group: "nextYear",
  permission: "pay.view",
  parameters: WHOSE,
  sorts: { name: EMPLOYEE_SORTS.name, number: EMPLOYEE_SORTS.number },
  columns: [
    { ...ACCOUNT, printWidth: UNPRINTED },
    ...EMPLOYEE_COLUMNS,
    column.text<CostRow>("Cost", 3.4, costName),
    ...AMOUNTS,
  ],
  async build(scope, chosen) {
    const rows = orderEmployees(await loadExtracted(scope, chosen), chosen.sort).flatMap(
      ({ items }) => items.flatMap(rowsOf),
    );
    return {
      groups: [...groupBy(rows, ({ account }) => account)]
        .sort(byText(([account]) => account))
        .map(([account, items]) => ({ heading: formatAccountCode(account), items })),
      summaries: [byFund(rows)],
      whenEmpty: WHEN_EMPTY,
    };
  },
});
