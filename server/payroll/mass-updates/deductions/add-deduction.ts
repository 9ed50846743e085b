import { ONGOING } from "@/engine/payroll/employee/employee-input";
import { defineMassUpdate } from "@/server/payroll/mass-updates/mass-update";
import { filledIn } from "@/server/payroll/mass-updates/row-edit";
import { either, flag } from "@/server/platform/layouts/fields/choices";
import { amount, wholeNumber } from "@/server/platform/layouts/fields/numbers";
import { defaulted, optional, required } from "@/server/platform/layouts/layout";
import { reference } from "@/server/platform/tables/references";
import { deductionCodes } from "@/server/tables/deduction-codes";
import type { AnyPlanner } from "@/server/tools/planner";
import { editDeductions } from "./edit-deductions";

export const addDeduction: AnyPlanner = defineMassUpdate({
  name: "add-deduction",
  title: "Add a deduction",
  about: "Start a deduction for everyone who is chosen and does not have it.",
  inputs: {
    code: required("Deduction", reference(deductionCodes)),
    amount: optional("Amount", amount(), { help: "From each paycheck." }),
    employerContribution: optional("District pays", amount()),
    remainingPayments: defaulted("Payments left", wholeNumber(0, ONGOING), {
      default: ONGOING,
      help: `${ONGOING} goes on until it is stopped.`,
    }),
    cafeteria: optional("Cafe 125", either("Yes", "No"), {
      help: "Blank is No, unless the kind must be in the plan.",
    }),
    refund: defaulted("Refund", flag(), { default: false }),
  },
  *check({ refund, remainingPayments }) {
    if (refund && remainingPayments === ONGOING) {
      yield ["remainingPayments", "Enter on how many paychecks it is refunded, such as 1."];
    }
  },
  async plan(update, { code, ...terms }) {
    const editor = await editDeductions(update);
    const entered = filledIn({ ...terms, deductionCodeId: code });
    if (!editor.allows(code, entered)) return;
    for await (const { id } of update.each(update.people)) editor.add(id, entered);
  },
});
