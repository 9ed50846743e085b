import { formatAccountCode, withFiscalYear } from "@/engine/finance/account-code";
import { costName } from "@/engine/next-year/budget-costs";
import { costsOf } from "@/server/next-year/budget/stored-extract";
import { nextYearsOf } from "@/server/next-year/years";
import { Prisma } from "@/server/platform/database/generated/client";
import { type Row, selectRows } from "@/server/platform/database/rows";
import { column } from "@/server/platform/reports/columns";
import { defineReport, type ReportDefinition } from "@/server/platform/reports/define-report";
import {
  CAMPUS_COLUMNS,
  EMPLOYEE_COLUMNS,
  EMPLOYEE_SORTS,
  type Listed,
  orderEmployees,
  withEmployees,
} from "@/server/staff/employee-order";
import { totalsByCode } from "@/server/staff/reports/code-order";
import { stageOf } from "./post-accruals";

type Item = Row<"YearEndAccrual"> & Listed;

const STAGES = { extracted: "Extracted", posted: "Posted", reversed: "Reversed" };

export const yearEndAccrualsReport: ReportDefinition = defineReport({
  name: "year-end-accruals",
  title: "Year-end accruals",
  about:
    "The days that each job works before the fiscal year ends, and the accounts that bear them.",
  aliases: ["EOY Payroll Accruals"],
  group: "nextYear",
  permission: "pay.view",
  sorts: EMPLOYEE_SORTS,
  columns: [
    ...EMPLOYEE_COLUMNS,
    column.text<Item>("Frequency", 0.9, ({ frequency }) => frequency),
    column.text<Item>("Job", 0.6, ({ jobCode }) => jobCode),
    column.date<Item>("Year End", 1, ({ yearEnd }) => yearEnd),
    column.quantity<Item>("Days", 0.8, ({ days }) => days),
    column.figure<Item>("Rate", 0.9, ({ rate }) => rate, 3),
    column.amount<Item>("Pay", 1.1, ({ pay }) => pay),
    column.amount<Item>("Benefits", 1.1, ({ benefits }) => benefits),
    column.text<Item>("Stage", 1, (row) => STAGES[stageOf(row)]),
    ...CAMPUS_COLUMNS,
  ],
  async build(scope, { sort }) {
    let items: Item[] = [];
    for (const frequency of nextYearsOf(scope)) {
      const rows = await selectRows(
        scope.db,
        "YearEndAccrual",
        Prisma.sql`frequency = ${frequency}`,
      );
      items = items.concat(await withEmployees(scope, frequency, rows));
    }
    const costs = items.flatMap((row) =>
      costsOf(row).map((cost) => ({
        ...cost,
        account: formatAccountCode(withFiscalYear(cost.account, row.fiscalYear)),
      })),
    );
    return {
      groups: orderEmployees(items, sort),
      summaries: [
        totalsByCode("By kind of cost", costs, costName, ({ amount }) => amount),
        totalsByCode(
          "By account",
          costs,
          ({ account }) => account,
          ({ amount }) => amount,
        ),
      ],
      whenEmpty: "No year-end accruals have been extracted.",
    };
  },
});
