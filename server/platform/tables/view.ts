import anyAscii from "any-ascii";
import { can } from "@/server/platform/access/actor";
import { type Control, simplified } from "@/server/platform/layouts/fields/field";
import { PAGE_SIZE, type Page, pageOf } from "@/server/platform/paging";
import type { Texts } from "./cells";
import type { Edits } from "./edits";
import { referenceIn } from "./references";
import { editScreen, type Screen } from "./screen";
import type { AnySheet } from "./sheet";
import type { TableRow } from "./store";
import type { Notes } from "./table";

export interface ColumnView extends Control {
  key: string;
  header: string;
  help?: string | undefined;
  section?: string | undefined;
  required: boolean;
  /** Whether a blank is a value of its own, and not just the default. */
  nullable: boolean;
  /** Worked out, and never typed. */
  shown: boolean;
  /** The table that its picker searches. */
  picks?: string | undefined;
}

export interface RowView extends Omit<Notes, "cells"> {
  id: string;
  version: string;
  cells: Texts;
}

export interface SheetView {
  name: string;
  title: string;
  noun: string;
  frequency?: string | undefined;
  canEdit: boolean;
  isForm: boolean;
  columns: ColumnView[];
  /** What a new row starts as. */
  blank: RowView;
  rows: RowView[];
}

function columnsOf({ cells, blank }: AnySheet): ColumnView[] {
  return cells.columns.map(([key, column]) => {
    const { header, help, section, role, whenBlank, field } = column;
    // A checkbox cannot say that nobody has answered.
    const isOpenQuestion = field.control.kind === "flag" && !role && blank[key] === null;
    return {
      ...(isOpenQuestion ? { kind: "choice", size: 3, choices: ["Y", "N"] } : field.control),
      key,
      header,
      help,
      section,
      required: !whenBlank,
      nullable: !!whenBlank && (!!role || blank[key] === null),
      shown: role === "shown",
      picks: referenceIn(column)?.target.name,
    };
  });
}

async function viewerOf(sheet: AnySheet): Promise<(row: TableRow) => RowView> {
  const notesOf = await sheet.annotate();
  return (row) => {
    const { cells, ...notes } = notesOf(row);
    const [id, version] = [sheet.handleOf(row), sheet.versionOf(row)];
    return { ...notes, id, version, cells: { ...sheet.cells.textsOf(row), ...cells } };
  };
}

const collator = new Intl.Collator("en-US");

/** The rows in the order of these columns, and then of the table's key. */
export function sorted(sheet: AnySheet, first: readonly string[] = []): TableRow[] {
  const { columns, key } = sheet.table;
  const orders = [...first, ...key].flatMap((name) => {
    const column = Object.hasOwn(columns, name) ? columns[name] : undefined;
    if (!column || column.role) return [];
    const { kind, choices } = column.field.control;
    return (row: TableRow): string | number => {
      if (kind === "number") return Number(row[name] ?? Number.MAX_VALUE);
      if (choices) return choices.indexOf(sheet.cells.format(column, row[name]));
      return referenceIn(column) ? sheet.cells.codeOf(row[name]) : String(row[name] ?? "");
    };
  });
  const compare = (a: string | number = "", b: string | number = "") =>
    typeof a === "number" && typeof b === "number" ? a - b : collator.compare(`${a}`, `${b}`);
  return sheet.rows
    .map((row) => ({ row, values: orders.map((order) => order(row)) }))
    .sort((a, b) => a.values.reduce<number>((so, one, at) => so || compare(one, b.values[at]), 0))
    .map(({ row }) => row);
}

export async function viewSheet(sheet: AnySheet, rows = sorted(sheet)): Promise<SheetView> {
  const { name, title, noun, key, edit } = sheet.table;
  await sheet.cells.nameReferences(rows);
  const view = await viewerOf(sheet);
  return {
    name,
    title,
    noun,
    frequency: sheet.place.frequency,
    canEdit: can(sheet.scope, edit),
    isForm: key.length === 0,
    columns: columnsOf(sheet),
    blank: view(sheet.blank),
    rows: rows.map(view),
  };
}

export async function viewScreen({ sheets }: Screen): Promise<SheetView[]> {
  const views: SheetView[] = [];
  for (const sheet of sheets) views.push(await viewSheet(sheet));
  return views;
}

export interface ListQuery {
  search: string;
  sort?: string | undefined;
  descending: boolean;
  page: number;
}

/** One page of the rows that have every word of a search. */
export function listRows(sheet: AnySheet, query: ListQuery): Promise<Page<TableRow>> {
  const plain = (text: string) => simplified(anyAscii(text));
  const words = query.search.split(" ").map(plain).filter(Boolean);
  const matches = (row: TableRow) => {
    const text = Object.values(sheet.cells.textsOf(row)).map(plain).join(" ");
    return words.every((word) => text.includes(word));
  };
  const all = sorted(sheet, query.sort ? [query.sort] : []);
  const rows = words.length > 0 ? all.filter(matches) : all;
  if (query.descending) rows.reverse();
  return pageOf(query.page, rows.length, ({ skip, take }) => rows.slice(skip, skip + take));
}

/** By table, and then by the id that the editor knows a row by. */
export type Preview = Record<string, Record<string, RowView>>;

/** What the rows would show if these edits were saved, so that figures follow the typing. */
export async function previewScreen(screen: Screen, edits: Edits): Promise<Preview> {
  await editScreen(screen, edits);
  const preview: Preview = {};
  for (const sheet of screen.sheets) {
    const rows = sheet.rows.length > PAGE_SIZE ? sheet.edited : sheet.rows;
    const views = rows.map(await viewerOf(sheet));
    preview[sheet.table.name] = Object.fromEntries(views.map((row) => [row.id, row]));
  }
  return preview;
}
