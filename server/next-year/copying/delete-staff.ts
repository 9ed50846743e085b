import { NEXT_YEAR } from "@/server/next-year/years";
import type { Plan } from "@/server/platform/change-sets/plan";
import { Prisma } from "@/server/platform/database/generated/client";
import { among, selectRows } from "@/server/platform/database/rows";
import type { Scope } from "@/server/platform/database/scope";
import { nameAllCodes } from "@/server/tables/codes";
import { type AnyPlanner, definePlanner } from "@/server/tools/planner";
import { type ChosenPerson, loadYearRecords, peopleChosen, removeYearRecord } from "./year-records";

export const deleteStaff: AnyPlanner = definePlanner({
  name: "delete-staff",
  title: "Delete next year's staff",
  about:
    "Removes people's records from next year, with their budget extract and any accrual that is not posted. This year's records stay.",
  aliases: ["HRS4300"],
  home: NEXT_YEAR,
  year: "next",
  selector: {},
  inputs: {},
  async plan(scope, { frequency, selection }, plan) {
    const people = await peopleChosen(scope, selection);
    await removeStaff(scope, plan, frequency, people);
    const labels = new Map<string | null, string>(people.map(({ id, label }) => [id, label]));
    const theirs = Prisma.sql`frequency = ${frequency} AND ${among(
      "employeeId",
      people.map(({ id }) => id),
    )}`;
    for (const row of await selectRows(scope.db, "BudgetExtract", theirs)) {
      plan.remove("BudgetExtract", labels.get(row.employeeId) ?? "", row);
    }
    for (const row of await selectRows(scope.db, "YearEndAccrual", theirs)) {
      const label = labels.get(row.employeeId) ?? "";
      if (!row.journalId) plan.remove("YearEndAccrual", label, row);
      else if (!row.reversalId)
        plan.notes.push(
          `${label}: their year-end accrual is posted, and stays until it is reversed.`,
        );
    }
  },
});

export async function removeStaff(
  scope: Scope,
  plan: Plan,
  frequency: string,
  people: ChosenPerson[],
): Promise<void> {
  await nameAllCodes(scope, plan);
  const recordOf = await loadYearRecords(scope, frequency, people);
  for (const { id, label } of people) removeYearRecord(plan, label, recordOf(id));
}
