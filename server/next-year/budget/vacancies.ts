import type { Frequency } from "@/engine/frequency";
import type { BudgetInput } from "@/engine/next-year/budget-input";
import type { Scope } from "@/server/platform/database/scope";
import type { Selection } from "@/server/staff/selector/selection";

export async function vacanciesToBudget(
  _scope: Scope,
  _frequency: Frequency,
  _selection: Selection,
): Promise<{ chosen: { vacancy: string; input: BudgetInput }[]; others: Set<string | null> }> {
  return { chosen: [], others: new Set() };
}
