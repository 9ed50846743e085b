import { z } from "zod";
import type { ChangeSet, ChangeSetStatus } from "@/server/platform/database/generated/client";
import type { Scope } from "@/server/platform/database/scope";
import { formatMoment } from "@/server/platform/districts/clock";
import type { Problem } from "@/server/platform/layouts/layout";
import { type Page, pageOf } from "@/server/platform/paging";
import { placeInput } from "@/server/platform/place";
import { found } from "@/server/platform/refusals";
import { type TaskState, tasksOf } from "@/server/platform/tasks/watch-tasks";
import type { Operation } from "./change";
import { type DescribedChange, describeChange } from "./describe-change";
import type { RowStore } from "./row-store";
import { openPart } from "./stored-plan";

export interface ChangeSetListing {
  id: string;
  kind: string;
  title: string;
  status: ChangeSetStatus;
  /** The last thing done to it: by whom, and when. */
  by: string;
  at: string;
}

export interface ChangeSetView extends ChangeSetListing {
  problems: Problem[];
  notes: string[];
  /** What its form was filled in with. */
  described: string[];
  /** The pay date that it was begun for, if any. */
  payDateId: string | undefined;
  tables: ({ table: string; title: string } & Record<Operation, number>)[];
  task: TaskState | null;
}

const storedProblems = z.array(z.object({ row: z.int(), column: z.string(), message: z.string() }));

const storedWords = z.object({ described: z.array(z.string()) });

function listing({ district }: Scope, set: Omit<ChangeSet, "problems">): ChangeSetListing {
  const { id, kind, title, status } = set;
  const by = set.undoneBy ?? set.appliedBy ?? set.createdBy;
  const at = formatMoment(district, set.undoneAt ?? set.appliedAt ?? set.createdAt);
  return { id, kind, title, status, by, at };
}

export async function listChangeSets(scope: Scope, page: number): Promise<Page<ChangeSetListing>> {
  return pageOf(page, await scope.db.changeSet.count(), async (window) => {
    const sets = await scope.db.changeSet.findMany({
      ...window,
      omit: { problems: true },
      orderBy: { createdAt: "desc" },
    });
    return sets.map((set) => listing(scope, set));
  });
}

export async function viewChangeSet(
  scope: Scope,
  id: string,
  stores: readonly RowStore[],
): Promise<ChangeSetView> {
  // Read first, so that a page never shows a finished task beside what it had yet to do.
  const [task = null] = await tasksOf(scope, id);
  const set = found(await scope.db.changeSet.findFirst({ where: { id } }), "change set");
  const counts = await scope.db.changeSetPart.groupBy({
    by: ["table", "operation"],
    where: { changeSetId: id },
    _sum: { count: true },
  });
  const tables = stores.flatMap(({ table, title }) => {
    const own = counts.filter((count) => count.table === table);
    const count = (operation: Operation) =>
      own.find((one) => one.operation === operation)?._sum.count ?? 0;
    const totals = { add: count("add"), change: count("change"), remove: count("remove") };
    return own.length > 0 ? { table, title, ...totals } : [];
  });
  const problems = storedProblems.parse(set.problems);
  const payDateId = placeInput.safeParse(set.parameters).data?.payDateId;
  const described = storedWords.safeParse(set.parameters).data?.described ?? [];
  return { ...listing(scope, set), problems, described, notes: set.notes, payDateId, tables, task };
}

/** One page of one table's changes. */
export async function changesIn(
  scope: Scope,
  { id, table, page: wanted }: { id: string; table: string; page: number },
): Promise<Page<DescribedChange>> {
  const where = { changeSetId: id, table };
  const all = await scope.db.changeSetPart.aggregate({
    where,
    _count: true,
    _sum: { count: true },
  });
  const page = Math.max(1, Math.min(wanted, all._count));
  const part = await scope.db.changeSetPart.findFirst({
    where,
    orderBy: { position: "asc" },
    skip: page - 1,
  });
  const batch = openPart(scope, found(part, "page of changes"));
  const items = batch.changes.map((change) => describeChange(change, batch));
  return { items, page, pages: all._count, total: all._sum.count ?? 0 };
}
