import { z } from "zod";
import { FREQUENCIES } from "@/engine/frequency";
import {
  type DescribedChange,
  fieldsChanged,
  inWords,
} from "@/server/platform/change-sets/describe-change";
import { Prisma } from "@/server/platform/database/generated/client";
import type { AnyRow } from "@/server/platform/database/rows";
import type { Scope } from "@/server/platform/database/scope";
import { formatMoment } from "@/server/platform/districts/clock";
import { pageNumber, searchWords } from "@/server/platform/form-fields";
import { type Page, pageOfMany } from "@/server/platform/paging";
import { matchesWords, wordsOf } from "@/server/staff/names";
import { namesOfCodes } from "@/server/tables/codes";

export const auditQuery = z.object({
  search: searchWords,
  /** Days on the district's own clock, both counted. */
  from: z.iso.date().optional(),
  to: z.iso.date().optional(),
  page: pageNumber,
});

export interface AuditListing {
  key: string;
  at: string;
  actor: string;
  action: string;
  subject: string;
  /** The employee or user that it concerns. */
  whose: string | null;
  /** Set for pay data. */
  frequency: string | null;
  isChange: boolean;
  fields: DescribedChange["fields"];
}

type Found = Omit<AuditListing, "at" | "isChange" | "fields"> & {
  at: Date;
  before: AnyRow | null;
  after: AnyRow | null;
};

interface Key {
  sequence: number;
  position: number;
}

type Query = z.output<typeof auditQuery>;

const EMPLOYEE = Prisma.sql`p.number || ' ' || p."lastName" || ', ' || p."firstName"`;

/** The audit trail, newest first, by who acted, what they did, to what, and whose it was. */
export function searchAuditTrail(scope: Scope, query: Query): Promise<Page<AuditListing>> {
  return pageOfMany(
    query.page,
    (most) => findKeys(scope, query, most),
    (keys) => listEntries(scope, keys),
  );
}

/** Goes link by link, so that it can stop early even within the one link of a large import. */
function findKeys(
  { db, district, actor }: Scope,
  { search, from, to }: Query,
  most: number,
): Promise<Key[]> {
  const day = Prisma.sql`(at AT TIME ZONE ${district.timeZone})::date`;
  // An entry about a person, or the budget, has no frequency for the policy to go by.
  const seesEveryone = actor.frequencies.length === FREQUENCIES.length;
  const isVisible = Prisma.sql`(${seesEveryone}::boolean OR e."employeeId" IS NULL AND e.subject <> 'BudgetAccount'
    OR e."employeeId" IN (SELECT "employeeId" FROM "PayRecord"))`;
  return db.$queryRaw`
    WITH people AS MATERIALIZED (SELECT id, search_text(${EMPLOYEE}) AS name FROM "Employee" p)
    SELECT l.sequence, e.position FROM (
      SELECT sequence, search_text("actorName") AS actor FROM "AuditLink" WHERE true
        ${from ? Prisma.sql`AND ${day} >= ${from}::date` : Prisma.empty}
        ${to ? Prisma.sql`AND ${day} <= ${to}::date` : Prisma.empty}
      ORDER BY sequence DESC) l, LATERAL (
      SELECT position FROM "AuditEntry" e
      WHERE e.sequence = l.sequence
        AND ${Prisma.join([isVisible, ...wordsOf(search).map(hasWord)], " AND ")}
      ORDER BY position LIMIT ${most}) e
    ORDER BY l.sequence DESC, e.position LIMIT ${most}`;
}

/** Names are costly to compare, so each is compared once, and not once for each of its entries. */
function hasWord(word: string): Prisma.Sql {
  const isIn = (text: Prisma.Sql) => Prisma.sql`strpos(${text}, search_text(${word})) > 0`;
  return Prisma.sql`(${isIn(Prisma.sql`l.actor`)}
    OR ${isIn(Prisma.sql`lower((e.action || ' ' || e.subject) COLLATE "C")`)}
    OR e."employeeId" IN (SELECT id FROM people WHERE ${isIn(Prisma.sql`name`)})
    OR e.subject = 'User'
      AND e."subjectId" IN (SELECT id FROM "User" WHERE ${matchesWords(Prisma.sql`name`, word)}))`;
}

async function listEntries(scope: Scope, keys: Key[]): Promise<AuditListing[]> {
  const rows = await scope.db.$queryRaw<Found[]>`
    SELECT concat(k.sequence, '.', k.position) AS key, entry.*
    FROM json_to_recordset(${JSON.stringify(keys)}::text::json) k (sequence integer, position integer),
      LATERAL (
        SELECT l.at, l."actorName" AS actor, e.action, e.subject, e.frequency, e.before, e.after,
          coalesce(${EMPLOYEE}, u.name) AS whose
        FROM "AuditEntry" e JOIN "AuditLink" l ON l.sequence = e.sequence
          LEFT JOIN "Employee" p ON p.id = e."employeeId"
          LEFT JOIN "User" u ON e.subject = 'User' AND u.id = e."subjectId"
        WHERE (e.sequence, e.position) = (k.sequence, k.position) LIMIT 1) entry
    ORDER BY k.sequence DESC, k.position`;
  const names = await namesOfCodes(
    scope,
    rows.flatMap(({ before, after }) => [before, after]),
  );
  return rows.map(({ before, after, ...entry }) => ({
    ...entry,
    at: formatMoment(scope.district, entry.at),
    subject: inWords(entry.subject.charAt(0).toLowerCase() + entry.subject.slice(1)),
    isChange: before !== null && after !== null,
    fields: fieldsChanged({ before, after }, names),
  }));
}
