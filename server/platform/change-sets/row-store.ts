import {
  deleteRows,
  insertRows,
  lockUnchanged,
  type Table,
  updateRows,
} from "@/server/platform/database/rows";
import type { Scope } from "@/server/platform/database/scope";
import { type Batch, type Change, rowsOf, textOf } from "./change";

/** How a change set reads and writes one kind of row. */
export interface RowStore {
  table: string;
  /** In the plural: `Bank accounts`. */
  title: string;
  /** The first change whose row is no longer as its `before` says. Locks the rows it checks. */
  conflict(scope: Scope, batch: Batch): Promise<Change | undefined>;
  write(scope: Scope, batch: Batch): Promise<void>;
  /** Whether rules that span rows still hold, which a change to other rows can have spoiled. */
  isWhole?(scope: Scope): Promise<boolean>;
}

/** The store of an ordinary table. Its unique keys catch a row that someone else has added. */
export function tableStore(table: Table, title: string): RowStore {
  return {
    table,
    title,
    async conflict({ db }, { operation, changes }) {
      if (operation === "add") return undefined;
      const unchanged = await lockUnchanged(db, table, rowsOf(changes, "before"));
      return changes.find(({ before }) => !unchanged.has(textOf(before, "id") ?? ""));
    },
    write({ db }, { operation, changes }) {
      if (operation === "remove") return deleteRows(db, table, rowsOf(changes, "before"));
      const rows = rowsOf(changes, "after");
      return operation === "add" ? insertRows(db, table, rows) : updateRows(db, table, rows);
    },
  };
}
