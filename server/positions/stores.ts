import { Decimal } from "decimal.js";
import { isWhole } from "@/engine/positions/funding";
import { INACTIVE_STATUS, type Standing } from "@/engine/positions/position";
import { Prisma } from "@/server/platform/database/generated/client";
import type { Row } from "@/server/platform/database/rows";
import { model, type TableStore } from "@/server/platform/tables/store";

export type Position = Row<"Position">;
export type Funding = Row<"PositionDistribution">;

/** `standingOf`, for a query. */
export const STANDING: Prisma.Sql = Prisma.sql`
  CASE WHEN "Position".status = ${INACTIVE_STATUS} OR "inactiveOn" IS NOT NULL THEN 'inactive'
    WHEN "Position"."employeeId" IS NULL THEN 'vacant' ELSE 'filled' END`;

export function standing(wanted: Standing): Prisma.Sql {
  return Prisma.sql`${STANDING} = ${wanted}`;
}

// Two previews can each be right, and together break these rules.

export const positionStore: TableStore<Position> = {
  ...model("Position"),
  async isWhole({ db }) {
    const twice = await db.$queryRaw<unknown[]>`
      SELECT 1 AS found FROM "Position" WHERE "primary" AND type = 'regular' AND ${standing("filled")}
      GROUP BY frequency, "employeeId" HAVING count(*) > 1 LIMIT 1`;
    return twice.length === 0;
  },
};

export const fundingStore: TableStore<Funding> = {
  ...model("PositionDistribution"),
  async isWhole({ db }) {
    const sums = await db.$queryRaw<{ percent: string }[]>`
      SELECT DISTINCT sum(percent)::text AS percent FROM "PositionDistribution" GROUP BY "positionId"`;
    return sums.every(({ percent }) => isWhole(new Decimal(percent)));
  },
};
