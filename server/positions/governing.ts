import type { PayType } from "@/engine/staff/codes";
import { Prisma } from "@/server/platform/database/generated/client";
import { among, type Row, selectColumns } from "@/server/platform/database/rows";
import type { Scope } from "@/server/platform/database/scope";
import type { Options } from "@/server/tables/options";
import { standing } from "./stores";

// How the two options by which positions govern jobs bear on a job that is typed or imported.

type Governed = Pick<Row<"Job">, "employeeId" | "frequency" | "jobCodeId" | "payType">;

/** What a job has until a position gives it its own. */
export const WAITING: PayType = "substitute";

export function positionsGovern({ usesPositions, requiresPosition }: Options): boolean {
  return usesPositions || requiresPosition;
}

export const FROM_A_POSITION =
  "Pay types come from positions. Change it on the position, and move that into this job.";

export const SALARY_FROM_A_POSITION =
  "Salaries come from positions. Enter it on the position, and move that into this job.";

/** Whether nothing at all can be chosen, as a job can always be put back to wait where positions are required. */
export function isPayTypeFixed(options: Options, was: Governed | undefined): boolean {
  return options.usesPositions && !(options.requiresPosition && was && was.payType !== WAITING);
}

/** Says why a job cannot have its pay type, if that is so. */
export type PayTypeRule = (job: Governed, was: Governed | undefined) => string | undefined;

export async function payTypeRule(
  { db }: Scope,
  options: Options,
  employeeIds: readonly string[],
): Promise<PayTypeRule> {
  const keyOf = (one: Record<"employeeId" | "frequency" | "jobCodeId", string | null>) =>
    `${one.employeeId} ${one.frequency} ${one.jobCodeId}`;
  const theirs = Prisma.sql`${among("employeeId", employeeIds)} AND type = 'regular' AND ${standing("filled")}`;
  const positions = options.requiresPosition
    ? await selectColumns(db, "Position", ["employeeId", "frequency", "jobCodeId"], theirs)
    : [];
  const held = new Set(positions.map(keyOf));
  return (job, was) => {
    const isKept = job.payType === (was?.payType ?? WAITING);
    if (options.requiresPosition && job.payType === WAITING) return undefined;
    if (options.usesPositions && !isKept) return FROM_A_POSITION;
    if (!options.requiresPosition || held.has(keyOf(job))) return undefined;
    if (isKept && job.jobCodeId === was?.jobCodeId) return undefined;
    return "They are in no position with this job code, so the job can only be of pay type 4. Fill a position with them first.";
  };
}
