import type { Row } from "@/server/platform/database/rows";
import { choice } from "@/server/platform/layouts/fields/choices";
import { code } from "@/server/platform/layouts/fields/codes";
import { amount, percent, wholeNumber } from "@/server/platform/layouts/fields/numbers";
import { text } from "@/server/platform/layouts/fields/text";
import { optional, required } from "@/server/platform/layouts/layout";
import { model } from "@/server/platform/tables/store";
import { defineTable, type Table } from "@/server/platform/tables/table";

const YEAR = required("Year", wholeNumber(2000, 2099), {
  aliases: ["Calendar Year"],
  help: "A row holds from this calendar year until a later row.",
});

export const annuityRates: Table<Row<"AnnuityRate">> = defineTable({
  name: "annuity-rates",
  title: "Annuity rates",
  noun: "year",
  about: "The percents of pay that go to the 457 (kind D1) and FICA alternative (kind A3) plans.",
  aliases: ["HRS2400"],
  store: model("AnnuityRate"),
  key: ["year"],
  columns: {
    year: YEAR,
    deferredCompEmployeePercent: optional("457, employee", percent(3)),
    deferredCompEmployerPercent: optional("457, district", percent(3)),
    ficaAlternativeEmployeePercent: optional("FICA alternative, employee", percent(3)),
    ficaAlternativeEmployerPercent: optional("FICA alternative, district", percent(3)),
  },
});

const PLANS = {
  reimbursable: { code: "R", label: "Reimbursable" },
  taxable: { code: "T", label: "Taxable" },
};

export const unemploymentRates: Table<Row<"UnemploymentRate">> = defineTable({
  name: "unemployment",
  title: "Unemployment",
  noun: "year",
  about: "The rate that the Texas Workforce Commission or the district's carrier has set.",
  aliases: ["HRS2400", "TWC"],
  store: model("UnemploymentRate"),
  key: ["year"],
  columns: {
    year: YEAR,
    plan: required("Employer type", choice(PLANS), {
      help: "Payroll charges the rate to a taxable employer only. A reimbursable one is billed for claims.",
    }),
    percent: required("Rate", percent(5)),
    maximumWages: optional("Maximum gross", amount(), {
      help: "The wages of one person in a year that it applies to. Blank for all of them.",
    }),
  },
});

export const workersCompCodes: Table<Row<"WorkersCompCode">> = defineTable({
  name: "workers-comp",
  title: "Workers' compensation",
  noun: "code",
  about: "The carrier's classes of work, and the percent of pay that each costs.",
  aliases: ["HRS2400"],
  store: model("WorkersCompCode"),
  key: ["code"],
  describedBy: ["description"],
  columns: {
    code: required("Code", code(1)),
    description: required("Description", text(60)),
    percent: required("Rate", percent(5)),
  },
});
