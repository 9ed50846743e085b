import { isDeepStrictEqual } from "node:util";
import { Decimal } from "decimal.js";
import { groupBy, indexBy } from "@/engine/collections";
import { formatFrequency } from "@/engine/frequency";
import { sumBy } from "@/engine/money";
import { areFractions } from "@/engine/positions/funding";
import { positionCode, positionLabel } from "@/engine/positions/position";
import { defineImport, type Import } from "@/server/platform/change-sets/import-file";
import { newId, selectRows } from "@/server/platform/database/rows";
import { headerOf } from "@/server/platform/layouts/layout";
import { rowsNamed } from "@/server/platform/tables/file-edits";
import { loadFunding } from "@/server/positions/load-positions";
import { whyNotChargeable, whyNotWhole } from "@/server/positions/rules";
import type { Funding } from "@/server/positions/stores";
import { rosterCodes } from "@/server/tables/code-planner";
import { accountOf, type DistributionValues, distributionsLayout } from "./distributions-layout";
import { whyNotGranted } from "./import-positions";

export const distributionsImport: Import = defineImport(
  distributionsLayout,
  "The accounts that fund positions. A position's rows replace those that it has. Import the positions first.",
  async (scope, file, plan) => {
    const problem = (row: number, key: keyof DistributionValues, message: string | undefined) => {
      if (message) plan.problems.push({ row, column: headerOf(distributionsLayout, key), message });
    };
    const codes = await rosterCodes(scope, plan);
    const stored = await selectRows(scope.db, "Position");
    const positions = indexBy(stored, (one) => `${one.frequency} ${positionCode(one)}`);
    const fundingOf = await loadFunding(scope, stored);
    const inFractions: number[] = [];

    const grouped = groupBy(
      file.rows,
      ({ values }) => `${values.frequency} ${positionCode(values)}`,
    );
    for (const [key, rows] of grouped) {
      const [first] = rows;
      if (!first) continue;
      const { frequency } = first.values;
      const position = positions.get(key);
      if (!position) {
        const ungranted = whyNotGranted(scope, frequency);
        const missing = `${formatFrequency(frequency)} has no position with this number, billet and type. Correct them, or import the positions first.`;
        problem(first.row, ungranted ? "frequency" : "number", ungranted ?? missing);
        continue;
      }
      const scale = areFractions(rows.map(({ values }) => values.percent)) ? 100 : 1;
      if (scale > 1) inFractions.push(first.row);
      // The rows that could not be read would seem to be missing from the sum.
      if (file.problems.length === 0) {
        const percent = sumBy(rows, ({ values }) => values.percent).times(scale);
        problem(first.row, "percent", whyNotWhole(percent));
      }

      const label = positionLabel(position);
      const leftOut = indexBy(fundingOf(position), ({ sequence }) => sequence);
      const lines = new Map<number, number>();
      let isChanged = false;
      for (const { row, values } of rows) {
        const { sequence, activityCode, amount, jobCode, extraDutyCode } = values;
        const earlier = lines.get(sequence);
        problem(
          row,
          "sequence",
          earlier
            ? `Row ${earlier} has this number for the same position. Give each its own.`
            : undefined,
        );
        problem(row, "object", whyNotChargeable(accountOf(values)));
        lines.set(sequence, row);
        const before = leftOut.get(sequence);
        leftOut.delete(sequence);
        const after: Funding = {
          id: before?.id ?? newId(),
          positionId: position.id,
          ...{ frequency, sequence, activityCode, amount, jobCode, extraDutyCode },
          type: values.accountType,
          accountId: codes.account(accountOf(values)),
          percent: Decimal.min(Decimal.mul(values.percent, scale), 100).toFixed(5),
          expense373: values.expense373,
          employerContribution: values.employerContribution,
        };
        plan.put("PositionDistribution", label, before, after);
        isChanged ||= !isDeepStrictEqual(before, after);
      }
      for (const one of leftOut.values()) plan.remove("PositionDistribution", label, one);
      if (isChanged || leftOut.size > 0)
        plan.put("Position", label, position, { ...position, movedOn: null });
    }
    if (inFractions.length > 0) {
      plan.notes.push(
        `The shares of the positions in ${rowsNamed(inFractions)} add up to 1, so they were read as fractions of 100%.`,
      );
    }
  },
);
