import type { ReactNode } from "react";
import { session } from "@/app/_request/caller";
import { Card } from "@/app/_ui/surfaces";
import { frequencyOf } from "@/engine/frequency";
import { CopyUnitsForm } from "./copy-units-form";
import type { PartProps } from "./part-props";

export async function CopyUnits({ sheet, place }: PartProps): Promise<ReactNode> {
  if (!sheet.canEdit || !place.frequency) return null;
  const frequency = frequencyOf(place.frequency);
  const types = await (await session()).api.tables.leaveUnitTypes({ frequency });
  if (!types.some(({ hasUnits }) => hasUnits)) return null;
  return (
    <Card
      title="Copy units"
      about="Gives other leave types the saved units of one, in place of their own."
      className="print:hidden"
    >
      <CopyUnitsForm {...{ frequency, types }} />
    </Card>
  );
}
