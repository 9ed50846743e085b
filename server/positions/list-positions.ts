import { z } from "zod";
import { FREQUENCIES } from "@/engine/frequency";
import { STANDINGS, type Standing } from "@/engine/positions/position";
import { namesOf } from "@/engine/staff/codes";
import { demandFrequency } from "@/server/platform/access/actor";
import { Prisma } from "@/server/platform/database/generated/client";
import { among } from "@/server/platform/database/rows";
import type { Scope } from "@/server/platform/database/scope";
import { pageNumber, searchWords } from "@/server/platform/form-fields";
import { type Page, pageOf } from "@/server/platform/paging";
import { found } from "@/server/platform/refusals";
import { matchesWords } from "@/server/staff/names";
import { CODE } from "./lists";
import { STANDING } from "./stores";

export interface ListedPosition {
  id: string;
  frequency: string;
  code: string;
  description: string | null;
  standing: Standing;
  employeeId: string | null;
  occupant: string | null;
  job: string | null;
  campus: string | null;
  /** Its occupant's salary, or else its budget amount. */
  cost: string | null;
  budgeted: boolean;
  isFunded: boolean;
  isMoved: boolean;
}

const LISTED = Prisma.sql`(
  SELECT "Position".id, frequency, ${CODE} AS code, description, ${STANDING} AS standing, "employeeId",
    e.number || ' ' || e."lastName" || ', ' || e."firstName" AS occupant,
    j.code || ' ' || j.title AS job, c.code || ' ' || c.name AS campus,
    coalesce(CASE WHEN "employeeId" IS NOT NULL THEN nullif(salary, 0) END, "budgetAmount")::text AS cost,
    budgeted, "movedOn" IS NOT NULL AS "isMoved",
    EXISTS (SELECT FROM "PositionDistribution" WHERE "positionId" = "Position".id) AS "isFunded"
  FROM "Position" LEFT JOIN "Employee" e ON e.id = "employeeId"
    LEFT JOIN "JobCode" j ON j.id = "jobCodeId" LEFT JOIN "Campus" c ON c.id = "Position"."campusId") listed`;

const ORDERS = {
  code: "code",
  occupant: "substr(occupant, 8)",
  job: "job",
  campus: "campus",
  cost: "cost::numeric",
};
export const POSITION_SORTS = namesOf(ORDERS);

export const positionsQuery = z.object({
  frequency: z.enum(FREQUENCIES),
  standing: z.enum(namesOf(STANDINGS)).optional(),
  search: searchWords,
  sort: z.enum(POSITION_SORTS).default("code"),
  descending: z.boolean().default(false),
  page: pageNumber,
});

/** With no `window`, every one that fits. */
export function findPositions(
  { db }: Scope,
  where: Prisma.Sql,
  order = "code",
  window?: { skip: number; take: number },
): Promise<ListedPosition[]> {
  return db.$queryRaw`
    SELECT * FROM ${LISTED} WHERE ${where} ORDER BY ${Prisma.raw(order)} NULLS LAST, code
    OFFSET ${window?.skip ?? 0} LIMIT ${window?.take ?? null}`;
}

export interface PositionList extends Page<ListedPosition> {
  /** Of the whole frequency, whatever is searched for. */
  counts: Record<Standing | "waiting", number>;
}

export async function listPositions(
  scope: Scope,
  query: z.output<typeof positionsQuery>,
): Promise<PositionList> {
  const { frequency, standing, search, sort, descending, page } = query;
  demandFrequency(scope, frequency);
  const fits = Prisma.sql`${standing ? Prisma.sql`standing = ${standing}` : Prisma.sql`true`}
    AND ${matchesWords(Prisma.sql`concat_ws(' ', code, description, occupant, job, campus)`, search)}`;
  const counted = (where: Prisma.Sql) => Prisma.sql`(count(*) FILTER (WHERE ${where}))::integer`;
  const [row] = await scope.db.$queryRaw<(PositionList["counts"] & { total: number })[]>`
    SELECT ${counted(fits)} AS total, ${counted(Prisma.sql`standing = 'filled'`)} AS filled,
      ${counted(Prisma.sql`standing = 'vacant'`)} AS vacant,
      ${counted(Prisma.sql`standing = 'inactive'`)} AS inactive,
      ${counted(Prisma.sql`standing = 'filled' AND NOT "isMoved"`)} AS waiting
    FROM ${LISTED} WHERE frequency = ${frequency}`;
  const { total, ...counts } = found(row, "count");
  const where = Prisma.sql`frequency = ${frequency} AND ${fits}`;
  const order = `${ORDERS[sort]} ${descending ? "DESC" : "ASC"}`;
  return {
    ...(await pageOf(page, total, (window) => findPositions(scope, where, order, window))),
    counts,
  };
}

export async function findPosition(scope: Scope, id: string): Promise<ListedPosition> {
  return found((await findPositions(scope, among("id", [id])))[0], "position");
}
