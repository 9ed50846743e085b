import type { Parsed } from "./fields/field";
import { columnLetters, type TableRow } from "./files/table";
import type { Header } from "./headers";
import { type Column, headerOf, keysOf, type Layout, type Problem } from "./layout";

export interface ReadRow<Values> {
  /** Null unless the whole row is right. */
  values: Values | null;
  problems: Problem[];
}

/** What databases and people write in a cell that has nothing to say. Null is also a surname. */
const NOTHING = /^(NULL|[Nn]\/[Aa])$/;

/** Older systems fill a date or a bank number that they lack with zeros. */
const ZEROS = /^0[-/0]{7,}$/;

/** What an export puts before text that a spreadsheet would take for a formula. */
const FORMULA_GUARD = /^'(?=[=+\-@＝＋－＠])/;

function readCell<Value>(column: Column<Value>, cell: string): Parsed<Value> {
  if (cell === "") {
    return (
      column.whenBlank ?? { problem: `This is required but blank. Enter ${column.field.accepts}.` }
    );
  }
  const parsed = column.field.parse(cell.replace(FORMULA_GUARD, ""));
  const saysNothing = NOTHING.test(cell) || ("problem" in parsed && ZEROS.test(cell));
  return saysNothing && column.whenBlank ? column.whenBlank : parsed;
}

/** Why the cells cannot be trusted to stand under their headers, if that is so. */
function shapeProblem(row: TableRow, header: TableRow): string | undefined {
  if (row.fault) return row.fault;
  if (row.cells.length <= header.cells.length) return undefined;
  return `Column ${columnLetters(row.cells.length - 1)} has a value but no header. Put quotes around any value with a comma in it, or give the column a header.`;
}

export function rowReader<Values>(
  layout: Layout<Values>,
  header: Header<Values>,
): (row: TableRow) => ReadRow<Values> {
  const keys = keysOf(layout);
  // A missing required column is one problem of the header, not one of every row.
  const places = keys
    .map((key) => ({ key, column: layout.columns[key], at: header.keys.indexOf(key) }))
    .filter(({ column, at }) => at >= 0 || column.whenBlank);
  const isWhole = (values: Partial<Values>): values is Values =>
    keys.every((key) => values[key] !== undefined);

  return (row) => {
    const misshapen = shapeProblem(row, header);
    if (misshapen) {
      return { values: null, problems: [{ row: row.line, column: "", message: misshapen }] };
    }

    const values: Partial<Values> = {};
    const problems: Problem[] = [];
    for (const { key, column, at } of places) {
      const parsed = readCell(column, at < 0 ? "" : (row.cells[at] ?? ""));
      if ("value" in parsed) values[key] = parsed.value;
      else problems.push({ row: row.line, column: column.header, message: parsed.problem });
    }
    for (const [key, message] of layout.check?.(values) ?? []) {
      problems.push({ row: row.line, column: headerOf(layout, key), message });
    }
    return { values: problems.length === 0 && isWhole(values) ? values : null, problems };
  };
}
