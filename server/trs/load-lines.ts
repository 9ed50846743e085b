import type { CalendarMonth } from "@/engine/calendar-date";
import { groupBy } from "@/engine/collections";
import type { TrsRates } from "@/engine/law/texas";
import { trsRates } from "@/engine/law/texas";
import { LINE_KINDS } from "@/engine/payroll/line-kinds";
import type { TrsAmounts } from "@/engine/trs/reporting/split-pay";
import { TRS_LINE_KINDS, trsAmounts } from "@/engine/trs/reporting/split-pay";
import type { TrsLine } from "@/engine/trs/reporting/trs-input";
import { lawFor } from "@/server/law/district-law";
import { byText } from "@/server/payroll/run/load-work";
import type { Prisma } from "@/server/platform/database/generated/client";
import type { Scope } from "@/server/platform/database/scope";
import { found } from "@/server/platform/refusals";

export type OwnLine = TrsLine & { employeeId: string };

/** The TRS lines of the paychecks `p` that meet a condition. */
export async function loadTrsLines({ db }: Scope, paychecks: Prisma.Sql): Promise<OwnLine[]> {
  const kinds = TRS_LINE_KINDS.filter((kind) => kind in LINE_KINDS);
  const [result] = await db.$queryRaw<{ lines: string | null }[]>`
    SELECT json_agg(summed)::text AS lines FROM (
      SELECT p."employeeId", p."trsMonth" AS month, p.frequency, l.kind::text, l."deductionKind",
        CASE WHEN l.kind IN ('standardPay', 'supplementalPay', 'overtimePay') THEN l."sourceId" END AS "sourceId",
        CASE WHEN l.kind IN ('standardPay', 'overtimePay') THEN l.code END AS code,
        p."reversesId" IS NOT NULL AS "isVoid", sum(l.amount)::text AS amount
      FROM "Paycheck" p, LATERAL (
        SELECT * FROM "PaycheckLine" WHERE "paycheckId" = p.id
          AND (kind = ANY (${kinds}::"LineKind"[]) OR "deductionKind" IN ('RI', 'TR')) OFFSET 0) l
      WHERE ${paychecks} GROUP BY 1, 2, 3, 4, 5, 6, 7, 8
      UNION ALL
      SELECT p."employeeId", p."trsMonth", p.frequency, 'performancePay', NULL, NULL, NULL,
        p."reversesId" IS NOT NULL, sum(c.amount)::text
      FROM "Paycheck" p, LATERAL (
        SELECT amount FROM "PaycheckCharge" WHERE "paycheckId" = p.id AND "performancePay" OFFSET 0) c
      WHERE ${paychecks} GROUP BY 1, 2, 3, 8) summed`;
  return JSON.parse(result?.lines ?? "[]");
}

/** One person's amounts for one month. */
export interface MemberMonth {
  employeeId: string;
  month: CalendarMonth;
  amounts: TrsAmounts;
}

export function memberMonths(lines: readonly OwnLine[]): MemberMonth[] {
  return [...groupBy(lines, ({ employeeId, month }) => `${month} ${employeeId}`)]
    .sort(byText(([key]) => key))
    .flatMap(([, own]) =>
      own
        .slice(0, 1)
        .map(({ employeeId, month }) => ({ employeeId, month, amounts: trsAmounts(own) })),
    );
}

/** The rates of each of these months. */
export async function trsRatesOf(
  scope: Scope,
  months: readonly CalendarMonth[],
): Promise<(month: CalendarMonth) => TrsRates> {
  const rates = new Map<CalendarMonth, TrsRates>();
  for (const month of new Set(months)) {
    rates.set(month, (await lawFor(scope, `${month}-01`, month)).on(trsRates));
  }
  return (month) => found(rates.get(month), "month's rates");
}
