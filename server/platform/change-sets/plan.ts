import { isDeepStrictEqual } from "node:util";
import { chunksOf, groupBy } from "@/engine/collections";
import type { AnyRow, Row, Table } from "@/server/platform/database/rows";
import type { Problem } from "@/server/platform/layouts/layout";
import { PAGE_SIZE } from "@/server/platform/paging";
import { type Batch, type Change, type Operation, textOf } from "./change";

interface Planned extends Change {
  table: string;
  operation: Operation;
  isFirst?: boolean;
}

/** What a planner would change, and what it found wrong. It touches nothing. */
export class Plan {
  readonly problems: Problem[] = [];
  /** Things worth knowing that do not block. */
  readonly notes: string[] = [];
  readonly #planned: Planned[] = [];
  readonly #frequencies = new Set<string>();
  readonly #names = new Map<string, string>();

  /** Adds a row, or changes it if it differs from the stored one. Returns the row as it will be. */
  put<Name extends Table>(
    table: Name,
    label: string,
    before: Row<Name> | undefined,
    after: Row<Name>,
  ): Row<Name> {
    if (before) this.change(table, label, before, after);
    else this.add(table, label, after);
    return after;
  }

  change(table: string, label: string, before: AnyRow, after: AnyRow): void {
    this.#speakOf(after);
    if (isDeepStrictEqual(before, after)) return;
    this.#planned.push({ table, operation: "change", label, before, after });
  }

  /** A change that lets go of a row which this plan removes, and so comes before the removals. */
  changeFirst(table: string, label: string, before: AnyRow, after: AnyRow): void {
    this.#speakOf(after);
    this.#planned.push({ table, operation: "change", label, before, after, isFirst: true });
  }

  add(table: string, label: string, after: AnyRow): void {
    this.#speakOf(after);
    this.#planned.push({ table, operation: "add", label, before: null, after });
  }

  remove(table: string, label: string, before: AnyRow): void {
    this.#speakOf(before);
    this.#planned.push({ table, operation: "remove", label, before, after: null });
  }

  /** A problem that is of no file. `whose` names the person or the row, and may be empty. */
  refuse(whose: string, message: string): void {
    this.problems.push({ row: 0, column: whose, message });
  }

  /** Only those who have these frequencies may see, apply or undo it, whatever rows it touches. */
  concerns(...frequencies: readonly string[]): void {
    for (const frequency of frequencies) this.#frequencies.add(frequency);
  }

  /** Says how a preview should show a reference to this row. */
  name(id: string, name: string): void {
    this.#names.set(id, name);
  }

  nameOf(id: string): string {
    return this.#names.get(id) ?? "";
  }

  /** Those of every row that it was given, changed or not, since a note may tell of any. */
  frequencies(): string[] {
    return [...this.#frequencies].sort();
  }

  #speakOf(row: AnyRow): void {
    const frequency = textOf(row, "frequency");
    if (frequency) this.#frequencies.add(frequency);
  }

  /** The changes, a page to a batch, in an order that keeps every reference whole. */
  *batches(parentsFirst: readonly string[]): Generator<Batch> {
    const grouped = groupBy(
      this.#planned,
      ({ table, operation, isFirst }) => `${table} ${isFirst ? "first" : operation}`,
    );
    const order: [string, Operation | "first"][] = [
      ...parentsFirst.map((table): [string, "first"] => [table, "first"]),
      ...parentsFirst.toReversed().map((table): [string, Operation] => [table, "remove"]),
      ...parentsFirst.flatMap((table): [string, Operation][] => [
        [table, "change"],
        [table, "add"],
      ]),
    ];
    const stray = this.#planned.find(({ table }) => !parentsFirst.includes(table));
    if (stray) throw new RangeError(`${stray.table} is not a table that change sets can write.`);

    for (const [table, turn] of order) {
      const operation = turn === "first" ? "change" : turn;
      for (const page of chunksOf(grouped.get(`${table} ${turn}`) ?? [], PAGE_SIZE)) {
        const changes = page.map(({ label, before, after }) => ({ label, before, after }));
        yield { table, operation, changes, names: this.#namesIn(changes) };
      }
    }
  }

  #namesIn(changes: readonly Change[]): Record<string, string> {
    const names: Record<string, string> = {};
    for (const { before, after } of changes) {
      for (const value of [...Object.values(before ?? {}), ...Object.values(after ?? {})]) {
        const name = typeof value === "string" && this.#names.get(value);
        if (name) names[value] = name;
      }
    }
    return names;
  }
}
