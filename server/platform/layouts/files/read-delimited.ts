import { pipeline } from "node:stream/promises";
import { setImmediate } from "node:timers/promises";
import { CsvError, parse } from "csv-parse";
import { Refusal } from "@/engine/refusal";
import { MAX_ROWS, TOO_MANY_ROWS } from "@/server/platform/layouts/limits";
import { addRow, type TableRow } from "./table";

const DELIMITERS = [",", ";", "\t", "|"];
const SAMPLE_CHARACTERS = 20_000;
const CHUNK_BYTES = 256 * 1024;
const LONGEST_LINE = 1_000_000;

const OPEN_QUOTE =
  'A quotation mark (") opens a value here and does not close it. Remove the mark, or close the value.';

/** The rows of text whose lines end in line feeds. */
export async function readDelimited(text: string): Promise<TableRow[]> {
  const declared = /^"?sep=(.)"?[,;\t ]*(?=\n)/i.exec(text);
  const body = text.slice(declared?.[0].length ?? 0);
  const delimiter = declared?.[1] ?? commonestDelimiter(body);

  const table: TableRow[] = [];
  let records = 0;
  let lastLine = 0;
  let lastEmptyLines = 0;
  const nextLine = () => lastLine + 1 + parser.info.empty_lines - lastEmptyLines;
  const parser = parse({
    delimiter,
    record_delimiter: "\n",
    ltrim: true,
    relax_quotes: true,
    relax_column_count: true,
    skip_empty_lines: true,
    on_record(cells, { lines, empty_lines }) {
      // Rows of invisible characters never reach the table, and need a bound of their own.
      if (++records > 2 * MAX_ROWS) throw new Refusal(TOO_MANY_ROWS);
      const row = { line: nextLine(), cells: cells.map(withoutSpacedQuotes) };
      addRow(table, swallowsRows(cells, delimiter) ? { ...row, fault: OPEN_QUOTE } : row);
      lastLine = lines;
      lastEmptyLines = empty_lines;
      return null;
    },
  });

  try {
    await pipeline(chunksOf(withEmptyRowsCleared(body)), parser.resume());
  } catch (error) {
    if (!(error instanceof CsvError && error.code === "CSV_QUOTE_NOT_CLOSED")) throw error;
    table.push({ line: nextLine(), cells: ['"'], fault: OPEN_QUOTE });
  }
  return table;
}

function commonestDelimiter(text: string): string {
  const sample = text
    .trimStart()
    .slice(0, SAMPLE_CHARACTERS)
    .replace(/"[^"\n]*"/g, "");
  const count = (delimiter: string) => sample.split(delimiter).length;
  return DELIMITERS.reduce((best, other) => (count(other) > count(best) ? other : best));
}

/** A spreadsheet can save a million rows of bare commas, which the parser is slow to pass. */
function withEmptyRowsCleared(text: string): string {
  return text.replace(/[^\n]+/g, (line) => {
    if (line.length > LONGEST_LINE) {
      throw new Refusal("The file has a line too long to be a row. Save it again as CSV.");
    }
    return /^(?:[\s,;]|"")*$/.test(line) ? "" : line;
  });
}

async function* chunksOf(text: string): AsyncIterable<Buffer> {
  const bytes = Buffer.from(text);
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
    await setImmediate();
    yield bytes.subarray(start, start + CHUNK_BYTES);
  }
}

/** The parser leaves the quotes on a value when a space follows the closing one. */
function withoutSpacedQuotes(cell: string): string {
  return /^"([^"]*)" +$/.exec(cell)?.[1] ?? cell;
}

/** A stray quotation mark takes in all up to the next one, and the rows between would vanish. */
function swallowsRows(cells: readonly string[], delimiter: string): boolean {
  return cells.some((cell) => cell.includes("\n") && cell.split(delimiter).length >= cells.length);
}
