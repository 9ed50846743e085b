import { Decimal } from "decimal.js";
import { addDays, type CalendarDate, formatDate, formatMonth } from "@/engine/calendar-date";
import { groupBy } from "@/engine/collections";
import { withFiscalYear } from "@/engine/finance/account-code";
import { type JournalLine, payrollJournal } from "@/engine/finance/journal";
import { sumBy, ZERO } from "@/engine/money";
import { Refusal } from "@/engine/refusal";
import { postJournal, saveJournal } from "@/server/finance/journals/save-journal";
import { loadPeriods, openPeriod, type PeriodChoice, type Periods } from "@/server/finance/options";
import { costsOf } from "@/server/next-year/budget/stored-extract";
import { nextYearsOf } from "@/server/next-year/years";
import { takeTurn } from "@/server/platform/database/locks";
import { among, named, type Row, selectColumns, selectRows } from "@/server/platform/database/rows";
import type { Scope } from "@/server/platform/database/scope";
import { Conflict } from "@/server/platform/refusals";
import { loadOptions } from "@/server/tables/options";

type Accrued = Row<"YearEndAccrual">;

export type AccrualStage = "extracted" | "posted" | "reversed";

export function stageOf({
  journalId,
  reversalId,
}: Pick<Accrued, "journalId" | "reversalId">): AccrualStage {
  if (reversalId) return "reversed";
  return journalId ? "posted" : "extracted";
}

export interface AccrualBatch {
  stage: AccrualStage;
  yearEnd: CalendarDate;
  jobs: number;
  pay: string;
  benefits: string;
  total: string;
}

/** The caller's year-end accruals, by how far they have come. */
export async function viewAccruals(
  scope: Scope,
): Promise<{ batches: AccrualBatch[]; periods: Periods }> {
  nextYearsOf(scope);
  const rows = await selectColumns(scope.db, "YearEndAccrual", [
    "yearEnd",
    "pay",
    "benefits",
    "journalId",
    "reversalId",
  ]);
  const batches = [...groupBy(rows, (row) => `${row.yearEnd} ${stageOf(row)}`)]
    .sort()
    .flatMap(([, own]) => {
      const [pay, benefits] = [sumBy(own, (row) => row.pay), sumBy(own, (row) => row.benefits)];
      return own.slice(0, 1).map((first) => ({
        stage: stageOf(first),
        yearEnd: first.yearEnd,
        jobs: own.length,
        pay: pay.toFixed(2),
        benefits: benefits.toFixed(2),
        total: pay.plus(benefits).toFixed(2),
      }));
    });
  return { batches, periods: await loadPeriods(scope) };
}

const STEPS = {
  extracted: { kind: "yearEndAccrual", column: "journalId", words: "Year-end accruals", sign: 1 },
  posted: {
    kind: "yearEndReversal",
    column: "reversalId",
    words: "Reversal of year-end accruals",
    sign: -1,
  },
} as const;

/**
 * Posts accruals to the fiscal year that is ending, or reverses posted ones in the next, where
 * payroll then charges the same days. `total` is what the caller was shown.
 */
export async function postAccruals(
  scope: Scope,
  {
    stage,
    yearEnd,
    total,
    period,
  }: Pick<AccrualBatch, "yearEnd" | "total"> & { stage: keyof typeof STEPS; period: PeriodChoice },
): Promise<void> {
  const { db } = scope;
  nextYearsOf(scope);
  await takeTurn(db, "books");
  const rows = (await selectRows(db, "YearEndAccrual")).filter(
    (row) => row.yearEnd === yearEnd && stageOf(row) === stage,
  );
  if (
    rows.length === 0 ||
    sumBy(rows, (row) => Decimal.add(row.pay, row.benefits)).toFixed(2) !== total
  ) {
    throw new Conflict(
      "These accruals have changed since this page was loaded, so nothing was posted. Load it again.",
    );
  }
  if (stage === "posted") await refuseSamePeriod(scope, rows, period);
  const { kind, column, words, sign } = STEPS[stage];
  const heading = {
    kind,
    frequencies: [...new Set(rows.map(({ frequency }) => frequency))].sort(),
    date: stage === "posted" ? addDays(yearEnd, 1) : yearEnd,
    description: `${words} of ${formatDate(yearEnd)}`,
  };
  const journal = await saveJournal(scope, heading, await linesOf(scope, rows, sign));
  await postJournal(scope, journal, period);
  await db.$executeRaw`
    UPDATE "YearEndAccrual" SET ${named(column)} = ${journal.id}::uuid WHERE ${among(
      "id",
      rows.map(({ id }) => id),
    )}`;
}

async function linesOf(scope: Scope, rows: Accrued[], sign: number): Promise<JournalLine[]> {
  const charges = rows.flatMap((row) =>
    costsOf(row).flatMap(({ kind, account, amount }) =>
      kind === "onBehalf"
        ? []
        : {
            kind,
            account: sign > 0 ? withFiscalYear(account, row.fiscalYear) : account,
            amount: Decimal.mul(amount, sign),
          },
    ),
  );
  const options = await loadOptions(scope);
  return payrollJournal(
    { charges, lines: [], net: ZERO },
    { ...options, fund: options.clearingFund },
  );
}

async function refuseSamePeriod(
  scope: Scope,
  rows: Accrued[],
  choice: PeriodChoice,
): Promise<void> {
  const id = { in: [...new Set(rows.flatMap(({ journalId }) => journalId ?? []))] };
  const { _max } = await scope.db.journal.aggregate({ where: { id }, _max: { period: true } });
  if (_max.period && (await openPeriod(scope, choice)) <= _max.period) {
    throw new Refusal(
      `They were posted in ${formatMonth(_max.period)}. Reverse them in a later period.`,
    );
  }
}
