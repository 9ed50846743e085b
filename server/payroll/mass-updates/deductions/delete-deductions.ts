import { defineMassUpdate } from "@/server/payroll/mass-updates/mass-update";
import { idsIn, several } from "@/server/platform/change-sets/several";
import { required } from "@/server/platform/layouts/layout";
import { deductionCodes } from "@/server/tables/deduction-codes";
import type { AnyPlanner } from "@/server/tools/planner";
import { editDeductions } from "./edit-deductions";

const inputs = { codes: required("Deductions", several(deductionCodes)) };

export const deleteDeductions: AnyPlanner = defineMassUpdate({
  name: "delete-deductions",
  title: "Delete deductions",
  about: "Take deductions off people's records. What was withheld stays in their pay history.",
  inputs,
  async plan(update, { codes }) {
    const editor = await editDeductions(update);
    for await (const row of update.each(idsIn(codes).flatMap(editor.withCode))) editor.remove(row);
  },
});

export const deleteFinishedDeductions: AnyPlanner = defineMassUpdate({
  name: "delete-finished-deductions",
  title: "Delete finished deductions",
  about: "Delete only the deductions that have no payments left.",
  inputs,
  async plan(update, { codes }) {
    const editor = await editDeductions(update);
    for await (const row of update.each(idsIn(codes).flatMap(editor.withCode))) {
      if (row.remainingPayments === 0) editor.remove(row);
      else update.count("Deductions that have payments left, and stay");
    }
  },
});
