import { positionLabel } from "@/engine/positions/position";
import { among } from "@/server/platform/database/rows";
import { required } from "@/server/platform/layouts/layout";
import { found } from "@/server/platform/refusals";
import { type AnyPlanner, definePlanner } from "@/server/tools/planner";
import { POSITIONS_HOME } from "./home";
import { unoccupiedPosition } from "./lists";
import { loadFunding, loadPositions, nameCodes } from "./load-positions";

export const deletePosition: AnyPlanner = definePlanner({
  name: "delete-position",
  title: "Delete a position",
  about:
    "Deletes a position that nobody is in, with its funding. To keep it on record, make it inactive instead.",
  home: POSITIONS_HOME,
  inputs: { position: required("Position", unoccupiedPosition) },
  async plan(scope, { frequency, values }, plan) {
    const [chosen] = await loadPositions(scope, frequency, among("id", [values.position]));
    const position = found(chosen, "position");
    const { number, billet, type } = position;
    const label = positionLabel(position);
    await nameCodes(scope, plan, frequency);
    for (const row of (await loadFunding(scope, [position]))(position))
      plan.remove("PositionDistribution", label, row);
    plan.remove("Position", label, position);

    const OR = [
      { supervisorNumber: number, supervisorBillet: billet },
      { attachedNumber: number, attachedBillet: billet },
    ];
    const naming =
      type === "regular" ? await scope.db.position.count({ where: { frequency, OR } }) : 0;
    if (naming > 0)
      plan.notes.push(
        `Positions that report to it or go with it, ${naming} in all, will still name it. Give them another.`,
      );
  },
});
