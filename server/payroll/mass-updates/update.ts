import { isDeepStrictEqual } from "node:util";
import { indexBy } from "@/engine/collections";
import type { Frequency } from "@/engine/frequency";
import type { Plan } from "@/server/platform/change-sets/plan";
import { Prisma } from "@/server/platform/database/generated/client";
import { among, type Row, selectRows } from "@/server/platform/database/rows";
import type { Scope } from "@/server/platform/database/scope";
import { found } from "@/server/platform/refusals";
import type { TableRow } from "@/server/platform/tables/store";
import type { Table } from "@/server/platform/tables/table";
import { employeeLabel } from "@/server/staff/names";
import { selected } from "@/server/staff/selector/selected";
import type { Selection } from "@/server/staff/selector/selection";
import { namesOfCodes } from "@/server/tables/codes";
import type { PlanOrder } from "@/server/tools/planner";

type Person = Row<"Employee">;
type Order = Omit<PlanOrder<unknown>, "values">;

const ROWS_BETWEEN_REPORTS = 1000;
const OWNERS = ["employeeId", "jobId"];

/** A mass update as it is planned: the people who were chosen, and what is said of them. */
export class Update {
  readonly frequency: Frequency;
  readonly selection: Selection;
  /** The codes and accounts that the planned rows refer to. */
  readonly referred: Set<string> = new Set();
  readonly #byId: Map<string, Person>;
  readonly #counts = new Map<string, number>();

  private constructor(
    readonly scope: Scope,
    readonly plan: Plan,
    private readonly order: Order,
    /** By employee number. */
    readonly people: readonly Person[],
  ) {
    this.frequency = order.frequency;
    this.selection = order.selection;
    this.#byId = indexBy(people, ({ id }) => id);
  }

  static async open(scope: Scope, order: Order, plan: Plan): Promise<Update> {
    const chosen = await scope.db.$queryRaw<{ employeeId: string }[]>(selected(order.selection));
    const ids = chosen.map(({ employeeId }) => employeeId);
    const people = await selectRows(scope.db, "Employee", among("id", ids));
    people.sort((a, b) => (a.number < b.number ? -1 : 1));
    return new Update(scope, plan, order, people);
  }

  person(employeeId: string): Person {
    return found(this.#byId.get(employeeId), "employee");
  }

  /** `000007 O'Neil-Ray, Linh: 901 Dues`. */
  label(employeeId: string, what?: string): string {
    return [employeeLabel(this.person(employeeId)), what].filter(Boolean).join(": ");
  }

  /** The chosen people's rows of a table, in one query, by employee number. */
  async rows<Owned extends TableRow & { employeeId: string }>(
    table: Table<Owned>,
    narrowed: Prisma.Sql = Prisma.sql`true`,
  ): Promise<Owned[]> {
    const theirs = Prisma.sql`${among("employeeId", [...this.#byId.keys()])} AND ${narrowed}`;
    const rows = await table.store.rows(this.scope, { frequency: this.frequency }, theirs);
    const keyed = rows.map((row) => ({ row, key: this.person(row.employeeId).number + row.id }));
    return keyed.sort((a, b) => (a.key < b.key ? -1 : 1)).map(({ row }) => row);
  }

  /** Goes through many rows, and reports its progress. */
  async *each<Item>(items: readonly Item[]): AsyncGenerator<Item> {
    for (const [at, item] of items.entries()) {
      if (at % ROWS_BETWEEN_REPORTS === 0) await this.order.progress(at, items.length);
      yield item;
    }
  }

  /** Adds a row that has no `before`, and removes one that has no `after`. */
  put<Stored extends TableRow>(
    { store: { table } }: Table<Stored>,
    label: string,
    before: Stored | undefined,
    after: Stored | undefined,
  ): void {
    if (isDeepStrictEqual(before, after)) return;
    if (before && after) this.plan.change(table, label, before, after);
    else if (before) this.plan.remove(table, label, before);
    else if (after) this.plan.add(table, label, after);
    for (const [key, id] of [...Object.entries(before ?? {}), ...Object.entries(after ?? {})]) {
      if (typeof id === "string" && key.endsWith("Id") && !OWNERS.includes(key))
        this.referred.add(id);
    }
  }

  warn(label: string, warning: string): void {
    this.plan.notes.push(`${label}. ${warning}`);
  }

  leaveOut(label: string, why: string): void {
    this.plan.notes.push(`${label} is left out. ${why}`);
  }

  /** For what is too common to name each case: the preview gives these words, and how often. */
  count(what: string): void {
    this.#counts.set(what, (this.#counts.get(what) ?? 0) + 1);
  }

  async finish(): Promise<void> {
    const counts = [...this.#counts].map(([what, n]) => `${what}: ${n.toLocaleString("en-US")}.`);
    this.plan.notes.unshift(...counts);
    const rows = [...this.referred].map((id) => ({ id }));
    for (const [id, name] of Object.entries(await namesOfCodes(this.scope, rows))) {
      this.plan.name(id, name);
    }
  }
}
