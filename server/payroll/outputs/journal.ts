import { Decimal } from "decimal.js";
import { type JournalLine, type PayrollSums, payrollJournal } from "@/engine/finance/journal";
import { sumPaychecks } from "@/server/payroll/ledger/sums";
import type { Run } from "@/server/payroll/run/runs";
import type { Scope } from "@/server/platform/database/scope";

type AsText<Sum> = Omit<Sum, "amount"> & { amount: string };

function withDecimals<Sum extends { amount: string }>(rows: Sum[]) {
  return rows.map((row) => ({ ...row, amount: new Decimal(row.amount) }));
}

/** A run's lines, summed by kind and deduction code. */
export async function lineSums({ db }: Scope, runId: string): Promise<PayrollSums["lines"]> {
  return withDecimals(
    await db.$queryRaw<AsText<PayrollSums["lines"][number]>[]>`
      SELECT kind::text, code, "deductionKind"::text, sum(amount)::text AS amount
      FROM "Paycheck" p, LATERAL (
        SELECT kind, CASE WHEN "deductionKind" IS NOT NULL THEN code END AS code, "deductionKind", amount
        FROM "PaycheckLine" WHERE "paycheckId" = p.id OFFSET 0) l
      WHERE p."runId" = ${runId}::uuid GROUP BY l.kind, code, l."deductionKind" ORDER BY l.kind, code`,
  );
}

/** A run's charges, summed by account and kind. */
export async function chargeSums({ db }: Scope, runId: string): Promise<PayrollSums["charges"]> {
  return withDecimals(
    await db.$queryRaw<AsText<PayrollSums["charges"][number]>[]>`
      SELECT account, kind::text, sum(amount)::text AS amount
      FROM "Paycheck" p, LATERAL (
        SELECT account, kind, amount FROM "PaycheckCharge" WHERE "paycheckId" = p.id OFFSET 0) c
      WHERE p."runId" = ${runId}::uuid GROUP BY account, c.kind ORDER BY account, c.kind`,
  );
}

export async function journalOf(scope: Scope, run: Run): Promise<JournalLine[]> {
  const { clearingFund: fund, fiscalYear, cashObject } = run;
  if (!fund || !fiscalYear || !cashObject) return [];
  const sums = {
    charges: await chargeSums(scope, run.id),
    lines: await lineSums(scope, run.id),
    net: new Decimal((await sumPaychecks(scope, { runId: run.id })).totals.net),
  };
  return payrollJournal(sums, { fund, fiscalYear, cashObject });
}
