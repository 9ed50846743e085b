import { createHash } from "node:crypto";
import type { Actor } from "@/server/platform/access/actor";
import type { Prisma } from "@/server/platform/database/generated/client";
import { takeTurn } from "@/server/platform/database/locks";
import { type AnyRow, insertRows, type Row } from "@/server/platform/database/rows";

export interface AuditRecord {
  /** A verb, as in "the clerk may …": add, post, reveal SSN. */
  action: string;
  /** The table and id of what was acted on. */
  subject: string;
  subjectId: string | null;
  employeeId?: string | null;
  /** Set for pay data, so that only those granted the frequency can read the record. */
  frequency?: string | null;
  before?: AnyRow | null;
  after?: AnyRow | null;
}

export interface Link {
  sequence: number;
  at: Date;
  actorId: string | null;
  actorName: string;
}

/** Nothing here names the district, so a chain holds after a restore under another name. */
export function hashOfLink(
  previousHash: string,
  { sequence, at, actorId, actorName }: Link,
  entries: readonly Row<"AuditEntry">[],
): string {
  const hash = createHash("sha256").update(previousHash);
  hash.update(JSON.stringify([sequence, at.toISOString(), actorId, actorName]));
  for (const { action, subject, subjectId, employeeId, frequency, before, after } of entries) {
    hash.update(JSON.stringify([action, subject, subjectId, employeeId, frequency, before, after]));
  }
  return hash.digest("hex");
}

/** Writes one transaction's records as the next link of the district's chain. */
export async function appendToTrail(
  db: Prisma.TransactionClient,
  actor: Actor,
  records: readonly AuditRecord[],
): Promise<void> {
  if (records.length === 0) return;
  await takeTurn(db, "auditTrail");
  const last = await db.auditLink.findFirst({ orderBy: { sequence: "desc" } });
  const sequence = (last?.sequence ?? 0) + 1;
  const link = { sequence, at: new Date(), actorId: actor.userId, actorName: actor.name };
  const entries = records.map((record, position) => ({
    sequence,
    position,
    action: record.action,
    subject: record.subject,
    subjectId: record.subjectId,
    employeeId: record.employeeId ?? null,
    frequency: record.frequency ?? null,
    before: record.before ? masked(record.before) : null,
    after: record.after ? masked(record.after, record.before) : null,
  }));
  await db.auditLink.create({
    data: { ...link, hash: hashOfLink(last?.hash ?? "", link, entries) },
  });
  await insertRows(db, "AuditEntry", entries);
}

/** A row fit to show or keep: hashes are dropped, and a sealed value says only if it changed. */
export function masked(row: AnyRow, before?: AnyRow | null): AnyRow {
  return Object.fromEntries(
    Object.entries(row).flatMap(([column, value]) => {
      if (column.endsWith("Hash")) return [];
      if (!column.endsWith("Sealed")) return [[column, value]];
      const mask = before && before[column] !== value ? "hidden, changed" : "hidden";
      return [[column.replace(/Sealed$/, ""), value === null ? null : mask]];
    }),
  );
}
