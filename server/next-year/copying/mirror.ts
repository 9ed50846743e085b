import { indexBy } from "@/engine/collections";
import type { Plan } from "@/server/platform/change-sets/plan";
import { newId, type Row, type Table } from "@/server/platform/database/rows";

type Identified<Name extends Table> = Row<Name> & { id: string };

interface Mirrored<Name extends Table> {
  /** The rows that are there, and those that should be. The ids of the second are not used. */
  stored: readonly Identified<Name>[];
  wanted: readonly Identified<Name>[];
  keyOf(row: Identified<Name>): string;
  labelOf(row: Identified<Name>): string;
}

/** Adds and changes rows. One that is there keeps its id, and so whatever refers to it. */
export function putRows<Name extends Table>(
  plan: Plan,
  table: Name,
  { stored, wanted, keyOf, labelOf }: Mirrored<Name>,
): { rows: Identified<Name>[]; unwanted: Identified<Name>[] } {
  const unmatched = indexBy(stored, keyOf);
  const rows = wanted.map((row) => {
    const twin = unmatched.get(keyOf(row));
    unmatched.delete(keyOf(row));
    const copy = { ...row, id: twin?.id ?? newId() };
    plan.put(table, labelOf(row), twin, copy);
    return copy;
  });
  const kept = new Set(rows.map(({ id }) => id));
  return { rows, unwanted: stored.filter(({ id }) => !kept.has(id)) };
}

/** As `putRows`, and removes the rest. */
export function mirrorRows<Name extends Table>(
  plan: Plan,
  table: Name,
  rows: Mirrored<Name>,
): void {
  for (const row of putRows(plan, table, rows).unwanted) plan.remove(table, rows.labelOf(row), row);
}
