import type { Scope } from "@/server/platform/database/scope";
import type { CellValue } from "@/server/platform/layouts/layout";
import type { TableRow } from "@/server/platform/tables/store";
import type { Draft, Fault, Table } from "@/server/platform/tables/table";

/** The values that were filled in. A blank input leaves its column alone. */
export function filledIn<Values extends Record<string, CellValue>>(
  values: Values,
): { [Key in keyof Values]?: NonNullable<Values[Key]> } {
  const filled: { [Key in keyof Values]?: NonNullable<Values[Key]> } = {};
  for (const key in values) {
    const value = values[key];
    if (value !== null && value !== undefined) filled[key] = value;
  }
  return filled;
}

/** The first of these faults, under the name that the employee page gives its column. */
export function firstFault<Stored extends TableRow>(
  table: Table<Stored>,
  faults: Iterable<Fault>,
): string | null {
  for (const [column, message] of faults) {
    return `${table.columns[column]?.header ?? table.title}: ${message}`;
  }
  return null;
}

/** Why a table's own check refuses a row, if it does. */
export function refusalOf<Stored extends TableRow>(
  table: Table<Stored>,
  row: Stored,
  before: Stored | undefined,
): string | null {
  return firstFault(table, table.check?.(row, before) ?? []);
}

/** One row with values entered in it, in the shape that the employee page's rules take. */
export function draftOf<Stored extends TableRow>(
  scope: Scope,
  row: Stored,
  before: Stored | undefined,
  entered: Partial<Record<string, CellValue>>,
): Draft<Stored> & { faults: Fault[] } {
  const faults: Fault[] = [];
  const differing = Object.entries(entered).filter(([key, value]) => value !== before?.[key]);
  return {
    scope,
    faults,
    place: {},
    rows: [row],
    edited: [row],
    removed: [],
    before: () => before,
    typed: () => Object.fromEntries(differing),
    entered: (_row, column) => column in entered,
    fault: (_row, column, message) => void faults.push([column, message]),
  };
}
