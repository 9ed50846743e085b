import { Refusal } from "@/engine/refusal";
import type { AnyRow } from "@/server/platform/database/rows";
import type { TableRow, TableStore } from "./store";

/** By column, why it cannot change while anything uses its row. */
export type FixedInUse = Partial<Record<string, string>>;

const list = new Intl.ListFormat("en-US");

/** `001 High School is used by 12 pay records and 14 jobs.` */
export function usedBy(label: string, uses: readonly string[]): string {
  return `${label} is used by ${list.format(uses)}.`;
}

/** The fixed columns that differ between two states of a row. */
export function fixedChanges(fixed: FixedInUse, before: AnyRow, after: AnyRow): string[] {
  return Object.keys(fixed).filter((column) => before[column] !== after[column]);
}

/**
 * A row can come into use between a preview and its applying, or before an undo, so the store
 * checks again as it writes.
 */
export function guardingUses<Row extends TableRow>(
  store: TableStore<Row>,
  fixed: FixedInUse,
): TableStore<Row> {
  return {
    ...store,
    async write(scope, batch) {
      for (const { label, before, after } of batch.changes) {
        if (!before || (after && fixedChanges(fixed, before, after).length === 0)) continue;
        const uses = await store.uses(scope, before);
        if (uses.length > 0) throw new Refusal(`${usedBy(label, uses)} Nothing was changed.`);
      }
      await store.write(scope, batch);
    },
  };
}
