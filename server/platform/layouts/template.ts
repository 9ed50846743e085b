import { stringify } from "csv-stringify/sync";
import { keysOf, type Layout } from "./layout";

/** A CSV file to fill in: every header, and one made-up row. */
export function templateOf<Values>(layout: Layout<Values>): string {
  const columns = keysOf(layout).map((key) => layout.columns[key]);
  const rows = [columns.map(({ header }) => header), columns.map(({ example }) => example)];
  return stringify(rows, { record_delimiter: "windows" });
}
