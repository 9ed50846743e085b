import { recordOf } from "@/engine/collections";
import { positionLabel, unlessZero } from "@/engine/positions/position";
import { namesOf } from "@/engine/staff/codes";
import { among } from "@/server/platform/database/rows";
import { localTime } from "@/server/platform/districts/clock";
import { flag } from "@/server/platform/layouts/fields/choices";
import { defaulted, optional, required } from "@/server/platform/layouts/layout";
import { found } from "@/server/platform/refusals";
import { employeeLabel } from "@/server/staff/names";
import { type AnyPlanner, definePlanner } from "@/server/tools/planner";
import { POSITIONS_HOME } from "./home";
import { filledPosition } from "./lists";
import { loadFunding, loadPositions, planRepriced } from "./load-positions";
import { OCCUPANT_TERMS, POSITION_COLUMNS } from "./position-columns";
import { changed } from "./rules";
import type { Position } from "./stores";

/** A position with no budget amount takes its last salary, or the vacancy would cost nothing. */
export function vacated(position: Position): Position {
  return changed(position, {
    ...recordOf(namesOf(OCCUPANT_TERMS), () => null),
    ...{ employeeId: null, filledOn: null, fillReason: null },
    budgetAmount: unlessZero(position.budgetAmount) ?? position.salary ?? position.budgetAmount,
  });
}

export const vacatePosition: AnyPlanner = definePlanner({
  name: "vacate-position",
  title: "Vacate a position",
  about: "Takes an employee out of a position, and leaves their job and pay as they are.",
  aliases: ["PMIS"],
  home: POSITIONS_HOME,
  inputs: {
    position: required("Position", filledPosition),
    vacancyReason: optional("Reason code", POSITION_COLUMNS.vacancyReason.field),
    withSupplements: defaulted("Vacate their supplements that go with it", flag(), {
      default: true,
    }),
  },
  async plan(scope, { frequency, values: { position: id, vacancyReason, withSupplements } }, plan) {
    const chosen = found((await loadPositions(scope, frequency, among("id", [id])))[0], "position");
    const employeeId = found(chosen.employeeId, "occupant");
    const theirs = await loadPositions(scope, frequency, among("employeeId", [employeeId]));
    const goesWithIt = ({ type, attachedNumber, attachedBillet }: Position) =>
      type === "supplement" && attachedNumber === chosen.number && attachedBillet === chosen.billet;
    const leaving = theirs.filter(
      (one) => one.id === id || (withSupplements && chosen.type === "regular" && goesWithIt(one)),
    );
    const fundingOf = await loadFunding(scope, leaving);
    const updatedOn = localTime(scope.district).date;
    const whom = employeeLabel(
      await scope.db.employee.findFirstOrThrow({ where: { id: employeeId } }),
    );
    for (const one of leaving)
      planRepriced(plan, one, { ...vacated(one), vacancyReason, updatedOn }, fundingOf(one), whom);
    plan.notes.push(
      `${whom} leaves ${leaving.map(positionLabel).join(" and ")}. Payroll goes on paying them until their job or duty is ended on their own page.`,
    );
  },
});
