import { PAY_TYPES, TRS_POSITIONS } from "@/engine/staff/codes";
import type { Row } from "@/server/platform/database/rows";
import { choice, flag, option } from "@/server/platform/layouts/fields/choices";
import { code, digits } from "@/server/platform/layouts/fields/codes";
import type { Field } from "@/server/platform/layouts/fields/field";
import { text } from "@/server/platform/layouts/fields/text";
import { optional, required } from "@/server/platform/layouts/layout";
import { model } from "@/server/platform/tables/store";
import { defineTable, type Table } from "@/server/platform/tables/table";

const edit = "personnel-tables.edit";

export const campuses: Table<Row<"Campus">> = defineTable({
  name: "campuses",
  title: "Campuses",
  noun: "campus",
  about: "Where people work, and where their checks go.",
  store: model("Campus"),
  edit,
  key: ["code"],
  describedBy: ["name"],
  columns: {
    code: required("Code", digits(3), { aliases: ["Campus ID"] }),
    name: required("Name", text(60), { aliases: ["Campus Name"] }),
  },
});

export const SALARY_TABLES = {
  annual: "Annual",
  rate: "Hourly or daily",
  midpoint: "Midpoint",
} as const;

export const jobCodes: Table<Row<"JobCode">> = defineTable({
  name: "job-codes",
  title: "Job codes",
  noun: "job code",
  about:
    "The district's jobs, the salary table that each is paid from, and what a new one starts as.",
  store: model("JobCode"),
  edit,
  key: ["code"],
  describedBy: ["title"],
  columns: {
    code: required("Code", code(4), { aliases: ["Job Code"] }),
    title: required("Title", text(60), { aliases: ["Description"] }),
    salaryTable: optional("Salary table", option(SALARY_TABLES), { aliases: ["Concept"] }),
    payType: optional("Pay type", choice(PAY_TYPES)),
    trsPosition: optional("TRS position", choice(TRS_POSITIONS)),
    incrementsStep: optional("Steps up", flag(), {
      help: "Whether a new year may raise its pay step.",
    }),
  },
});

type List = Table<Row<"PersonnelCode">>;

function codeList(
  list: Row<"PersonnelCode">["list"],
  field: Field<string>,
  words: Pick<List, "name" | "title" | "noun" | "about">,
): List {
  return defineTable({
    ...words,
    store: model("PersonnelCode", { only: { list } }),
    edit,
    key: ["code"],
    describedBy: ["description"],
    columns: { code: required("Code", field), description: required("Description", text(60)) },
  });
}

export const terminationReasons: List = codeList("terminationReason", code(2), {
  name: "termination-reasons",
  title: "Termination reasons",
  noun: "reason",
  about: "Why people leave.",
});

export const contractClasses: List = codeList("contractClass", code(5), {
  name: "contract-classes",
  title: "Contract classes",
  noun: "class",
  about: "The district's kinds of employment contract.",
});

export const contractTerms: List = codeList("contractTerm", code(2), {
  name: "contract-terms",
  title: "Contract terms",
  noun: "term",
  about: "How long a contract runs: probationary, one year, continuing.",
});

export const contractYears: List = codeList("contractYear", digits(2), {
  name: "contract-years",
  title: "Contract years",
  noun: "year",
  about: "Which year of their contract someone is in.",
});

export const extractIds: List = codeList("extractId", code(3), {
  name: "extract-ids",
  title: "Extract IDs",
  noun: "extract ID",
  about: "The district's own groups of employees, such as those who start in July.",
});

export const substituteTypes: List = codeList("substituteType", code(2), {
  name: "substitute-types",
  title: "Substitute types",
  noun: "type",
  about: "The kinds of substitute, such as certified or degreed.",
});

export const auxiliaryRoleCodes: List = codeList("auxiliaryRole", digits(3), {
  name: "auxiliary-role-codes",
  title: "Auxiliary roles",
  noun: "role",
  about: "TEA's codes for support staff. Check them against each year's data standards.",
});

export const eeocCodes: List = codeList("eeoc", digits(2), {
  name: "eeoc-codes",
  title: "EEOC codes",
  noun: "EEOC code",
  about: "The job categories of the district's equal employment report.",
});
