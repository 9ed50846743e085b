import type { Decimal } from "decimal.js";
import { z } from "zod";
import { indexBy } from "@/engine/collections";
import { sumBy } from "@/engine/money";
import { type BudgetCost, isInsurance, isPay } from "@/engine/next-year/budget-costs";
import { nextSchoolYear, nextYearsOf } from "@/server/next-year/years";
import { Prisma } from "@/server/platform/database/generated/client";
import { DeductionKind, LineKind } from "@/server/platform/database/generated/enums";
import { among, type Row, selectColumns } from "@/server/platform/database/rows";
import { type Scope, withAllFrequencies } from "@/server/platform/database/scope";
import { employeeLabel } from "@/server/staff/names";

export type ExtractRow = Row<"BudgetExtract">;

const storedCosts = z.array(
  z.object({
    kind: z.enum({ ...LineKind, onBehalf: "onBehalf" }),
    plan: z.enum(DeductionKind).optional(),
    account: z.string(),
    amount: z.string(),
  }),
);

export function costsOf({ costs }: { costs: unknown }): BudgetCost<string>[] {
  return storedCosts.parse(costs);
}

/** The columns that hold a list of costs, and its sums. */
export function costColumns(
  costs: readonly BudgetCost[],
): Pick<ExtractRow, "costs" | "salaries" | "benefits" | "insurance"> {
  const total = (counts: (cost: BudgetCost) => boolean): Decimal =>
    sumBy(costs.filter(counts), ({ amount }) => amount);
  return {
    costs: costs.map(({ kind, plan, account, amount }) => ({
      kind,
      ...(plan && { plan }),
      account,
      amount: amount.toFixed(2),
    })),
    salaries: total(isPay).toFixed(2),
    benefits: total((cost) => !isPay(cost)).toFixed(2),
    insurance: total(isInsurance).toFixed(2),
  };
}

/** The condition that a row of the extract is of the year being budgeted, in one of these frequencies. */
export async function inExtract(
  scope: Scope,
  frequencies: readonly string[] = nextYearsOf(scope),
): Promise<Prisma.Sql> {
  return Prisma.sql`"schoolYear" = ${await nextSchoolYear(scope)} AND frequency = ANY (${frequencies})`;
}

/** Next year's extract, summed by account. */
export async function extractedByAccount(
  scope: Scope,
): Promise<Record<"account" | "amount", string>[]> {
  return scope.db.$queryRaw`
    SELECT account, sum(amount)::text AS amount
    FROM "BudgetExtract", jsonb_to_recordset(costs) AS cost(account text, amount numeric)
    WHERE ${await inExtract(scope)} GROUP BY 1`;
}

/** How many of next year's active records the caller's extract lacks, whether or not the caller may see them. */
export async function countUnextracted(scope: Scope): Promise<number> {
  const extracted = await inExtract(scope);
  const [row] = await withAllFrequencies(
    scope,
    ({ db }) => db.$queryRaw<{ count: number }[]>`
      SELECT count(*)::integer FROM (
        SELECT "employeeId", frequency FROM "PayRecord" WHERE active AND frequency IN ('D', 'E', 'F')
        EXCEPT SELECT "employeeId", frequency FROM "BudgetExtract" WHERE ${extracted}) lacking`,
  );
  return row?.count ?? 0;
}

type Whose = { employeeId: string | null; vacancy?: string | null };

/** What to call each of these rows. */
export async function labelsOf(
  { db }: Scope,
  rows: readonly Whose[],
): Promise<(row: Whose) => string> {
  const ids = rows.flatMap(({ employeeId }) => employeeId ?? []);
  const people = indexBy(
    await selectColumns(
      db,
      "Employee",
      ["id", "number", "lastName", "firstName"],
      among("id", ids),
    ),
    ({ id }): string | null => id,
  );
  return ({ employeeId, vacancy }) => {
    const person = people.get(employeeId);
    return person ? employeeLabel(person) : `Vacancy ${vacancy}`;
  };
}
