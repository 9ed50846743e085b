import { ADDS_ACCOUNTS } from "@/server/payroll/mass-updates/chart";
import { another, anyOf, BLANK_KEEPS, tick } from "@/server/payroll/mass-updates/input-rules";
import { defineMassUpdate } from "@/server/payroll/mass-updates/mass-update";
import { filledIn } from "@/server/payroll/mass-updates/row-edit";
import { idsIn, several } from "@/server/platform/change-sets/several";
import { option } from "@/server/platform/layouts/fields/choices";
import { amount, wholeNumber } from "@/server/platform/layouts/fields/numbers";
import { defaulted, optional, required } from "@/server/platform/layouts/layout";
import { section } from "@/server/platform/tables/columns";
import { reference } from "@/server/platform/tables/references";
import { extraDutyCodes } from "@/server/tables/salary-tables";
import type { AnyPlanner } from "@/server/tools/planner";
import { dutyAccounts, dutyRow, ORGANIZATIONS } from "./duty-accounts";
import { editDuties, type Replacement } from "./edit-duties";

const DUTY = required("Extra duty", reference(extraDutyCodes), {
  help: "Type G also changes the contract's total.",
});
const CODES_AMOUNT = optional("Amount", amount(), { help: "For the year. Blank for the code's." });
const LEFT_TO_PAY = optional("Left to pay", amount(), {
  help: "Blank for the amount, less what has been paid.",
});
const payments = wholeNumber(0, 99);

const MASKING = {
  organization: defaulted("Masked organization", option(ORGANIZATIONS), {
    default: "payCampus",
    help: "Every other X in the code's account comes from the job's.",
  }),
  addsAccounts: ADDS_ACCOUNTS,
};

export const addExtraDuty: AnyPlanner = defineMassUpdate({
  name: "add-extra-duty",
  title: "Add an extra duty",
  about: "Give a stipend or an allowance, with its accounts, to everyone who does not have it.",
  aliases: ["stipend"],
  inputs: {
    code: DUTY,
    amount: CODES_AMOUNT,
    remainingAmount: LEFT_TO_PAY,
    remainingPayments: optional("Payments left", payments, {
      help: "Blank for as many as each one's contract has.",
    }),
    ...section("Accounts", MASKING),
  },
  async plan(update, { code: id, organization, addsAccounts, ...terms }) {
    const editor = await editDuties(update);
    const accounts = await dutyAccounts(update, editor.jobs, { organization, addsAccounts });
    const code = editor.code(id);
    const added: Replacement = {
      code,
      terms: filledIn(terms),
      charging: (job) => accounts.masked(job, code),
    };
    if (!editor.allows(added)) return;
    for await (const person of update.each(update.people)) {
      await editor.put(person.id, undefined, added);
    }
    accounts.settle();
  },
});

export const changeExtraDuty: AnyPlanner = defineMassUpdate({
  name: "change-extra-duty",
  title: "Change an extra duty's amounts",
  about:
    "Set a duty's amount, what is left of it, or its payments. Its accounts keep their shares.",
  inputs: {
    code: DUTY,
    amount: optional("Amount", amount(), BLANK_KEEPS),
    remainingAmount: LEFT_TO_PAY,
    remainingPayments: optional("Payments left", payments, BLANK_KEEPS),
  },
  check: (values) => anyOf(values, "amount", "remainingAmount", "remainingPayments"),
  async plan(update, { code, ...terms }) {
    const editor = await editDuties(update);
    const changed = { code: editor.code(code), terms: filledIn(terms) };
    if (!editor.allows(changed)) return;
    for await (const duty of update.each(editor.withCode(code))) {
      await editor.put(duty.employeeId, duty, changed);
    }
  },
});

export const changeExtraDutyCode: AnyPlanner = defineMassUpdate({
  name: "change-extra-duty-code",
  title: "Change an extra duty's code",
  about: "Move people from one duty to another. What has been paid counts toward the new one.",
  inputs: {
    code: DUTY,
    ...section("Change to", {
      newCode: required("New extra duty", reference(extraDutyCodes)),
      amount: CODES_AMOUNT,
      remainingAmount: LEFT_TO_PAY,
      remainingPayments: optional("Payments left", payments, BLANK_KEEPS),
    }),
    ...section("Accounts", {
      takesCodesAccount: tick(
        "Charge everyone to the new code's account",
        "Otherwise a duty that has accounts of its own keeps them.",
      ),
      ...MASKING,
    }),
  },
  check: (values) => another(values, "code", "newCode"),
  async plan(update, values) {
    const { amount, remainingAmount, remainingPayments, takesCodesAccount } = values;
    const editor = await editDuties(update);
    const accounts = await dutyAccounts(update, editor.jobs, values);
    const code = editor.code(values.newCode);
    const changed: Replacement = {
      code,
      terms: filledIn({ amount, remainingAmount, remainingPayments }),
      charging: (job, own) =>
        takesCodesAccount || own.length === 0
          ? accounts.masked(job, code)
          : own.map((row) => dutyRow(job, code, row)),
    };
    if (!editor.allows(changed)) return;
    for await (const duty of update.each(editor.withCode(values.code))) {
      await editor.put(duty.employeeId, duty, changed);
    }
    accounts.settle();
  },
});

export const deleteExtraDuties: AnyPlanner = defineMassUpdate({
  name: "delete-extra-duties",
  title: "Delete extra duties",
  about: "Take duties and their accounts off people's records. Nothing more of them is paid.",
  inputs: {
    codes: required("Extra duties", several(extraDutyCodes), {
      help: "A duty of type G also comes out of its contract's total.",
    }),
  },
  async plan(update, { codes }) {
    const editor = await editDuties(update);
    const ids = idsIn(codes);
    for await (const { id } of update.each(update.people)) {
      await editor.remove(
        editor.jobs.dutiesOf(id).filter((one) => ids.includes(one.extraDutyCodeId)),
      );
    }
  },
});
