import { isExpenditure } from "@/engine/finance/account-code";
import { NOT_WHOLE_BUDGET, nextSchoolYear, seesWholeBudget } from "@/server/next-year/years";
import { Prisma } from "@/server/platform/database/generated/client";
import type { Row } from "@/server/platform/database/rows";
import { selectColumns } from "@/server/platform/database/rows";
import type { Scope } from "@/server/platform/database/scope";
import { flag } from "@/server/platform/layouts/fields/choices";
import { accountCode, accountMask } from "@/server/platform/layouts/fields/codes";
import { amount } from "@/server/platform/layouts/fields/numbers";
import { text } from "@/server/platform/layouts/fields/text";
import { optional, required } from "@/server/platform/layouts/layout";
import { Forbidden } from "@/server/platform/refusals";
import { model } from "@/server/platform/tables/store";
import { defineTable, type Table } from "@/server/platform/tables/table";
import { expenditureMask } from "@/server/tables/salary-tables";

const accounts = model("BudgetAccount");

/** Next year's accounts without their amounts, which anyone who works in next year may know. */
export async function budgetedCodes(scope: Scope): Promise<Set<string>> {
  const ofYear = Prisma.sql`"schoolYear" = ${await nextSchoolYear(scope)}`;
  return new Set(
    (await selectColumns(scope.db, "BudgetAccount", ["code"], ofYear)).map(({ code }) => code),
  );
}

export const budget: Table<Row<"BudgetAccount">> = defineTable({
  name: "budget",
  title: "Next year's budget",
  noun: "account",
  about:
    "What each account is budgeted. Next year's jobs are charged only to accounts that are here.",
  aliases: ["Budget Data"],
  store: {
    ...accounts,
    async rows(scope, place, narrowed = Prisma.sql`true`) {
      if (!(await seesWholeBudget(scope))) throw new Forbidden(NOT_WHOLE_BUDGET);
      return accounts.rows(
        scope,
        place,
        Prisma.sql`"schoolYear" = ${await nextSchoolYear(scope)} AND ${narrowed}`,
      );
    },
    blank: async (scope, place) => ({
      ...(await accounts.blank(scope, place)),
      schoolYear: await nextSchoolYear(scope),
    }),
  },
  view: "payroll.view",
  edit: "finance-tables.edit",
  key: ["code"],
  describedBy: ["description"],
  columns: {
    code: required("Account", accountCode(), { aliases: ["Account Code", "Account Number"] }),
    description: optional("Description", text(60)),
    requested: optional("Requested", amount()),
    recommended: optional("Recommended", amount()),
    approved: optional("Approved", amount()),
    locked: optional("Locked", flag(), { help: "The interface leaves a locked account alone." }),
  },
  totals: ["requested", "recommended", "approved"],
  *check({ code }) {
    if (!isExpenditure(code))
      yield ["code", "This budget has only objects in the 6000s. Correct the third part."];
  },
});

export const budgetCrosswalk: Table<Row<"BudgetCrosswalk">> = defineTable({
  name: "budget-crosswalk",
  title: "Budget crosswalk",
  noun: "rule",
  about: "Accounts whose payroll costs are budgeted under another. The rule with most digits wins.",
  store: model("BudgetCrosswalk"),
  edit: "finance-tables.edit",
  key: ["fromMask"],
  columns: {
    fromMask: required("From", accountMask(), { help: "X stands for any digit." }),
    toMask: required("To", accountMask(), { help: "X keeps the account's own digit." }),
  },
  *check({ toMask }) {
    for (const [, problem] of expenditureMask(toMask)) yield ["toMask", problem];
  },
});
