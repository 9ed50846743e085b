import { groupBy, indexBy } from "@/engine/collections";
import { type Frequency, formatFrequency, frequencyOf } from "@/engine/frequency";
import { positionCode, positionLabel } from "@/engine/positions/position";
import { defineImport, type Import } from "@/server/platform/change-sets/import-file";
import { blankRow, newId, selectColumns, selectRows } from "@/server/platform/database/rows";
import type { Scope } from "@/server/platform/database/scope";
import { headerOf } from "@/server/platform/layouts/layout";
import { occupantList } from "@/server/positions/lists";
import { changed, isPrimary, positionFaults } from "@/server/positions/rules";
import type { Position } from "@/server/positions/stores";
import { rosterCodes } from "@/server/tables/code-planner";
import { type PositionValues, positionsLayout, yearOfFrequency } from "./positions-layout";

export function whyNotGranted({ actor }: Scope, frequency: Frequency): string | undefined {
  return actor.frequencies.includes(frequency)
    ? undefined
    : `You have not been granted frequency ${formatFrequency(frequency)}. Remove the row, or ask an administrator.`;
}

/** What older systems write for no occupant. */
const NOBODY = "000000";

export const positionsImport: Import = defineImport(
  positionsLayout,
  "Filled and vacant positions, for this year or next, in either edition of ASCENDER's layout.",
  async (scope, file, plan) => {
    const problem = (row: number, key: keyof PositionValues, message: string) =>
      void plan.problems.push({ row, column: headerOf(positionsLayout, key), message });
    const codes = await rosterCodes(scope, plan);
    const blank = await blankRow(scope.db, "Position");
    const staff = indexBy(await occupantList.store.rows(scope, {}), ({ number }) => number);
    const stored = await selectRows(scope.db, "Position");
    const namesakes = groupBy(stored, positionCode);
    const paidIn = await frequenciesPaid(scope);
    const has = (key: keyof PositionValues) => file.columns.includes(key);
    const planned = new Map<string, { row: number; position: Position }>();

    for (const { row, values } of file.rows) {
      const { year, frequency: given, employeeNumber, jobCode, campus, ...own } = values;
      const employee = staff.get(employeeNumber ?? NOBODY);
      if (employeeNumber && employeeNumber !== NOBODY && !employee) {
        problem(
          row,
          "employeeNumber",
          "Nobody in your frequencies has this number. Correct it, or import the staff first.",
        );
      }
      const same = namesakes.get(positionCode(values)) ?? [];
      const frequency =
        given ??
        [same.map((one) => one.frequency), paidIn(employee?.id), scope.actor.frequencies]
          .map((some) => some.map(frequencyOf).filter((one) => yearOfFrequency(one) === year))
          .find((some) => some.length === 1)?.[0];
      const refusal = frequency
        ? whyNotGranted(scope, frequency)
        : "This is blank, and nothing else tells which frequency is meant. Enter it.";
      if (refusal || !frequency) {
        problem(row, "frequency", `${refusal}`);
        continue;
      }
      const earlier = planned.get(`${frequency} ${positionCode(values)}`);
      if (earlier) {
        problem(row, "billet", `Row ${earlier.row} is the same position. Keep one of the two.`);
        continue;
      }

      // A blank cell clears a value, and a column that the file lacks leaves it as it is.
      const before = same.find((one) => one.frequency === frequency);
      const position = changed(before ?? { ...blank, id: newId(), frequency }, {
        ...Object.fromEntries(
          Object.entries(own).filter(([key]) => file.columns.some((one) => one === key)),
        ),
        ...(has("employeeNumber") && { employeeId: employee?.id ?? null }),
        ...(has("jobCode") && { jobCodeId: jobCode && codes.jobCode(jobCode, own.description) }),
        ...(has("campus") && { campusId: campus && codes.campus(campus, null) }),
      });
      for (const [key, message] of positionFaults(position)) problem(row, key, message);
      planned.set(`${frequency} ${positionCode(values)}`, { row, position });
      const whose = employee ? `, ${employee.number} ${employee.name}` : "";
      plan.put("Position", positionLabel(position) + whose, before, position);
    }

    const untouched = stored.filter((one) => !planned.has(`${one.frequency} ${positionCode(one)}`));
    const holderOf = (one: Position) => `${one.frequency} ${one.employeeId}`;
    const primaries = indexBy(untouched.filter(isPrimary), holderOf);
    for (const { row, position } of planned.values()) {
      if (!isPrimary(position)) continue;
      const other = primaries.get(holderOf(position));
      if (!other) primaries.set(holderOf(position), position);
      else
        problem(
          row,
          "primary",
          `${positionLabel(other)} is this employee's primary position too. Mark only one.`,
        );
    }
  },
);

async function frequenciesPaid({ db }: Scope): Promise<(employeeId?: string) => string[]> {
  const records = await selectColumns(db, "PayRecord", ["employeeId", "frequency"]);
  const own = groupBy(records, ({ employeeId }): string | undefined => employeeId);
  return (employeeId) => own.get(employeeId)?.map(({ frequency }) => frequency) ?? [];
}
