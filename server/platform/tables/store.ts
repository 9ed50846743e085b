import { inWords } from "@/server/platform/change-sets/describe-change";
import { type RowStore, tableStore } from "@/server/platform/change-sets/row-store";
import { referencesTo } from "@/server/platform/database/catalog";
import { Prisma } from "@/server/platform/database/generated/client";
import {
  type AnyRow,
  blankRow,
  type Table as Model,
  named,
  type Row,
  selectRows,
} from "@/server/platform/database/rows";
import { type Scope, withAllFrequencies } from "@/server/platform/database/scope";
import type { Place } from "@/server/platform/place";

export type TableRow = AnyRow & { id: string };

/** Where a table's rows are kept. */
export interface TableStore<Stored> extends RowStore {
  /** The values that every row in a place has. */
  shared(place: Place): AnyRow;
  rows(scope: Scope, place: Place, narrowed?: Prisma.Sql): Promise<Stored[]>;
  /** What a new row starts as. */
  blank(scope: Scope, place: Place): Promise<Stored>;
  /** What keeps a row from being deleted, as in `14 jobs`. */
  uses(scope: Scope, row: AnyRow): Promise<string[]>;
}

interface Particulars<Name extends Model> {
  /** Values that mark off this table's rows from the model's others. */
  only?: Partial<Row<Name>>;
  /** Defaults that the schema lacks. */
  fresh?: Partial<Row<Name>>;
}

/** The store of a table that is a model of the schema. */
export function model<Name extends Model>(
  name: Name,
  { only, fresh }: Particulars<Name> = {},
): TableStore<Row<Name>> {
  const shared = ({ jobId, ...place }: Place): AnyRow => {
    if (name === "Employee") return { id: place.employeeId };
    return { ...only, ...place, ...(jobId && { [name === "Job" ? "id" : "jobId"]: jobId }) };
  };
  return {
    ...tableStore(name, plural(inWords(uncapitalized(name)))),
    shared,
    rows(scope, place, narrowed = Prisma.sql`true`) {
      const tests = Object.entries(shared(place)).map(([column, value]) => equals(column, value));
      return selectRows(scope.db, name, Prisma.join([...tests, narrowed], " AND "));
    },
    blank: async ({ db }, place) => ({ ...(await blankRow(db, name)), ...fresh, ...shared(place) }),
    async uses(scope, row) {
      const uses = await withAllFrequencies(scope, ({ db }) => referencesTo(db, name, `${row.id}`));
      return uses.map(({ table, count }) => countedRows(count, table));
    },
  };
}

function equals(column: string, value: unknown): Prisma.Sql {
  return column === "id" || column.endsWith("Id")
    ? Prisma.sql`${named(column)} = ${value}::uuid`
    : Prisma.sql`${named(column)}::text = ${String(value)}`;
}

function uncapitalized(words: string): string {
  return words.charAt(0).toLowerCase() + words.slice(1);
}

function plural(noun: string): string {
  if (noun.endsWith("us")) return `${noun}es`;
  return noun.endsWith("s") ? noun : `${noun.replace(/([^aeiou])y$/, "$1ie")}s`;
}

function countedRows(count: number, table: string): string {
  const noun = uncapitalized(inWords(uncapitalized(table)));
  return `${count.toLocaleString("en-US")} ${count === 1 ? noun : plural(noun)}`;
}
