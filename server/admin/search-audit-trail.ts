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
import { type Page, pageOf } from "@/server/platform/paging";
import { matchesWords } from "@/server/staff/names";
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
  isChange: boolean;
  fields: DescribedChange["fields"];
}

type Found = Omit<AuditListing, "at" | "isChange" | "fields"> & {
  at: Date;
  before: AnyRow | null;
  after: AnyRow | null;
};

/** The audit trail, newest first, by who acted, what they did, to what, and whose it was. */
export async function searchAuditTrail(
  scope: Scope,
  { search, from, to, page }: z.output<typeof auditQuery>,
): Promise<Page<AuditListing>> {
  const { db, district, actor } = scope;
  const whose = Prisma.sql`
    coalesce(p.number || ' ' || p."lastName" || ', ' || p."firstName", u.name)`;
  const day = Prisma.sql`(l.at AT TIME ZONE ${district.timeZone})::date`;
  const words = Prisma.sql`concat_ws(' ', l."actorName", e.action, e.subject, ${whose})`;
  // An entry about a person has no frequency for the policy to go by.
  const seesEveryone = actor.frequencies.length === FREQUENCIES.length;
  const entries = Prisma.sql`
    FROM "AuditEntry" e JOIN "AuditLink" l ON l.sequence = e.sequence
      LEFT JOIN "Employee" p ON p.id = e."employeeId"
      LEFT JOIN "User" u ON e.subject = 'User' AND u.id = e."subjectId"
    WHERE ${matchesWords(words, search)}
      ${from ? Prisma.sql`AND ${day} >= ${from}::date` : Prisma.empty}
      ${to ? Prisma.sql`AND ${day} <= ${to}::date` : Prisma.empty}
      AND (${seesEveryone}::boolean OR e."employeeId" IS NULL
        OR e."employeeId" IN (SELECT "employeeId" FROM "PayRecord"))`;

  const [all] = await db.$queryRaw<{ count: number }[]>`SELECT count(*)::integer ${entries}`;
  return pageOf(page, all?.count ?? 0, async ({ skip, take }) => {
    const rows = await db.$queryRaw<Found[]>`
      SELECT concat(e.sequence, '.', e.position) AS key, l.at, l."actorName" AS actor, e.action,
        e.subject, e.before, e.after, ${whose} AS whose
      ${entries} ORDER BY e.sequence DESC, e.position OFFSET ${skip} LIMIT ${take}`;
    const names = await namesOfCodes(scope);
    return rows.map(({ before, after, ...entry }) => ({
      ...entry,
      at: formatMoment(district, entry.at),
      subject: inWords(entry.subject.charAt(0).toLowerCase() + entry.subject.slice(1)),
      isChange: before !== null && after !== null,
      fields: fieldsChanged({ before, after }, names),
    }));
  });
}
