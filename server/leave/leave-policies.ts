import { indexBy } from "@/engine/collections";
import { formatFrequency, frequencyOf, isNextYear } from "@/engine/frequency";
import type { Row } from "@/server/platform/database/rows";
import { flag, option } from "@/server/platform/layouts/fields/choices";
import { quantity, wholeNumber } from "@/server/platform/layouts/fields/numbers";
import type { Column } from "@/server/platform/layouts/layout";
import { optional, required } from "@/server/platform/layouts/layout";
import { reference } from "@/server/platform/tables/references";
import { model } from "@/server/platform/tables/store";
import type { Draft } from "@/server/platform/tables/table";
import { defineTable, type Table } from "@/server/platform/tables/table";
import { leaveTypes } from "./leave-types";

type Policy = Row<"LeavePolicy">;

export const LEAVE_TYPE: Column<string> = required("Leave type", reference(leaveTypes));

export const LARGEST_BALANCE = 99_999;

export const leavePolicies: Table<Policy> = defineTable({
  name: "leave-types",
  title: "Leave types",
  noun: "leave type",
  about: "The kinds of leave that this frequency has, with their limits and how they are docked.",
  aliases: ["HRS2100"],
  store: model("LeavePolicy"),
  within: ["frequency"],
  key: ["leaveTypeId"],
  columns: {
    leaveTypeId: LEAVE_TYPE,
    active: optional("Active", flag()),
    measure: optional("Kept in", option({ days: "Days", hours: "Hours" }), {
      aliases: ["Days/Hrs"],
    }),
    stubPosition: optional("Stub position", wholeNumber(1, 99), {
      help: "Blank keeps it off the check stub.",
    }),
    maximumBalance: optional("Maximum balance", quantity(LARGEST_BALANCE, 3), {
      help: "Blank for no limit.",
    }),
    subtracts: optional("Subtract from balance", flag(), {
      help: "Off for leave that is only tracked, such as jury duty. It is then never docked.",
    }),
    docksWithBalance: optional("Dock with balance", flag(), {
      help: "Docks pay even while there is a balance.",
    }),
    backwardLeaveTypeId: optional("Backward leave", reference(leaveTypes), {
      help: "Used up before this type.",
    }),
    dockFrom: optional("Dock from", option({ first: "First", last: "Last" }), {
      aliases: ["Balance Seq"],
      help: "Which type of its sequence is docked once all are used up.",
    }),
  },
  fill({ edited }) {
    for (const row of edited) if (Number(row.maximumBalance) === 0) row.maximumBalance = null;
  },
  *check({ frequency, leaveTypeId, backwardLeaveTypeId }, before) {
    if (isNextYear(frequencyOf(frequency)))
      yield ["", "Leave is kept in this year's frequencies only. Switch to one."];
    if (before && before.leaveTypeId !== leaveTypeId) {
      yield [
        "leaveTypeId",
        "A row cannot become another leave type. Delete it, and add the other.",
      ];
    }
    if (backwardLeaveTypeId === leaveTypeId)
      yield ["backwardLeaveTypeId", "A leave type cannot be used before itself."];
  },
  review({ rows, edited, fault }) {
    const policies = indexBy(rows, (row): string | null => row.leaveTypeId);
    for (const row of edited) {
      const { stubPosition, backwardLeaveTypeId, measure } = row;
      if (stubPosition && rows.some((one) => one !== row && one.stubPosition === stubPosition)) {
        fault(row, "stubPosition", "Another leave type has this position. Give each its own.");
      }
      const problem =
        backwardLeaveTypeId && unusable(policies.get(backwardLeaveTypeId), row.frequency, measure);
      if (problem) fault(row, "backwardLeaveTypeId", problem);
    }
  },
  fixedInUse: { measure: "They are in its present unit, so add another leave type instead." },
});

/** Why a leave type cannot stand in for one that is kept in this measure. */
export function unusable(
  policy: Policy | undefined,
  frequency: string,
  measure?: Policy["measure"],
): string | undefined {
  if (!policy)
    return `${formatFrequency(frequency)} does not have this leave. Add it to Leave types first.`;
  if (measure && policy.measure !== measure)
    return `This leave is kept in ${policy.measure}, not ${measure}. Choose another.`;
  return undefined;
}

/** The frequency's leave types by id. Refuses each edited row whose own type is not among them. */
export async function policiesOf<Owned extends { leaveTypeId: string; frequency: string }>({
  scope,
  place: { frequency },
  edited,
  fault,
}: Draft<Owned>): Promise<Map<string, Policy>> {
  const policies = indexBy(
    await leavePolicies.store.rows(scope, { frequency }),
    (row) => row.leaveTypeId,
  );
  for (const row of edited) {
    const problem = unusable(policies.get(row.leaveTypeId), row.frequency);
    if (problem) fault(row, "leaveTypeId", problem);
  }
  return policies;
}
