import { Refusal } from "@/engine/refusal";
import { brokenRule } from "@/server/platform/database/errors";
import type { Scope } from "@/server/platform/database/scope";
import { type Batch, textOf } from "./change";
import type { RowStore } from "./row-store";

/** Writes a batch and its audit records. `since` ends a refusal: "… has changed since …". */
export async function writeBatch(
  scope: Scope,
  stores: readonly RowStore[],
  batch: Batch,
  since: string,
): Promise<void> {
  const store = stores.find(({ table }) => table === batch.table);
  if (!store) throw new RangeError(`No store writes ${batch.table}.`);
  const conflict = await store.conflict(scope, batch);
  if (conflict) throw new Refusal(`${store.title}: ${conflict.label} has changed ${since}`);
  try {
    await store.write(scope, batch);
  } catch (error) {
    const rule = brokenRule(error);
    if (!rule) throw error;
    const what = {
      duplicate: "some of these rows have been added by another change",
      reference: "records that these rows depend on, or that use them, have changed",
      history: "pay that depends on these rows has been posted",
    };
    throw new Refusal(`${store.title}: ${what[rule]} ${since}`);
  }
  for (const { before, after } of batch.changes) {
    const row = after ?? before;
    scope.audit({
      action: batch.operation,
      subject: batch.table,
      subjectId: textOf(row, "id"),
      employeeId: textOf(row, batch.table === "Employee" ? "id" : "employeeId"),
      frequency: textOf(row, "frequency"),
      before,
      after,
    });
  }
}
