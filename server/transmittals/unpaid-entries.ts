import type { Scope } from "@/server/platform/database/scope";

/** Says whether transmittals or hours that are still to be paid name a job, which they find by its code. */
export async function loadUnpaidEntries(
  { db }: Scope,
  frequency: string,
): Promise<(job: { employeeId: string; jobCodeId: string }) => boolean> {
  const rows = await db.$queryRaw<{ employeeId: string; jobCodeId: string }[]>`
    SELECT DISTINCT "employeeId", "jobCodeId" FROM (
      SELECT "employeeId", frequency, "jobCodeId", "payDateId" FROM "Transmittal" UNION ALL
      SELECT "employeeId", frequency, "jobCodeId", "payDateId" FROM "ActualHours") entries
    WHERE frequency = ${frequency} AND "jobCodeId" IS NOT NULL AND "payDateId" NOT IN (
      SELECT "payDateId" FROM "PayRun" WHERE status = 'posted' AND "payDateId" IS NOT NULL)`;
  const named = new Set(rows.map(({ employeeId, jobCodeId }) => employeeId + jobCodeId));
  return ({ employeeId, jobCodeId }) => named.has(employeeId + jobCodeId);
}
