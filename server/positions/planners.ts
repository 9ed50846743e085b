import type { AnyPlanner } from "@/server/tools/planner";
import { copyPositionsToNextYear, copyPositionsToThisYear } from "./copy-positions";
import { deletePosition } from "./delete-position";
import { fillPosition } from "./fill-position";
import { movePositions } from "./move/move-positions";
import { vacatePosition } from "./vacate-position";

export const POSITION_PLANNERS: readonly AnyPlanner[] = [
  fillPosition,
  vacatePosition,
  movePositions,
  deletePosition,
  copyPositionsToNextYear,
  copyPositionsToThisYear,
];
