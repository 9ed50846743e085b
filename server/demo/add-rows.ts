import { blankRow, insertRows, newId, type Row, type Table } from "@/server/platform/database/rows";
import type { Scope } from "@/server/platform/database/scope";
import { found } from "@/server/platform/refusals";

/** Writes rows in one statement, past their table's rules. A test holds the demo to those. */
export async function addRows<Name extends Table>(
  { db }: Scope,
  table: Name,
  rows: readonly Partial<Row<Name>>[],
): Promise<Row<Name>[]> {
  const blank = await blankRow(db, table);
  const whole = rows.map((row) => ({ ...blank, ...row, id: newId() }));
  await insertRows(db, table, whole);
  return whole;
}

export type IdOf = (code: string, frequency?: string) => string;

/** Finds the id of a code, in a frequency if its table goes by one. */
export function idsOf(rows: readonly { id: string; code: string; frequency?: string }[]): IdOf {
  const ids = new Map(rows.map(({ id, code, frequency }) => [`${code} ${frequency}`, id]));
  return (code, frequency) => found(ids.get(`${code} ${frequency}`), `code ${code}`);
}
