import { formatDate } from "@/engine/calendar-date";
import { formatFrequency, inOtherYear } from "@/engine/frequency";
import { positionLabel } from "@/engine/positions/position";
import { namesOf } from "@/engine/staff/codes";
import { labelsOf } from "@/server/next-year/budget/stored-extract";
import { NEXT_YEAR, nextYearsOf } from "@/server/next-year/years";
import type { Plan } from "@/server/platform/change-sets/plan";
import { among, selectRows } from "@/server/platform/database/rows";
import type { Scope } from "@/server/platform/database/scope";
import { flag } from "@/server/platform/layouts/fields/choices";
import { defaulted } from "@/server/platform/layouts/layout";
import { section } from "@/server/platform/tables/columns";
import { usedBy } from "@/server/platform/tables/in-use";
import type { AnyTable } from "@/server/platform/tables/table";
import { loadFunding, loadPositions } from "@/server/positions/load-positions";
import { nameAllCodes } from "@/server/tables/codes";
import { type AnyPlanner, definePlanner } from "@/server/tools/planner";
import { removeStaff } from "./delete-staff";
import { peopleChosen } from "./year-records";
import { forEachTable, keyIn, YEAR_TABLES } from "./year-tables";

const unticked = (label: string) => defaulted(label, flag(), { default: false });

export const clearNextYear: AnyPlanner = definePlanner({
  name: "clear",
  title: "Clear next year",
  about: "Empties next year in every frequency that you have. The budget table stays.",
  aliases: ["HRS4000", "Clear Next Year Tables"],
  home: NEXT_YEAR,
  year: "next",
  spansFrequencies: true,
  inputs: {
    everything: unticked("Everything"),
    ...section("Or only", {
      extract: unticked("The budget extract"),
      accruals: unticked("Year-end accruals"),
      staff: unticked("Staff records"),
      positions: unticked("Positions"),
      ...forEachTable(({ title }) => unticked(title)),
    }),
  },
  *check(values) {
    if (!Object.values(values).includes(true))
      yield ["everything", "Tick this, or the parts to clear."];
  },
  async plan(scope, { values }, plan) {
    const frequencies = nextYearsOf(scope);
    plan.concerns(...frequencies);
    const clears = (part: keyof typeof values) => values.everything || values[part];
    if (clears("extract")) {
      const rows = await selectRows(scope.db, "BudgetExtract");
      const labelOf = await labelsOf(scope, rows);
      const isOwn = (code: string) =>
        frequencies.some((one) => one === code || inOtherYear(one) === code);
      for (const row of rows.filter((one) => isOwn(one.frequency)))
        plan.remove("BudgetExtract", labelOf(row), row);
    }
    if (clears("accruals")) await clearAccruals(scope, plan);
    for (const frequency of frequencies) {
      if (clears("staff")) {
        await removeStaff(
          scope,
          plan,
          frequency,
          await peopleChosen(scope, { frequencies: [frequency] }),
        );
      }
      if (clears("positions")) await clearPositions(scope, plan, frequency);
      for (const name of namesOf(YEAR_TABLES).filter(clears)) {
        await clearTable(scope, plan, YEAR_TABLES[name], frequency, clears("staff"));
      }
    }
  },
});

async function clearAccruals(scope: Scope, plan: Plan): Promise<void> {
  const rows = await selectRows(scope.db, "YearEndAccrual");
  if (rows.some(({ journalId, reversalId }) => journalId && !reversalId)) {
    plan.refuse("Year-end accruals", "They are posted and not yet reversed. Reverse them first.");
  }
  const labelOf = await labelsOf(scope, rows);
  for (const row of rows) plan.remove("YearEndAccrual", labelOf(row), row);
}

async function clearPositions(scope: Scope, plan: Plan, frequency: string): Promise<void> {
  const positions = await loadPositions(scope, frequency);
  const fundingOf = await loadFunding(scope, positions);
  await nameAllCodes(scope, plan);
  for (const position of positions) {
    const label = positionLabel(position);
    for (const row of fundingOf(position)) plan.remove("PositionDistribution", label, row);
    plan.remove("Position", label, position);
  }
}

async function clearTable(
  scope: Scope,
  plan: Plan,
  table: AnyTable,
  frequency: string,
  withStaff: boolean,
): Promise<void> {
  const rows = await table.store.rows(scope, { frequency });
  for (const row of rows) {
    const label = `${keyIn(table, row)} in ${formatFrequency(frequency)}`;
    const uses = withStaff || !("code" in row) ? [] : await table.store.uses(scope, row);
    if (uses.length > 0)
      plan.refuse(table.title, `${usedBy(label, uses)} Clear the staff records too.`);
    plan.name(row.id, label);
    plan.remove(table.store.table, label, row);
  }
  for (const day of await selectRows(
    scope.db,
    "CalendarDay",
    among(
      "calendarId",
      rows.map(({ id }) => id),
    ),
  )) {
    plan.remove("CalendarDay", `${plan.nameOf(day.calendarId)}, ${formatDate(day.date)}`, day);
  }
}
