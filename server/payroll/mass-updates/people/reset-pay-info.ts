import { groupBy } from "@/engine/collections";
import { FSP_CODES, HEALTH_INSURANCE_CODES } from "@/engine/staff/employment-codes";
import { anyOf, CLEARED_TOO, tick } from "@/server/payroll/mass-updates/input-rules";
import { defineMassUpdate } from "@/server/payroll/mass-updates/mass-update";
import { filledIn, refusalOf } from "@/server/payroll/mass-updates/row-edit";
import { choice, either } from "@/server/platform/layouts/fields/choices";
import { rate } from "@/server/platform/layouts/fields/numbers";
import { optional } from "@/server/platform/layouts/layout";
import { bankAccounts } from "@/server/staff/records/bank-accounts";
import { NEEDS_TRS_DATE, payInfo } from "@/server/staff/records/pay-info";
import { isPaidMember } from "@/server/staff/records/pay-info-screen";
import { loadOptions } from "@/server/tables/options";
import type { AnyPlanner } from "@/server/tools/planner";

export const resetPayInfo: AnyPlanner = defineMassUpdate({
  name: "reset-pay-info",
  title: "Reset pay info",
  about:
    "Give people the same pay status, dock rate, eligibility or prenote. A blank field changes nothing.",
  inputs: {
    active: optional("New pay status", either("Active", "Inactive")),
    dockRate: optional("Dock rate", rate()),
    unemploymentEligible: optional("Unemployment eligible", either("Yes", "No")),
    prenote: optional("Prenote", either("Yes", "No"), { help: "On all of their bank accounts." }),
    healthInsurance: optional("Health insurance", choice(HEALTH_INSURANCE_CODES)),
    fspCode: optional("FSP staff code", choice(FSP_CODES)),
    clearDockRate: tick("Clear the dock rate", "It then follows the primary job's daily rate."),
    clearFspCode: tick("Clear the FSP staff code"),
  },
  *check(values) {
    if (values.clearDockRate && values.dockRate) yield ["dockRate", CLEARED_TOO];
    if (values.clearFspCode && values.fspCode) yield ["fspCode", CLEARED_TOO];
    if (values.clearDockRate || values.clearFspCode) return;
    yield* anyOf(
      values,
      "active",
      "dockRate",
      "unemploymentEligible",
      "prenote",
      "healthInsurance",
      "fspCode",
    );
  },
  async plan(update, { prenote, clearDockRate, clearFspCode, ...values }) {
    if (values.dockRate && (await loadOptions(update.scope)).computesDockRate) {
      const problem = "Pecan computes this. To set it, change the District HR options.";
      return update.plan.refuse("Dock rate", problem);
    }
    const entered = {
      ...filledIn(values),
      ...(clearDockRate && { dockRate: null }),
      ...(clearFspCode && { fspCode: null }),
    };
    const accounts = prenote === null ? [] : await update.rows(bankAccounts);
    const accountsOf = groupBy(accounts, ({ employeeId }) => employeeId);
    for await (const was of update.each(await update.rows(payInfo))) {
      const { employeeId } = was;
      const [record, label] = [{ ...was, ...entered }, update.label(employeeId)];
      const needsDate =
        isPaidMember(record) && !isPaidMember(was) && !update.person(employeeId).trsBeginDate;
      const why = needsDate
        ? `TRS member since: ${NEEDS_TRS_DATE}`
        : refusalOf(payInfo, record, was);
      if (why) {
        update.leaveOut(label, why);
        continue;
      }
      update.put(payInfo, label, was, record);
      for (const account of accountsOf.get(employeeId) ?? []) {
        const name = update.label(employeeId, `account ••••${account.lastDigits}`);
        update.put(bankAccounts, name, account, { ...account, prenote: !!prenote });
        if (prenote && !account.prenote) {
          update.count("Bank accounts that get no money until the prenote file is made");
        }
      }
    }
  },
});
