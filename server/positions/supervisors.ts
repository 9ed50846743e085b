import { CURRENT_FREQUENCIES } from "@/engine/frequency";
import { Prisma } from "@/server/platform/database/generated/client";
import { among } from "@/server/platform/database/rows";
import { type Scope, withAllFrequencies } from "@/server/platform/database/scope";
import { standing } from "./stores";

export interface Supervised {
  employeeId: string;
  supervisorId: string;
}

/**
 * Each employee's supervisor is whoever is in the position that their primary one reports to, this
 * year. That may be in another frequency, as a principal's is from an aide's.
 */
export function supervisedByPosition(
  scope: Scope,
  column: keyof Supervised,
  ids: readonly string[],
): Promise<Supervised[]> {
  const held = Prisma.sql`(SELECT * FROM "Position" WHERE type = 'regular' AND ${standing("filled")}
    AND frequency IN (${Prisma.join(CURRENT_FREQUENCIES)}))`;
  const reporting = Prisma.sql`${held} own JOIN ${held} above
    ON (above.number, above.billet) = (own."supervisorNumber", own."supervisorBillet")
    WHERE own."primary" AND above."employeeId" <> own."employeeId"`;
  const candidates = Prisma.sql`SELECT "employeeId" FROM (
    SELECT own."employeeId", above."employeeId" AS "supervisorId" FROM ${reporting}) pairs
    WHERE ${among(column, ids)}`;
  return withAllFrequencies(
    scope,
    ({ db }) => db.$queryRaw<Supervised[]>`
      SELECT * FROM (
        SELECT DISTINCT ON (own."employeeId") own."employeeId", above."employeeId" AS "supervisorId"
        FROM ${reporting} AND own."employeeId" IN (${candidates})
        ORDER BY own."employeeId", own.frequency DESC, above.frequency <> own.frequency, above.frequency DESC
      ) chosen WHERE ${among(column, ids)}`,
  );
}
