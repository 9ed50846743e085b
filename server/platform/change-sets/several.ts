import type { Scope } from "@/server/platform/database/scope";
import { defineField, type Field, type Parsed } from "@/server/platform/layouts/fields/field";
import type { Place } from "@/server/platform/place";
import { namedByCodes } from "@/server/platform/tables/references";
import type { AnyTable, TableColumn } from "@/server/platform/tables/table";

/** An input for any number of a table's rows. It is sent as their codes, and `idsIn` reads its value. */
export interface Several extends Field<string> {
  among: AnyTable;
}

export function several(among: AnyTable): Several {
  const accepts = `one or more of the ${among.title.toLowerCase()}`;
  return { ...defineField<string>(accepts, (value) => ({ value })), among };
}

export function severalIn({ field }: TableColumn): Several | undefined {
  const isSeveral = (one: object): one is Several => "among" in one;
  return isSeveral(field) ? field : undefined;
}

export function idsIn(value: string): string[] {
  return value.split(",");
}

export async function readSeveral(
  scope: Scope,
  { among }: Several,
  place: Place,
  text: string,
): Promise<{ parsed: Parsed<string | null>; shown: string }> {
  const codes = [...new Set(text.split(",").filter(Boolean))];
  const rows = await namedByCodes(scope, among, place, codes);
  const problem = `One of these is no longer in the table ${among.title}. Load the page again.`;
  const value = rows.map(({ id }) => id).join() || null;
  const labels = rows.map(({ label }) => label).sort();
  return { parsed: rows.length < codes.length ? { problem } : { value }, shown: labels.join("; ") };
}
