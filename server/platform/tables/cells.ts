import type { AnyRow } from "@/server/platform/database/rows";
import type { Scope } from "@/server/platform/database/scope";
import { cleanText, type Parsed } from "@/server/platform/layouts/fields/field";
import type { CellValue } from "@/server/platform/layouts/layout";
import type { Place } from "@/server/platform/place";
import { type Named, namedByCodes, namedByIds, referenceIn } from "./references";
import type { AnyTable, TableColumn } from "./table";

export type Texts = Record<string, string>;

const LONGEST_CELL = 2000;

function isValue(value: unknown): value is NonNullable<CellValue> {
  return ["string", "number", "boolean"].includes(typeof value);
}

/** Turns a table's values into text and back, with the rows that they refer to in hand. */
export class Cells<
  Of extends Pick<AnyTable, "title" | "key" | "describedBy" | "columns"> = AnyTable,
> {
  readonly columns: [key: string, column: TableColumn][];
  readonly #byId = new Map<string, Named>();
  readonly #byCode = new Map<string, Named>();

  constructor(
    readonly scope: Scope,
    readonly table: Of,
    readonly place: Place,
  ) {
    this.columns = Object.entries(table.columns);
  }

  /** Fetches what these rows refer to, a query a column. */
  async nameReferences(rows: readonly AnyRow[]): Promise<void> {
    for (const [key, column] of this.columns) {
      const target = referenceIn(column)?.target;
      if (!target) continue;
      const ids = new Set(rows.map((row) => row[key]).filter((id) => typeof id === "string"));
      const unknown = [...ids].filter((id) => !this.#byId.has(id));
      for (const one of await namedByIds(this.scope, target, this.place, unknown)) {
        this.#byId.set(one.id, one);
      }
    }
  }

  /** Fetches what these typed cells refer to, so that `parse` can find it. */
  async findReferences(typed: readonly Texts[]): Promise<void> {
    for (const [key, column] of this.columns) {
      const field = referenceIn(column);
      const parsed = typed.flatMap((cells) => (field && cells[key] ? field.parse(cells[key]) : []));
      const codes = new Set(parsed.flatMap((code) => ("value" in code ? code.value : [])));
      if (!field || codes.size === 0) continue;
      for (const one of await namedByCodes(this.scope, field.target, this.place, [...codes])) {
        this.#byId.set(one.id, one);
        this.#byCode.set(`${key} ${one.code}`, one);
      }
    }
  }

  /** A blank is null. `current` is what the cell holds, which stays allowed if it is inactive. */
  parse(key: string, column: TableColumn, text: string, current: unknown): Parsed<CellValue> {
    if (text.length > LONGEST_CELL) return { problem: "This is far too long. Shorten it." };
    if (cleanText(text) === "") return { value: null };
    const field = referenceIn(column);
    const parsed = column.field.parse(text);
    if (!field) return parsed;
    const { title } = field.target;
    const found = "value" in parsed ? this.#byCode.get(`${key} ${parsed.value}`) : undefined;
    if (!found) return { problem: field.unknown };
    if (field.activeOnly && !found.active && found.id !== current) {
      return {
        problem: `${found.label} is inactive. Choose another, or make it active in ${title}.`,
      };
    }
    return { value: found.id };
  }

  /** A reference shows its code and name, or in a file its code alone. */
  format(column: TableColumn, value: unknown, where: "page" | "file" = "page"): string {
    if (!isValue(value)) return "";
    if (!referenceIn(column)) return column.field.format(value);
    const found = this.#byId.get(String(value));
    if (!found) return "(deleted)";
    return where === "page" ? found.label : column.field.format(found.code);
  }

  /** The stored columns of a row. */
  textsOf(row: AnyRow, where: "page" | "file" = "page"): Texts {
    const stored = this.columns.filter(([, { role }]) => !role);
    return Object.fromEntries(stored.map(([key, one]) => [key, this.format(one, row[key], where)]));
  }

  /** What a person would call the row: `001 High School`. */
  labelOf(row: AnyRow): string {
    const { key, describedBy = [], columns, title } = this.table;
    const texts = [...key, ...describedBy].map((name) => {
      const column = columns[name];
      return column ? this.format(column, row[name]) : "";
    });
    return texts.filter(Boolean).join(" ") || title;
  }

  codeOf(id: unknown): string {
    return this.#byId.get(String(id))?.code ?? "";
  }

  names(): Named[] {
    return [...this.#byId.values()];
  }
}
