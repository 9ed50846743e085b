import { EXTRA_DUTY_TYPES } from "@/engine/staff/employment-codes";
import { accounts } from "@/server/finance/tables";
import type { Row } from "@/server/platform/database/rows";
import { choice, flag } from "@/server/platform/layouts/fields/choices";
import { amount, percent } from "@/server/platform/layouts/fields/numbers";
import { optional, required } from "@/server/platform/layouts/layout";
import { passing, shown } from "@/server/platform/tables/columns";
import { reference } from "@/server/platform/tables/references";
import { model } from "@/server/platform/tables/store";
import { defineTable, type Table } from "@/server/platform/tables/table";
import { JOB } from "@/server/staff/records/kinds";
import { workersCompCodes } from "@/server/tables/rates";
import { ACTIVITY_CODE, extraDutyCodes } from "@/server/tables/salary-tables";

export type Distribution = Row<"Distribution">;

const TYPES = {
  ...EXTRA_DUTY_TYPES,
  G: { code: "G", label: "Standard pay" },
  X: { code: "X", label: "TRS 373" },
};

export const distributions: Table<Distribution> = defineTable({
  ...JOB,
  name: "distributions",
  title: "Distributions",
  noun: "account",
  about: "The accounts that a job's pay is charged to.",
  store: model("Distribution", {
    fresh: { type: "G", expense373: true, employerContribution: true },
  }),
  key: ["type", "extraDutyCodeId", "accountId"],
  columns: {
    accountId: required("Account", reference(accounts, { activeOnly: true })),
    percent: optional("Percent", percent(3), { help: "A new row left blank takes what is left." }),
    amount: passing(optional("Amount", amount())),
    type: optional("Type", choice(TYPES), {
      help: "X takes the statutory minimum contribution away from the pay's own accounts.",
    }),
    extraDutyCodeId: optional("Extra duty", reference(extraDutyCodes), {
      help: "A duty with no rows here is charged as its code says.",
    }),
    activityCode: ACTIVITY_CODE,
    expense373: optional("Expense 373", flag()),
    employerContribution: optional("Bears benefits", flag()),
    performancePay: optional("Performance pay", flag()),
    workersCompCodeId: optional("Workers' comp", reference(workersCompCodes)),
    grant: shown("TRS grant", "text"),
  },
  *check({ type, extraDutyCodeId }) {
    if (!extraDutyCodeId && type !== "G" && type !== "X") {
      yield [
        "extraDutyCodeId",
        `Type ${type} is for an extra duty. Choose one of those on Pay info.`,
      ];
    }
  },
});
