import type { ReactNode } from "react";
import { session } from "@/app/_request/caller";
import { frequencyOf } from "@/engine/frequency";
import type { PartProps } from "./part-props";
import { PayYearPanel } from "./pay-year-panel";

export async function PayYear({ sheet, place }: PartProps): Promise<ReactNode> {
  if (!sheet.canEdit || !place.frequency) return null;
  // The grid has only the rows of one page or search.
  const { rows } = await (await session()).api.tables.allRows({ table: sheet.name, place });
  return <PayYearPanel sheet={sheet.name} frequency={frequencyOf(place.frequency)} stored={rows} />;
}
