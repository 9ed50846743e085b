import { NEXT_YEAR_PLANNERS } from "@/server/next-year/planners";
import { MASS_UPDATES } from "@/server/payroll/mass-updates/planners";
import { found } from "@/server/platform/refusals";
import { POSITION_PLANNERS } from "@/server/positions/planners";
import type { AnyPlanner } from "./planner";

export const PLANNERS: readonly AnyPlanner[] = [
  ...MASS_UPDATES,
  ...NEXT_YEAR_PLANNERS,
  ...POSITION_PLANNERS,
];

export function plannerNamed(name: string): AnyPlanner {
  return found(
    PLANNERS.find((planner) => planner.name === name),
    "function",
  );
}
