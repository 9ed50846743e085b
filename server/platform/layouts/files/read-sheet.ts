import type { CalendarDate } from "@/engine/calendar-date";
import { MAX_COLUMNS, MAX_ROWS, MAX_UNPACKED_BYTES } from "@/server/platform/layouts/limits";
import { type Archive, damagedWorkbook, oversizedWorkbook } from "./archive";
import { type NumberStyle, numberText } from "./number-formats";
import { addRow, type TableRow, tooWide } from "./table";

/** What all the sheets of a workbook share. */
export interface Workbook {
  dayZero: CalendarDate;
  strings: readonly string[];
  styles: readonly NumberStyle[];
}

interface Cell {
  type: string;
  style: number;
  isFormula: boolean;
}

const MAX_STRING_ELEMENTS = 40 * MAX_ROWS;
const MAX_SHEET_ELEMENTS = 200 * MAX_ROWS;

/** A spreadsheet's 32,767 characters, were every one of them escaped. */
const LONGEST_VALUE = 32_767 * "_x0000_".length;

/** Gathers a value from its runs, leaving out formulas and phonetic guides. */
class ValueText {
  private gathered = "";
  private inValue = false;
  private inGuide = false;

  open(name: string): void {
    if (name === "rPh") this.inGuide = true;
    this.inValue = !this.inGuide && (name === "t" || name === "v");
  }

  add(text: string): void {
    if (this.inValue) this.gathered += text;
    if (this.gathered.length > LONGEST_VALUE) throw damagedWorkbook();
  }

  close(name: string): void {
    if (name === "rPh") this.inGuide = false;
    this.inValue = false;
  }

  /** The format writes a character that XML cannot hold as `_x000D_`. */
  take(): string {
    const text = this.gathered;
    this.gathered = "";
    return text.replace(/_x([\dA-F]{4})_/gi, (_, hex) =>
      String.fromCharCode(Number.parseInt(hex, 16)),
    );
  }
}

export async function readSharedStrings(archive: Archive, path: string): Promise<string[]> {
  const strings: string[] = [];
  const value = new ValueText();
  await archive.scan(path, MAX_STRING_ELEMENTS, {
    open: (name) => value.open(name),
    text: (text) => value.add(text),
    close(name) {
      value.close(name);
      if (name === "si") strings.push(value.take());
    },
  });
  return strings;
}

export async function readSheet(
  archive: Archive,
  path: string,
  workbook: Workbook,
): Promise<TableRow[]> {
  const table: TableRow[] = [];
  const value = new ValueText();
  let row: TableRow = { line: 0, cells: [] };
  let cell: Cell = { type: "n", style: 0, isFormula: false };
  let column = -1;
  let characters = 0;

  await archive.scan(path, MAX_SHEET_ELEMENTS, {
    open(name, { r: reference, t: type = "n", s: style = "0" }) {
      value.open(name);
      if (name === "row") {
        const line = reference ? Number(reference) : row.line + 1;
        if (!Number.isSafeInteger(line) || line <= row.line) throw damagedWorkbook();
        row = { line, cells: [] };
        column = -1;
      } else if (name === "c") {
        column = reference ? columnIndex(reference) : column + 1;
        cell = { type, style: Number(style), isFormula: false };
      } else if (name === "f") {
        cell.isFormula = true;
      }
    },
    text: (text) => value.add(text),
    close(name) {
      value.close(name);
      if (name === "c") {
        const text = cellText(cell, value.take(), workbook);
        // A shared string unpacks again in every cell that uses it.
        characters += text.length;
        if (characters > MAX_UNPACKED_BYTES) throw oversizedWorkbook();
        place(row, column, text);
      }
      if (name === "row") addRow(table, row);
    },
  });
  return table;
}

function columnIndex(reference: string): number {
  const letters = /^[A-Z]{1,3}/.exec(reference)?.[0];
  if (!letters) throw damagedWorkbook();
  return [...letters].reduce((index, letter) => index * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

function place(row: TableRow, column: number, text: string): void {
  if (text.trim() === "") return;
  if (column >= MAX_COLUMNS) throw tooWide(row.line);
  while (row.cells.length < column) row.cells.push("");
  row.cells[column] = text;
}

function cellText(cell: Cell, stored: string, workbook: Workbook): string {
  // A formula that no spreadsheet has worked out yet must not pass for a blank cell.
  if (stored === "") return cell.isFormula && cell.type !== "str" ? "#UNCALCULATED!" : "";
  switch (cell.type) {
    case "s": {
      const text = workbook.strings[Number(stored)];
      if (text === undefined) throw damagedWorkbook();
      return text;
    }
    case "b":
      return stored === "1" || stored === "true" ? "TRUE" : "FALSE";
    case "n":
      return numberText(stored, workbook.styles[cell.style] ?? "plain", workbook.dayZero);
    default:
      return stored;
  }
}
