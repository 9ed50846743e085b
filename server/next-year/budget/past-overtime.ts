import { Decimal } from "decimal.js";
import { addDays } from "@/engine/calendar-date";
import { IS_POSTED } from "@/server/payroll/ledger/history";
import { among } from "@/server/platform/database/rows";
import type { Scope } from "@/server/platform/database/scope";
import { localTime } from "@/server/platform/districts/clock";

/** The hours of overtime that each job was paid in the last twelve months, in one of this year's frequencies. */
export async function loadPastOvertime(
  { db, district }: Scope,
  frequency: string,
  people: readonly { id: string }[],
): Promise<(employeeId: string, jobCode: string) => Decimal | null> {
  const since = addDays(localTime(district).date, -365);
  const rows = await db.$queryRaw<Record<"employeeId" | "code" | "hours", string>[]>`
    SELECT p."employeeId", l.code, sum(l.units)::text AS hours FROM "Paycheck" p, LATERAL (
      SELECT code, units FROM "PaycheckLine"
      WHERE "paycheckId" = p.id AND kind = 'overtimePay' AND units IS NOT NULL OFFSET 0) l
    WHERE ${among(
      "employeeId",
      people.map(({ id }) => id),
    )} AND p.frequency = ${frequency}
      AND p."payDate" > ${since}::date AND ${IS_POSTED}
      AND p."employeeId" IN (SELECT "employeeId" FROM "Job" WHERE "overtimeEligible")
    GROUP BY 1, 2`;
  const hours = new Map(
    rows.map((row) => [`${row.employeeId} ${row.code}`, new Decimal(row.hours)]),
  );
  return (employeeId, jobCode) => hours.get(`${employeeId} ${jobCode}`) ?? null;
}
