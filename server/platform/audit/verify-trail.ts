import { groupBy } from "@/engine/collections";
import { Prisma } from "@/server/platform/database/generated/client";
import { selectRows } from "@/server/platform/database/rows";
import type { Scope } from "@/server/platform/database/scope";
import { hashOfLink } from "./trail";

const LINKS_AT_A_TIME = 20;

/** Where the chain first breaks, in words, or nothing. The scope needs every frequency. */
export async function trailBreaches({ db }: Scope): Promise<string[]> {
  let previous = { sequence: 0, hash: "" };
  for (;;) {
    const links = await db.auditLink.findMany({
      where: { sequence: { gt: previous.sequence } },
      orderBy: { sequence: "asc" },
      take: LINKS_AT_A_TIME,
    });
    if (links.length === 0) return [];
    const wanted = Prisma.sql`sequence IN (${Prisma.join(links.map((link) => link.sequence))})`;
    const entries = groupBy(await selectRows(db, "AuditEntry", wanted), (entry) => entry.sequence);
    for (const link of links) {
      const own = (entries.get(link.sequence) ?? []).sort((a, b) => a.position - b.position);
      if (hashOfLink(previous.hash, link, own) !== link.hash) {
        return [`The audit trail was altered at or just before link ${link.sequence}.`];
      }
      previous = link;
    }
  }
}
