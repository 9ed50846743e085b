import type { Row } from "@/server/platform/database/rows";
import { flag } from "@/server/platform/layouts/fields/choices";
import { accountMask, digits } from "@/server/platform/layouts/fields/codes";
import { text } from "@/server/platform/layouts/fields/text";
import { optional, required } from "@/server/platform/layouts/layout";
import { reference } from "@/server/platform/tables/references";
import { model } from "@/server/platform/tables/store";
import { defineTable, type Table } from "@/server/platform/tables/table";
import { expenditureMask } from "@/server/tables/salary-tables";

export const absenceReasons: Table<Row<"AbsenceReason">> = defineTable({
  name: "absence-reasons",
  title: "Absence reasons",
  noun: "reason",
  about: "Why someone was out, and the account that their substitute is charged to.",
  aliases: ["HRS2100"],
  store: model("AbsenceReason"),
  key: ["code"],
  describedBy: ["description"],
  columns: {
    code: required("Code", digits(2)),
    description: required("Description", text(30)),
    active: optional("Active", flag()),
    accountMask: optional("Default account", accountMask()),
  },
  check: (row) => expenditureMask(row.accountMask),
});

export const leaveTypes: Table<Row<"LeaveType">> = defineTable({
  name: "leave-descriptions",
  title: "Leave descriptions",
  noun: "leave type",
  about: "The district's kinds of leave, as every frequency names them.",
  aliases: ["HRS2100", "Leave Type Description"],
  store: model("LeaveType"),
  key: ["code"],
  describedBy: ["description"],
  columns: {
    code: required("Code", digits(2), { aliases: ["Leave Type"] }),
    description: required("Description", text(20), { aliases: ["Description Long"] }),
    shortDescription: required("Short description", text(10), { aliases: ["Description Short"] }),
    active: optional("Active", flag()),
    docksTrsDays: optional("Docks TRS days", flag()),
    needsComment: optional("Comment required", flag()),
    allowsZeroBalance: optional("Allow at zero balance", flag()),
    note: optional("Note", text(500), { help: "For employees who ask for this leave." }),
  },
});

export const leaveTypeReasons: Table<Row<"LeaveTypeReason">> = defineTable({
  name: "leave-reasons",
  title: "Reasons by leave type",
  noun: "pair",
  about: "The absence reasons that may go with each kind of leave.",
  aliases: ["HRS2100"],
  store: model("LeaveTypeReason"),
  key: ["leaveTypeId", "absenceReasonId"],
  columns: {
    leaveTypeId: required("Leave type", reference(leaveTypes)),
    absenceReasonId: required("Absence reason", reference(absenceReasons)),
  },
});
