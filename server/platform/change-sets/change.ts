import type { ChangeOperation } from "@/server/platform/database/generated/enums";
import type { AnyRow } from "@/server/platform/database/rows";

export type Operation = ChangeOperation;

/** One row, whole, before and after. An added row has no before, and a removed one no after. */
export interface Change {
  /** What a person would call the row: `000007 O'Neil-Ray, Linh`. */
  label: string;
  before: AnyRow | null;
  after: AnyRow | null;
}

/** Changes of one kind to one table. */
export interface Batch {
  table: string;
  operation: Operation;
  changes: Change[];
  /** What to show for the ids that these rows refer to. */
  names: Record<string, string>;
}

const OPPOSITES: Record<Operation, Operation> = { add: "remove", change: "change", remove: "add" };

/** The batch that takes this one back. */
export function inverse(batch: Batch): Batch {
  return {
    ...batch,
    operation: OPPOSITES[batch.operation],
    changes: batch.changes.map(({ label, before, after }) => ({
      label,
      before: after,
      after: before,
    })),
  };
}

export function rowsOf(changes: readonly Change[], side: "before" | "after"): AnyRow[] {
  return changes.map((change) => change[side]).filter((row) => row !== null);
}

export function textOf(row: AnyRow | null, column: string): string | null {
  const value = row?.[column];
  return typeof value === "string" ? value : null;
}
