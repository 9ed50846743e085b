import type { Edit, Edits } from "@/server/platform/tables/edits";
import type { Preview, RowView, SheetView } from "@/server/platform/tables/view";

// What has been typed and not yet saved. It lies over the rows that the server sent.

type Cells = Edit["cells"];

export function editOf(edits: Edits, sheet: string, id: string): Edit | undefined {
  return edits[sheet]?.find((edit) => edit.id === id);
}

function withEdit(edits: Edits, sheet: string, id: string, edit: Edit | null): Edits {
  const own = edits[sheet] ?? [];
  const at = own.findIndex((one) => one.id === id);
  return { ...edits, [sheet]: own.toSpliced(at < 0 ? own.length : at, 1, ...(edit ? [edit] : [])) };
}

/** The version is the one seen at the first keystroke, even if the page is refreshed later. */
export function typeIn(edits: Edits, sheet: string, { id, version }: RowView, cells: Cells): Edits {
  const edit = editOf(edits, sheet, id) ?? { operation: "change", id, version, cells: {} };
  return withEdit(edits, sheet, id, { ...edit, cells: { ...edit.cells, ...cells } });
}

export function addRow(edits: Edits, sheet: string, cells: Cells = {}): Edits {
  const numbers = (edits[sheet] ?? []).map(({ id }) => Number(/^added-(\d+)$/.exec(id)?.[1] ?? 0));
  const id = `added-${Math.max(0, ...numbers) + 1}`;
  return withEdit(edits, sheet, id, { operation: "add", id, cells });
}

/** A stored row is marked for deletion, or unmarked. One that was never saved just goes. */
export function toggleRemoval(edits: Edits, sheet: string, { id, version }: RowView): Edits {
  const edit = editOf(edits, sheet, id) ?? { operation: "change", id, version, cells: {} };
  const isUntouched = edit.operation === "remove" && Object.keys(edit.cells).length === 0;
  if (edit.operation === "add" || isUntouched) return withEdit(edits, sheet, id, null);
  const operation = edit.operation === "remove" ? "change" : "remove";
  return withEdit(edits, sheet, id, { ...edit, operation });
}

function eachSheet(edits: Edits, change: (own: Edit[], sheet: string) => Edit[]): Edits {
  return Object.fromEntries(Object.entries(edits).map(([name, own]) => [name, change(own, name)]));
}

function versionIn(sheets: readonly SheetView[], name: string, id: string): string | undefined {
  return sheets.find((sheet) => sheet.name === name)?.rows.find((row) => row.id === id)?.version;
}

/** After a conflict, the rows on this page wait for new versions. Those on other pages keep theirs. */
export function forgetVersions(edits: Edits, sheets: readonly SheetView[]): Edits {
  return eachSheet(edits, (own, name) =>
    own.map((edit) => (versionIn(sheets, name, edit.id) ? { ...edit, version: undefined } : edit)),
  );
}

/** Gives waiting edits the versions now shown. The edit of a row that is gone goes with it. */
export function takeVersions(edits: Edits, sheets: readonly SheetView[]): Edits {
  return eachSheet(edits, (own, name) =>
    own.flatMap((edit) => {
      if (edit.operation === "add" || edit.version) return edit;
      const version = versionIn(sheets, name, edit.id);
      return version ? { ...edit, version } : [];
    }),
  );
}

/** The edits to send. An added row that was left empty is not one of them. */
export function toSend(edits: Edits, sheets: readonly SheetView[]): Edits {
  return eachSheet(takeVersions(edits, sheets), (own) =>
    own.filter(({ operation, cells }) => operation !== "add" || Object.values(cells).some(Boolean)),
  );
}

/** What has been typed, and what follows from it. */
export interface Typing {
  edits: Edits;
  preview: Preview;
}

/** A fault goes once its cell is retyped, or is filled in from others. A whole row's stays. */
export function standingFaults(faults: Cells, then: Typing | undefined, now: Typing): Cells {
  const stands = ([key]: [string, string]) => {
    const [sheet = "", id = "", column = ""] = key.split(".");
    const typed = ({ edits }: Typing) => editOf(edits, sheet, id)?.cells[column];
    const filled = ({ preview }: Typing) => preview[sheet]?.[id]?.cells[column] ?? "";
    // A preview can still be on its way when a save is refused, so only later typing counts.
    if (!then || then.edits === now.edits) return true;
    return typed(then) === typed(now) && (typed(now) !== undefined || filled(then) === filled(now));
  };
  return Object.fromEntries(Object.entries(faults).filter(stands));
}

/** The cells of a block copied from a spreadsheet, which quotes a cell that has a line break. */
export function pastedBlock(text: string): string[][] {
  const rows: string[][] = [[]];
  const cells = text.replace(/\r\n?/g, "\n").replace(/\n+$/, "");
  for (const [, quoted, plain = "", end] of cells.matchAll(
    /(?:"((?:[^"]|"")*)"(?=[\t\n]|$)|([^\t\n]*))(\t|\n|$)/gy,
  )) {
    rows.at(-1)?.push((quoted?.replaceAll('""', '"') ?? plain).replaceAll("\n", " ").trim());
    if (!end) break;
    if (end === "\n") rows.push([]);
  }
  return rows;
}
