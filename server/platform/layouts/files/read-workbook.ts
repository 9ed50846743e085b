import { posix } from "node:path";
import { Refusal } from "@/engine/refusal";
import { type Archive, damagedWorkbook, openArchive } from "./archive";
import { type NumberStyle, styleOf } from "./number-formats";
import { readSharedStrings, readSheet } from "./read-sheet";
import type { TableRow } from "./table";

interface Relationship {
  id: string;
  /** The last word of the type, such as `worksheet`. */
  type: string;
  path: string;
}

/** Far more than any real list of sheets, parts or styles has. */
const MAX_ELEMENTS = 1_000_000;

/** The rows of each visible sheet. */
export async function* readWorkbook(bytes: Buffer): AsyncIterable<TableRow[]> {
  const archive = await openArchive(bytes);
  const workbookPath = pathOf(await relationshipsOf(archive, ""), "officeDocument");
  if (!workbookPath?.endsWith(".xml")) throw notAWorkbook();

  const { sheetIds, dayZero } = await readContents(archive, workbookPath);
  if (sheetIds.length === 0) throw notAWorkbook();
  const parts = await relationshipsOf(archive, workbookPath);
  const stringsPath = pathOf(parts, "sharedStrings");
  const stylesPath = pathOf(parts, "styles");
  const workbook = {
    dayZero,
    strings: stringsPath ? await readSharedStrings(archive, stringsPath) : [],
    styles: stylesPath ? await readStyles(archive, stylesPath) : [],
  };

  const paths = new Map(parts.map(({ id, path }) => [id, path]));
  for (const id of sheetIds) {
    const path = paths.get(id);
    if (!path) throw damagedWorkbook();
    yield await readSheet(archive, path, workbook);
  }
}

function notAWorkbook(): Refusal {
  return new Refusal(
    "The file is a zip file or another kind of document, not a workbook. Save the data as CSV or as an Excel workbook (.xlsx).",
  );
}

function pathOf(relationships: readonly Relationship[], type: string): string | undefined {
  return relationships.find((relationship) => relationship.type === type)?.path;
}

/** The parts that a part refers to, and that exist. The empty path is the package itself. */
async function relationshipsOf(archive: Archive, part: string): Promise<Relationship[]> {
  const folder = posix.dirname(part);
  const listing = posix.join(folder, "_rels", `${posix.basename(part)}.rels`);
  const relationships: Relationship[] = [];
  if (!archive.has(listing)) return relationships;
  await archive.scan(listing, MAX_ELEMENTS, {
    open(name, { Id = "", Type = "", Target = "" }) {
      const path = posix.resolve("/", folder, Target).slice(1);
      if (name === "Relationship" && archive.has(path)) {
        relationships.push({ id: Id, type: posix.basename(Type), path });
      }
    },
  });
  return relationships;
}

async function readContents(archive: Archive, path: string) {
  const sheetIds: string[] = [];
  let dayZero = "1899-12-30";
  await archive.scan(path, MAX_ELEMENTS, {
    open(name, attributes) {
      const { date1904, state = "visible" } = attributes;
      if (name === "workbookPr" && (date1904 === "1" || date1904 === "true")) {
        dayZero = "1904-01-01";
      }
      if (name === "sheet" && state === "visible") {
        sheetIds.push(Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1] ?? "");
      }
    },
  });
  return { sheetIds, dayZero };
}

/** One entry for each style that a cell can name by its position. */
async function readStyles(archive: Archive, path: string): Promise<NumberStyle[]> {
  const formatCodes = new Map<string, string>();
  const styles: NumberStyle[] = [];
  let inCellStyles = false;
  await archive.scan(path, MAX_ELEMENTS, {
    open(name, { numFmtId = "0", formatCode = "" }) {
      if (name === "numFmt") formatCodes.set(numFmtId, formatCode);
      if (name === "cellXfs") inCellStyles = true;
      if (name === "xf" && inCellStyles) styles.push(styleOf(numFmtId, formatCodes.get(numFmtId)));
    },
    close(name) {
      if (name === "cellXfs") inCellStyles = false;
    },
  });
  return styles;
}
