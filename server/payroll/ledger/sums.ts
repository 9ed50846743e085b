import { eachTotal, type Totals } from "@/engine/payroll/totals";
import type { Prisma } from "@/server/platform/database/generated/client";
import type { Scope } from "@/server/platform/database/scope";

export interface Summed {
  paychecks: number;
  totals: Totals<string>;
}

export function totalsAsText(sums: Totals<Prisma.Decimal | null>): Totals<string> {
  return eachTotal((total) => sums[total]?.toFixed(2) ?? "0.00");
}

export async function sumPaychecks(
  { db }: Scope,
  where: Prisma.PaycheckWhereInput,
): Promise<Summed> {
  const { _count, _sum } = await db.paycheck.aggregate({
    where,
    _count: true,
    _sum: eachTotal(() => true as const),
  });
  return { paychecks: _count, totals: totalsAsText(_sum) };
}

/** An employee's opening balances and posted pay in a calendar year, in the visible frequencies. */
export async function yearToDate(
  scope: Scope,
  employeeId: string,
  year: number,
): Promise<Totals<string>> {
  const payDate = { gte: new Date(Date.UTC(year, 0, 1)), lt: new Date(Date.UTC(year + 1, 0, 1)) };
  return (await sumPaychecks(scope, { employeeId, payDate, run: { status: "posted" } })).totals;
}
