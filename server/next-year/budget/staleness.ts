import { nextYearsOf } from "@/server/next-year/years";
import type { Scope } from "@/server/platform/database/scope";

const FIGURED_FROM = [
  "PayRecord",
  "Job",
  "Contract",
  "Distribution",
  "ExtraDuty",
  "Deduction",
  "Position",
  "PositionDistribution",
];

/** Whether next year's records have changed since the last extract was figured. One that found nothing new counts. */
export async function isExtractStale(scope: Scope): Promise<boolean> {
  const { db } = scope;
  const last = await db.changeSet.findFirst({
    where: {
      kind: "plan.extract-budget",
      OR: [
        { status: "applied" },
        { status: "previewed", problems: { equals: [] }, parts: { none: {} } },
      ],
    },
    orderBy: { createdAt: "desc" },
    select: { createdAt: true },
  });
  if (!last) return false;
  const since = await db.auditLink.findFirst({
    where: { at: { lte: last.createdAt } },
    orderBy: { sequence: "desc" },
  });
  const where = {
    subject: { in: FIGURED_FROM },
    sequence: { gt: since?.sequence ?? 0 },
    frequency: { in: nextYearsOf(scope) },
  };
  return !!(await db.auditEntry.findFirst({ where, select: { sequence: true } }));
}
