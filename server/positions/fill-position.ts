import { formatMoney } from "@/engine/money";
import { positionLabel, unlessZero } from "@/engine/positions/position";
import { isTerminated } from "@/engine/staff/employment-codes";
import { among, selectRows } from "@/server/platform/database/rows";
import { localTime } from "@/server/platform/districts/clock";
import { flag } from "@/server/platform/layouts/fields/choices";
import { defaulted, optional, required } from "@/server/platform/layouts/layout";
import { found } from "@/server/platform/refusals";
import { section } from "@/server/platform/tables/columns";
import { employeeLabel } from "@/server/staff/names";
import { workCalendars } from "@/server/tables/calendars";
import { type AnyPlanner, definePlanner } from "@/server/tools/planner";
import { POSITIONS_HOME } from "./home";
import { occupant, vacantPosition } from "./lists";
import { loadFunding, loadPositions, planRepriced } from "./load-positions";
import { OCCUPANT_TERMS, POSITION_COLUMNS } from "./position-columns";
import { changed, isPrimary, positionFaults } from "./rules";

const { primary: _, incrementsStep: __, ...TERMS } = OCCUPANT_TERMS;

export const fillPosition: AnyPlanner = definePlanner({
  name: "fill-position",
  title: "Fill a position",
  about:
    "Puts an employee in a vacant position. Their pay changes when it is moved into their job.",
  aliases: ["hire into a vacancy", "PMIS"],
  home: POSITIONS_HOME,
  inputs: {
    position: required("Position", vacantPosition),
    employeeId: required("Employee", occupant),
    fillReason: optional("Reason code", POSITION_COLUMNS.fillReason.field),
    primary: defaulted("Make it their primary position", flag(), {
      default: false,
      help: "Their first regular position is primary in any case.",
    }),
    ...section("Their terms", {
      ...TERMS,
      salary: { ...TERMS.salary, help: "For the year. Blank takes the budget amount." },
      occupantPayGrade: {
        ...TERMS.occupantPayGrade,
        help: "Blank takes the budgeted grade and step.",
      },
      beginDate: { ...TERMS.beginDate, help: "Blank dates follow the position's calendar." },
    }),
  },
  async plan(scope, { frequency, values: { position: id, primary, ...terms } }, plan) {
    const { employeeId } = terms;
    const before = found((await loadPositions(scope, frequency, among("id", [id])))[0], "position");
    const person = found(
      (await selectRows(scope.db, "Employee", among("id", [employeeId])))[0],
      "employee",
    );
    const [label, whom] = [positionLabel(before), employeeLabel(person)];
    if (isTerminated(person))
      return plan.refuse(
        whom,
        "They have been terminated. Enter their rehire date on Employment first.",
      );

    const isRegular = before.type === "regular";
    const former = (await loadPositions(scope, frequency, among("employeeId", [employeeId]))).find(
      isPrimary,
    );
    const calendars = await workCalendars.store.rows(scope, { frequency });
    const calendar = calendars.find(({ code }) => code === before.calendarCode);
    const started = person.rehireDate ?? person.hireDate ?? "";
    const startsLate = calendar && started > calendar.beginDate && started <= calendar.endDate;
    const today = localTime(scope.district).date;
    const after = changed(before, {
      ...terms,
      ...(!terms.occupantPayGrade && {
        occupantPayGrade: before.budgetPayGrade,
        occupantPayStep: terms.occupantPayStep ?? before.budgetPayStep,
        occupantSchedule: terms.occupantSchedule ?? before.budgetSchedule,
      }),
      beginDate: terms.beginDate ?? (startsLate ? started : (calendar?.beginDate ?? null)),
      endDate: terms.endDate ?? calendar?.endDate ?? null,
      salary: terms.salary ?? (before.basedOnDailyRate ? null : unlessZero(before.budgetAmount)),
      primary: isRegular ? primary || !former : null,
      ...{ filledOn: today, updatedOn: today, vacancyReason: null },
    });
    for (const [key, message] of positionFaults(after))
      plan.refuse(label, `${POSITION_COLUMNS[key].header}: ${message}`);
    if (former && after.primary) {
      plan.put("Position", positionLabel(former), former, changed(former, { primary: false }));
    }
    planRepriced(plan, before, after, (await loadFunding(scope, [before]))(before), whom);

    plan.notes.push(
      `${whom} fills ${label}. To pay them for it, move the position into their job.`,
    );
    if (!terms.salary && after.salary)
      plan.notes.push(
        `No salary was entered, so it is the whole budget amount, ${formatMoney(after.salary)}.`,
      );
  },
});
