import { z } from "zod";
import { FREQUENCIES } from "@/engine/frequency";
import type { PayType } from "@/engine/staff/codes";
import { Prisma } from "@/server/platform/database/generated/client";
import { named } from "@/server/platform/database/rows";
import type { Scope } from "@/server/platform/database/scope";
import { pageNumber, searchWords } from "@/server/platform/form-fields";
import { type Page, pageWithTotal } from "@/server/platform/paging";
import { searchTerms } from "./names";

/** Columns of DirectoryKey, each list as one of its indexes has them. */
const ORDERS = {
  name: ["name", "number"],
  number: ["number"],
  job: ["job", "number"],
  campus: ["campus", "number"],
};

const LAST_CHARACTER = "\u{10FFFF}";

export const directoryQuery = z.object({
  /** Every granted frequency, unless given. */
  frequency: z.enum(FREQUENCIES).optional(),
  /** Whether the pay record is active. Everyone, unless given. */
  status: z.enum(["active", "inactive"]).optional(),
  search: searchWords,
  sort: z.enum(["name", "number", "job", "campus"]).catch("name").default("name"),
  descending: z.boolean().default(false),
  page: pageNumber,
});

export interface DirectoryEntry {
  id: string;
  number: string;
  lastName: string;
  firstName: string;
  frequency: string;
  active: boolean;
  /** Of the primary job. */
  job: string | null;
  payType: PayType | null;
  campus: string | null;
}

type Query = z.output<typeof directoryQuery>;

/** One entry for each pay record that the user may see. */
export function listStaff({ db }: Scope, query: Query): Promise<Page<DirectoryEntry>> {
  const order = orderOf(query);
  return pageWithTotal(query.page, async ({ skip, take }) => {
    const { keys, total } = keysOf(query, skip + take);
    const [found] = await db.$queryRaw<{ total: number | null; items: DirectoryEntry[] | null }[]>`
      WITH keys AS (${keys})
      SELECT (${total})::integer AS total, json_agg(entry ORDER BY ${order}) AS items
      FROM (SELECT * FROM keys k ORDER BY ${order} OFFSET ${skip} LIMIT ${take}) k,
        LATERAL (${ENTRY}) entry`;
    return { total: found?.total ?? 0, items: found?.items ?? [] };
  });
}

function orderOf({ sort, descending }: Query): Prisma.Sql {
  const direction = descending ? "DESC" : "ASC";
  return Prisma.raw([...ORDERS[sort], "frequency"].map((key) => `k.${key} ${direction}`).join());
}

/** The SQL for keys that include the query's first `most`, and for how many it has in all. */
function keysOf(query: Query, most: number): { keys: Prisma.Sql; total: Prisma.Sql } {
  const { frequency, status, search, sort } = query;
  const columns = named("employeeId", "frequency", ...ORDERS[sort]);
  const wanted = Prisma.sql`
    ${frequency ? Prisma.sql`frequency = ${frequency}` : Prisma.sql`true`}
    ${status ? Prisma.sql`AND active = ${status === "active"}` : Prisma.empty}`;
  const [term, ...otherTerms] = searchTerms(search);
  if (term) {
    return {
      keys: Prisma.sql`
        SELECT DISTINCT ${columns} FROM "DirectoryWord"
        WHERE ${wanted} AND ${hasWords(term, otherTerms)}`,
      total: Prisma.sql`SELECT count(*) FROM keys`,
    };
  }
  // Each headcount stands for one sorted run of an index, of which only the start is read.
  return {
    keys: Prisma.sql`
      SELECT k.* FROM (SELECT * FROM "Headcount" WHERE ${wanted}) run, LATERAL (
        SELECT ${columns} FROM "DirectoryKey" k
        WHERE (k.frequency, k.active) = (run.frequency, run.active)
        ORDER BY ${orderOf(query)} LIMIT ${most}) k`,
    total: Prisma.sql`SELECT sum("payRecords") FROM "Headcount" WHERE ${wanted}`,
  };
}

/** What is shown for the key `k`. The LIMIT keeps the planner from reading whole tables to join. */
const ENTRY = Prisma.sql`
  SELECT e.id, e.number, e."lastName", e."firstName", r.frequency, r.active,
    jc.title AS job, j."payType"::text, c.code || ' ' || c.name AS campus
  FROM "PayRecord" r JOIN "Employee" e ON e.id = r."employeeId"
    LEFT JOIN "Job" j ON (j."employeeId", j.frequency) = (e.id, r.frequency) AND j.primary
    LEFT JOIN "JobCode" jc ON jc.id = j."jobCodeId"
    LEFT JOIN "Campus" c ON c.id = r."campusId"
  WHERE (r."employeeId", r.frequency) = (k."employeeId", k.frequency) LIMIT 1`;

/** The first term is a range, because under row-level security LIKE cannot use an index. */
function hasWords(first: string, others: string[]): Prisma.Sql {
  const tests = [
    Prisma.sql`word >= search_text(${first})`,
    Prisma.sql`word < search_text(${first}) || ${LAST_CHARACTER}`,
    ...others.map((term) => Prisma.sql`strpos(words, ' ' || search_text(${term})) > 0`),
  ];
  return Prisma.join(tests, " AND ");
}
