import { defineImport, type Import } from "@/server/platform/change-sets/import-file";
import type { Scope } from "@/server/platform/database/scope";
import { type AnyLayout, optional, required } from "@/server/platform/layouts/layout";
import type { Place } from "@/server/platform/place";
import { reportCsv } from "@/server/platform/reports/csv";
import type { Texts } from "./cells";
import type { Edit } from "./edits";
import { checkScreen } from "./screen";
import { type AnySheet, Sheet } from "./sheet";
import type { AnyTable, TableColumn } from "./table";
import { sorted } from "./view";

/** A table as a CSV file that its import reads back. Secrets are left out. */
export async function exportTable(scope: Scope, table: AnyTable, place: Place): Promise<string> {
  const sheet = await Sheet.open(scope, table, place);
  const columns = sheet.cells.columns.filter(([, { role }]) => !role);
  const rows = sorted(sheet).map((row) => Object.values(sheet.cells.textsOf(row, "file")));
  return reportCsv({
    columns: columns.map(([, { header }]) => ({ header, type: "text" })),
    groups: [{ rows }],
  });
}

function layoutOf({ name, title, columns }: AnyTable): AnyLayout {
  const typed: AnyLayout["columns"] = {};
  for (const [key, column] of Object.entries<TableColumn>(columns)) {
    const { header, field, role, whenBlank, aliases } = column;
    if (role !== "shown")
      typed[key] = whenBlank
        ? optional(header, field, { aliases })
        : required(header, field, { aliases });
  }
  return { name, title, columns: typed };
}

/** A file's row changes the stored row with its key, or adds one. It obeys the grid's own rules. */
export function tableImport(table: AnyTable): Import {
  const layout = layoutOf(table);
  const planned = defineImport(layout, table.about, async (scope, file, plan) => {
    const sheet = await Sheet.open(scope, table, file.place);
    const lines = file.rows.map(({ row, values }) => {
      const cells = file.columns.map((key) => {
        const value = values[key] ?? null;
        return [key, value === null ? "" : (table.columns[key]?.field.format(value) ?? "")];
      });
      return { row, cells: Object.fromEntries(cells) };
    });
    const [, extra] = lines;
    if (table.key.length === 0 && extra) {
      const message = `${table.title} has one row. Remove the others.`;
      plan.problems.push({ row: extra.row, column: "", message });
      return;
    }

    // The rows that could not be read would seem to have been left out.
    const { edits, lineOf } = editsFor(sheet, lines, file.problems.length === 0);
    await checkScreen({ sheets: [sheet] }, { [table.name]: edits });
    if (sheet.faults.length > 0 && !table.importsWhole) await reviewTheRest(sheet);
    for (const { handle, column, message } of sheet.faults) {
      const header = table.columns[column]?.header ?? "";
      plan.problems.push({ row: lineOf.get(handle) ?? 1, column: header, message });
    }
    sheet.addTo(plan);
  });
  return { ...planned, within: table.within };
}

/** A file's problems are told all at once, so a faulty row does not put off the others' review. */
async function reviewTheRest(sheet: AnySheet): Promise<void> {
  const faulty = new Set(sheet.faults.map(({ handle }) => handle));
  sheet.rows = sheet.rows.filter((row) => !faulty.has(sheet.handleOf(row)));
  await sheet.table.review?.(sheet);
}

function editsFor(
  sheet: AnySheet,
  lines: { row: number; cells: Texts }[],
  isWholeFile: boolean,
): { edits: Edit[]; lineOf: Map<string, number> } {
  const { key, importsWhole } = sheet.table;
  const keyOf = (cells: Texts) => JSON.stringify(key.map((name) => cells[name] ?? ""));
  const unmatched = new Map(
    sheet.rows.map((row) => [keyOf(sheet.cells.textsOf(row, "file")), row]),
  );
  const lineOf = new Map<string, number>();
  const edits = lines.map(({ row, cells }): Edit => {
    const stored = unmatched.get(keyOf(cells));
    unmatched.delete(keyOf(cells));
    const id = stored?.id ?? `line-${row}`;
    lineOf.set(id, row);
    return stored
      ? { operation: "change", id, version: sheet.versionOf(stored), cells }
      : { operation: "add", id, cells };
  });
  for (const row of importsWhole && isWholeFile ? unmatched.values() : []) {
    edits.push({ operation: "remove", id: row.id, version: sheet.versionOf(row), cells: {} });
  }
  return { edits, lineOf };
}
