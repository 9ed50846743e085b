import { Refusal } from "@/engine/refusal";
import { cleanText } from "@/server/platform/layouts/fields/field";
import {
  HEADER_SEARCH_ROWS,
  MAX_COLUMNS,
  MAX_ROWS,
  TOO_MANY_ROWS,
} from "@/server/platform/layouts/limits";

/** A row with something in it. Its cells are clean text, and the last one is not blank. */
export interface TableRow {
  /** The line of the file, or the row of the sheet, where it starts. */
  line: number;
  cells: string[];
  /** Why the row could not be split into cells, and the remedy. */
  fault?: string;
}

/** Exporters write `="007"` or `'007` to keep zeros, and `'=text` to stop a formula. */
const KEPT_AS_TEXT = /^="(.*)"$|^'([-+=@].*|\d[\d.-]*)$/;

function cleanCell(raw: string): string {
  const text = cleanText(raw);
  const kept = KEPT_AS_TEXT.exec(text);
  return kept ? (kept[1] ?? kept[2] ?? "").trim() : text;
}

export function tooWide(line: number): Refusal {
  return new Refusal(
    `Row ${line} has more than ${MAX_COLUMNS} columns. Remove those that the import does not use.`,
  );
}

/** Adds a row unless it is empty, and stops the reading as soon as the table is too large. */
export function addRow(table: TableRow[], row: TableRow): void {
  const cells = row.cells.map(cleanCell);
  cells.length = cells.findLastIndex((cell) => cell !== "") + 1;
  if (cells.length === 0) return;
  if (cells.length > MAX_COLUMNS) throw tooWide(row.line);
  if (table.length >= MAX_ROWS + HEADER_SEARCH_ROWS) throw new Refusal(TOO_MANY_ROWS);
  table.push({ ...row, cells });
}

/** A spreadsheet's name for the column at an index: A, B, … Z, AA. */
export function columnLetters(index: number): string {
  const last = String.fromCharCode(65 + (index % 26));
  return index < 26 ? last : columnLetters(Math.floor(index / 26) - 1) + last;
}
