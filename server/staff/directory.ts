import { z } from "zod";
import { FREQUENCIES } from "@/engine/frequency";
import type { PayType } from "@/engine/staff/codes";
import { Prisma } from "@/server/platform/database/generated/client";
import type { Scope } from "@/server/platform/database/scope";
import { pageNumber, searchWords } from "@/server/platform/form-fields";
import { type Page, pageOf } from "@/server/platform/paging";
import { matchesWords } from "./names";

const ORDERS = {
  name: 'search_text(e."lastName"), search_text(e."firstName")',
  number: "e.number",
  job: "jc.title",
  campus: "c.code",
};

export const directoryQuery = z.object({
  /** Every granted frequency, unless given. */
  frequency: z.enum(FREQUENCIES).optional(),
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

/** One entry for each pay record that the user may see. */
export async function listStaff(
  { db }: Scope,
  { frequency, search, sort, descending, page }: z.output<typeof directoryQuery>,
): Promise<Page<DirectoryEntry>> {
  const name = Prisma.sql`concat_ws(' ', e.number, e."firstName", e."middleName", e."lastName")`;
  const wanted = Prisma.sql`
    ${frequency ? Prisma.sql`r.frequency = ${frequency}` : Prisma.sql`true`}
    AND ${matchesWords(name, search)}`;
  const people = Prisma.sql`"PayRecord" r JOIN "Employee" e ON e.id = r."employeeId"`;
  const order = ORDERS[sort].split(", ").map((key) => (descending ? `${key} DESC` : key));
  const [all] = await db.$queryRaw<{ count: number }[]>`
    SELECT count(*)::integer FROM ${people} WHERE ${wanted}`;
  return pageOf(
    page,
    all?.count ?? 0,
    ({ skip, take }) => db.$queryRaw<DirectoryEntry[]>`
      SELECT e.id, e.number, e."lastName", e."firstName", r.frequency, r.active,
        jc.title AS job, j."payType"::text, c.code || ' ' || c.name AS campus
      FROM ${people}
        LEFT JOIN "Job" j ON (j."employeeId", j.frequency) = (e.id, r.frequency) AND j.primary
        LEFT JOIN "JobCode" jc ON jc.id = j."jobCodeId"
        LEFT JOIN "Campus" c ON c.id = r."campusId"
      WHERE ${wanted}
      ORDER BY ${Prisma.raw(order.join())}, e.number, r.frequency OFFSET ${skip} LIMIT ${take}`,
  );
}
