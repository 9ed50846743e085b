import { gunzipSync, gzipSync } from "node:zlib";
import { chunksOf } from "@/engine/collections";
import type { ChangeSetPart } from "@/server/platform/database/generated/client";
import type { Scope } from "@/server/platform/database/scope";
import type { Batch } from "./change";
import type { Plan } from "./plan";
import type { RowStore } from "./row-store";

const PARTS_AT_A_TIME = 100;

/** Stores a plan for its preview. One with problems keeps only those: it can never be applied. */
export async function storePlan(
  { db, vault, actor }: Scope,
  id: string,
  plan: Plan,
  stores: readonly RowStore[],
): Promise<void> {
  const problems = plan.problems.toSorted((a, b) => a.row - b.row).map((one) => ({ ...one }));
  // Problems, and a plan with no pay records, are filed under every frequency that their author has.
  const touched = problems.length === 0 ? plan.frequencies() : [];
  const frequencies = touched.length > 0 ? touched : [...actor.frequencies];
  const { count } = await db.changeSet.updateMany({
    where: { id, status: "planning" },
    data: { status: "previewed", problems, notes: plan.notes, frequencies },
  });
  if (count === 0 || problems.length > 0) return;

  const parts = [...plan.batches(stores.map((store) => store.table))].map(
    ({ table, operation, ...content }, position) => ({
      changeSetId: id,
      position,
      frequencies,
      table,
      operation,
      count: content.changes.length,
      changesSealed: vault.sealBytes(gzipSync(JSON.stringify(content), { level: 1 })),
    }),
  );
  for (const data of chunksOf(parts, PARTS_AT_A_TIME)) await db.changeSetPart.createMany({ data });
}

export function openPart({ vault }: Scope, part: ChangeSetPart): Batch {
  const content = JSON.parse(gunzipSync(vault.unsealBytes(part.changesSealed)).toString());
  return { table: part.table, operation: part.operation, ...content };
}

/** A stored plan's batches, with neighbours of one kind joined so that they are written at once. */
export async function* storedBatches(
  scope: Scope,
  changeSetId: string,
  order: "asc" | "desc",
): AsyncGenerator<Batch> {
  for (let skip = 0; ; skip += PARTS_AT_A_TIME) {
    const parts = await scope.db.changeSetPart.findMany({
      where: { changeSetId },
      orderBy: { position: order },
      skip,
      take: PARTS_AT_A_TIME,
    });
    if (parts.length === 0) return;
    const joined: Batch[] = [];
    for (const batch of parts.map((part) => openPart(scope, part))) {
      const last = joined.at(-1);
      if (last?.table === batch.table && last.operation === batch.operation) {
        last.changes.push(...batch.changes);
      } else joined.push(batch);
    }
    yield* joined;
  }
}
