import { z } from "zod";
import { FREQUENCIES } from "@/engine/frequency";
import { Refusal } from "@/engine/refusal";
import type { Row } from "@/server/platform/database/rows";
import type { Scope } from "@/server/platform/database/scope";
import { placeWithin } from "@/server/platform/place";
import { FieldsRefused, found } from "@/server/platform/refusals";
import { saveScreen } from "@/server/platform/tables/screen";
import { Sheet } from "@/server/platform/tables/sheet";
import { leaveUnits } from "./leave-rules";

export const unitTypesInput = z.object({ frequency: z.enum(FREQUENCIES) });

export const copyUnitsInput = unitTypesInput.extend({
  from: z.uuid(),
  to: z.array(z.uuid()).max(100).default([]),
});

/** A leave type of one frequency, as a source or a target of units. */
export interface UnitType {
  id: string;
  label: string;
  measure: Row<"LeavePolicy">["measure"];
  active: boolean;
  hasUnits: boolean;
}

export async function listUnitTypes(
  scope: Scope,
  { frequency }: z.output<typeof unitTypesInput>,
): Promise<UnitType[]> {
  const policies = await scope.db.leavePolicy.findMany({
    where: placeWithin(scope, ["frequency"], { frequency }),
    include: { leaveType: true, _count: { select: { units: true } } },
    orderBy: { leaveType: { code: "asc" } },
  });
  return policies.map(({ leaveType, measure, active, _count }) => ({
    id: leaveType.id,
    label: `${leaveType.code} ${leaveType.description}`,
    measure,
    active: active && leaveType.active,
    hasUnits: _count.units > 0,
  }));
}

function problemWith(target: UnitType, source: UnitType): string | undefined {
  if (target === source) return `${target.label} cannot be copied to itself. Choose another.`;
  if (!target.active) return `${target.label} is inactive. Make it active first.`;
  if (target.measure === source.measure) return undefined;
  return `${target.label} is kept in ${target.measure}, not ${source.measure}. Choose another.`;
}

/** Replaces the units of some leave types with those of another. */
export async function copyUnits(
  scope: Scope,
  { frequency, from, to }: z.output<typeof copyUnitsInput>,
): Promise<void> {
  await saveScreen(scope, async () => {
    const types = await listUnitTypes(scope, { frequency });
    const typeOf = (id: string) =>
      found(
        types.find((type) => type.id === id),
        "leave type",
      );
    const source = typeOf(from);
    if (!source.hasUnits) throw new Refusal(`${source.label} has no units. Save some first.`);
    const problem =
      to.length === 0
        ? "Choose at least one leave type."
        : to.map((id) => problemWith(typeOf(id), source)).find(Boolean);
    if (problem) throw new FieldsRefused({ to: problem });

    const sheet = await Sheet.open(scope, leaveUnits, { frequency });
    const unitsOf = (id: string) => sheet.rows.filter(({ leaveTypeId }) => leaveTypeId === id);
    for (const leaveTypeId of new Set(to)) {
      for (const unit of unitsOf(leaveTypeId)) sheet.remove(unit);
      for (const { upTo, percent } of unitsOf(from)) sheet.add({ leaveTypeId, upTo, percent });
    }
    return { sheets: [sheet] };
  });
}
