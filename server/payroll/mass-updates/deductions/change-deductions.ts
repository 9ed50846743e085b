import { ONGOING } from "@/engine/payroll/employee/employee-input";
import { another, anyOf, BLANK_KEEPS, paired } from "@/server/payroll/mass-updates/input-rules";
import { defineMassUpdate } from "@/server/payroll/mass-updates/mass-update";
import { filledIn } from "@/server/payroll/mass-updates/row-edit";
import { either } from "@/server/platform/layouts/fields/choices";
import { amount, wholeNumber } from "@/server/platform/layouts/fields/numbers";
import { optional, required } from "@/server/platform/layouts/layout";
import { section } from "@/server/platform/tables/columns";
import { reference } from "@/server/platform/tables/references";
import { deductionCodes } from "@/server/tables/deduction-codes";
import type { AnyPlanner } from "@/server/tools/planner";
import { editDeductions } from "./edit-deductions";

const DEDUCTION = required("Deduction", reference(deductionCodes));
const payments = wholeNumber(0, ONGOING);

export const changeDeduction: AnyPlanner = defineMassUpdate({
  name: "change-deduction",
  title: "Change a deduction's code and amounts",
  about: "Give everyone who has a deduction the same new terms, under its code or another.",
  inputs: {
    code: DEDUCTION,
    ...section("Change to", {
      newCode: optional("New deduction", reference(deductionCodes), BLANK_KEEPS),
      amount: optional("Amount", amount(), BLANK_KEEPS),
      employerContribution: optional("District pays", amount(), BLANK_KEEPS),
      remainingPayments: optional("Payments left", payments, BLANK_KEEPS),
      cafeteria: optional("Cafe 125", either("Yes", "No"), BLANK_KEEPS),
      refund: optional("Refund", either("Yes", "No"), BLANK_KEEPS),
    }),
  },
  check: (values) =>
    anyOf(
      values,
      "newCode",
      "amount",
      "employerContribution",
      "remainingPayments",
      "cafeteria",
      "refund",
    ),
  async plan(update, { code, newCode, ...terms }) {
    const editor = await editDeductions(update);
    const entered = filledIn({ ...terms, deductionCodeId: newCode });
    if (!editor.allows(newCode ?? code, entered)) return;
    for await (const row of update.each(editor.withCode(code))) editor.change(row, entered);
  },
});

export const changeDeductionCode: AnyPlanner = defineMassUpdate({
  name: "change-deduction-code",
  title: "Change a deduction's code only",
  about: "Move people from one code to another. Each keeps their amounts and payments.",
  inputs: { code: DEDUCTION, newCode: required("New deduction", reference(deductionCodes)) },
  check: (values) => another(values, "code", "newCode"),
  async plan(update, { code, newCode }) {
    const editor = await editDeductions(update);
    for await (const row of update.each(editor.withCode(code))) {
      editor.change(row, { deductionCodeId: newCode });
    }
  },
});

export const changeDeductionAmount: AnyPlanner = defineMassUpdate({
  name: "change-deduction-amount",
  title: "Replace a deduction's amount",
  about: "Replace one amount with another, as when the premium of one tier of a plan rises.",
  inputs: {
    code: DEDUCTION,
    ...section("The employee's part", {
      amountFrom: optional("Amount now", amount()),
      amountTo: optional("New amount", amount()),
    }),
    ...section("The district's part", {
      contributionFrom: optional("District pays now", amount(), {
        help: "With both parts filled in, a deduction must match both.",
      }),
      contributionTo: optional("District will pay", amount()),
    }),
  },
  *check(values) {
    yield* paired(values, "amountFrom", "amountTo");
    yield* paired(values, "contributionFrom", "contributionTo");
    yield* anyOf(values, "amountFrom", "contributionFrom");
  },
  async plan(update, { code, amountFrom, amountTo, contributionFrom, contributionTo }) {
    const editor = await editDeductions(update);
    const entered = filledIn({ amount: amountTo, employerContribution: contributionTo });
    for await (const row of update.each(editor.withCode(code))) {
      const matches =
        row.amount === (amountFrom ?? row.amount) &&
        row.employerContribution === (contributionFrom ?? row.employerContribution);
      if (matches) editor.change(row, entered);
      else update.count("Deductions of this code that have other amounts, and keep them");
    }
  },
});

export const setDeductionPayments: AnyPlanner = defineMassUpdate({
  name: "set-deduction-payments",
  title: "Set deductions' payments left",
  about: "Set how many more paychecks one deduction is taken from, or all of them.",
  inputs: {
    code: optional("Deduction", reference(deductionCodes), { help: "Blank for every deduction." }),
    remainingPayments: required("Payments left", payments, {
      help: `${ONGOING} goes on until it is stopped.`,
    }),
  },
  *check({ code, remainingPayments }) {
    if (!code && remainingPayments === 0) {
      yield ["code", "No payments left would stop every deduction. Choose the one to stop."];
    }
  },
  async plan(update, { code, remainingPayments }) {
    const editor = await editDeductions(update);
    for await (const row of update.each(code ? editor.withCode(code) : editor.all)) {
      if (row.refund && !code) {
        const why = "It is a refund, which would be paid that often. Choose its code to change it.";
        update.leaveOut(editor.label(row), why);
        continue;
      }
      const restarts = row.remainingPayments === 0 && remainingPayments > 0;
      if (editor.change(row, { remainingPayments }) && restarts) {
        update.warn(editor.label(row), "It had no payments left, and starts again.");
      }
    }
  },
});
