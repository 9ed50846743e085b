import type { AnyPlanner } from "@/server/tools/planner";

export const NEXT_YEAR_PLANNERS: readonly AnyPlanner[] = [];
