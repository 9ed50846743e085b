import { groupBy } from "@/engine/collections";
import { positionLabel } from "@/engine/positions/position";
import type { Plan } from "@/server/platform/change-sets/plan";
import { Prisma } from "@/server/platform/database/generated/client";
import { among, selectRows } from "@/server/platform/database/rows";
import type { Scope } from "@/server/platform/database/scope";
import { rosterCodes } from "@/server/tables/code-planner";
import { amountsOf } from "./rules";
import type { Funding, Position } from "./stores";

const collator = new Intl.Collator("en-US");

/** In order of number, billet and type. */
export async function loadPositions(
  { db }: Scope,
  frequency: string,
  narrowed: Prisma.Sql = Prisma.sql`true`,
): Promise<Position[]> {
  const rows = await selectRows(
    db,
    "Position",
    Prisma.sql`frequency = ${frequency} AND ${narrowed}`,
  );
  return rows.sort(
    (a, b) =>
      collator.compare(a.number, b.number) ||
      collator.compare(a.billet, b.billet) ||
      collator.compare(a.type, b.type),
  );
}

export type FundingOf = (position: { id: string }) => Funding[];

/** Each position's accounts, in their sequence. */
export async function loadFunding(
  { db }: Scope,
  positions: readonly { id: string }[],
): Promise<FundingOf> {
  const ids = positions.map(({ id }) => id);
  const rows = await selectRows(db, "PositionDistribution", among("positionId", ids));
  const own = groupBy(
    rows.sort((a, b) => a.sequence - b.sequence),
    ({ positionId }) => positionId,
  );
  return ({ id }) => own.get(id) ?? [];
}

/** Has a preview show the codes of a frequency's jobs and positions by name. */
export async function nameCodes(scope: Scope, plan: Plan, frequency: string): Promise<void> {
  await rosterCodes(scope, plan);
  for (const table of ["WorkCalendar", "ExtraDutyCode"] as const) {
    const rows = await selectRows(scope.db, table, Prisma.sql`frequency = ${frequency}`);
    for (const { id, code, description } of rows) plan.name(id, `${code} ${description}`);
  }
}

/** Plans a change to a position, and the amounts that its accounts then bear. */
export function planRepriced(
  plan: Plan,
  before: Position,
  after: Position,
  funding: Funding[],
  whose: string,
): void {
  const label = `${positionLabel(after)}, ${whose}`;
  plan.put("Position", label, before, after);
  for (const { item, amount } of amountsOf(after, funding))
    plan.put("PositionDistribution", label, item, { ...item, amount: amount.toFixed(2) });
}
