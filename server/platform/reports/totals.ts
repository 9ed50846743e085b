import { sumBy } from "@/engine/money";
import type { ReportColumn } from "./report";

/** A row of totals: a plain decimal under each amount column, and nothing under the others. */
export function totalRow(columns: readonly ReportColumn[], rows: readonly string[][]): string[] {
  return columns.map((column, at) =>
    column.type === "amount" ? sumBy(rows, (row) => row[at] || 0).toFixed(2) : "",
  );
}
