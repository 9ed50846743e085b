import {
  EMPLOYEE_STATUSES,
  EMPLOYMENT_TYPES,
  isReportedToTea,
  RETIREE_EMPLOYMENT_TYPES,
} from "@/engine/staff/employment-codes";
import type { Row } from "@/server/platform/database/rows";
import { localTime } from "@/server/platform/districts/clock";
import { choice, flag, option } from "@/server/platform/layouts/fields/choices";
import { date } from "@/server/platform/layouts/fields/dates";
import { wholeNumber } from "@/server/platform/layouts/fields/numbers";
import { text } from "@/server/platform/layouts/fields/text";
import { optional, required } from "@/server/platform/layouts/layout";
import { fixedBy, inOrder, section } from "@/server/platform/tables/columns";
import { reference } from "@/server/platform/tables/references";
import { model } from "@/server/platform/tables/store";
import { defineTable, type Table } from "@/server/platform/tables/table";
import * as codes from "@/server/tables/personnel-codes";
import { checkDates, checkReturn, reviewWithdrawal } from "./employment-dates";
import { PERSONAL } from "./kinds";

type Employee = Row<"Employee">;

const years = wholeNumber(0, 99);

export const employment: Table<Employee> = defineTable({
  ...PERSONAL,
  name: "employment",
  title: "Employment",
  noun: "employment record",
  about: "Someone's standing with the district, as TEA and TRS are told it.",
  store: model("Employee"),
  key: [],
  columns: {
    ...section("Status", {
      status: required("Employee status", choice(EMPLOYEE_STATUSES)),
      employmentType: required("Employment type", choice(EMPLOYMENT_TYPES)),
      highestDegree: required(
        "Highest degree",
        option({
          none: "No bachelor's",
          bachelors: "Bachelor's",
          masters: "Master's",
          doctorate: "Doctorate",
        }),
      ),
      percentOfDay: required("Percent of day", wholeNumber(0, 100), {
        help: "Of the district's standard day, not the job's: 4 hours of 7 is 57.",
      }),
      percentOfDayDate: optional("Percent of day since", date()),
      substituteTypeId: optional("Substitute type", reference(codes.substituteTypes)),
      extractCodeId: optional("Extract ID", reference(codes.extractIds)),
      highlyQualified: optional("Highly qualified", flag()),
      yearRound: optional("Year-round calendar", flag()),
    }),
    ...section("Dates", {
      hireDate: optional("Hire date", date(), {
        help: "The first one, which a rehire leaves as it is.",
      }),
      terminationDate: optional("Termination date", date()),
      terminationReasonId: optional("Termination reason", reference(codes.terminationReasons)),
      rehireDate: optional("Rehire date", date(), {
        help: "The termination date stays. Payroll then starts their pay on Pay info and Jobs.",
      }),
      extendedLeaveBegin: optional("Extended leave begins", date()),
      extendedLeaveEnd: optional("Extended leave ends", date()),
      eligibleForRehire: optional("Eligible for rehire", flag()),
      extractForTsds: optional("Report to TSDS regardless", flag()),
    }),
    ...section("Contract", {
      contractClassId: optional("Contract class", reference(codes.contractClasses)),
      contractTermId: optional("Contract term", reference(codes.contractTerms)),
      contractYearId: optional("Contract year", reference(codes.contractYears)),
    }),
    ...section("Years of experience", {
      professionalYears: optional("Professional", years),
      professionalYearsInDistrict: optional("Professional, in the district", years),
      supportYears: optional("Nonprofessional", years),
      supportYearsInDistrict: optional("Nonprofessional, in the district", years),
      priorTeachingYears: optional("Prior teaching", years),
      retentionYears: optional("Teaching, for the retention allotment", years),
      gradesTaught: optional("Grades taught", text(20)),
      retentionEligible: optional("Retention allotment eligible", flag(), {
        help: "Teaches four hours a day or more.",
      }),
      creditableYear: optional("Creditable year of service", flag(), {
        help: "For the Teacher Incentive Allotment.",
      }),
      fullSemester: optional("Full semester under 90 days", flag()),
    }),
    ...section("Retirement", {
      retirementDate: optional("Retirement date", date()),
      retireeEmploymentType: optional("Retiree employment type", choice(RETIREE_EMPLOYMENT_TYPES)),
      retireeSurcharge: optional("Take retiree surcharge", flag()),
      nextYearRetireeSurcharge: optional("Take it next year", flag()),
      ersRetiree: optional("ERS retiree health", flag(), {
        help: "Nobody pays TRS-Care for them.",
      }),
      nextYearErsRetiree: optional("ERS retiree health next year", flag()),
    }),
    ...section("Checks and certification", {
      registryCheckedOn: optional("Do-not-hire registry checked", date(), {
        help: "The day they were found not to be on it.",
      }),
      registryCheckedBy: optional("Recorded by", text(100)),
      fingerprintStatus: optional(
        "Fingerprint status",
        option({
          needed: "Needed",
          submitted: "Submitted",
          complete: "Complete",
          notRequired: "Not required",
        }),
      ),
      fingerprintDate: optional("Fingerprint date", date()),
      paraBeginDate: optional("Paraprofessional certified from", date()),
      paraEndDate: optional("Paraprofessional certified to", date()),
      paraCertified: optional("Certified paraprofessional", flag()),
    }),
    ...section("Electronic consent", {
      w2Consent: optional("W-2 online only", flag()),
      form1095Consent: optional("1095 online only", flag()),
    }),
  },
  fill({ scope, edited: [person], typed }) {
    if (person && "registryCheckedOn" in typed(person)) {
      person.registryCheckedBy = person.registryCheckedOn && scope.actor.name;
    }
  },
  *check(person, before) {
    yield* checkDates(person);
    if (before) yield* checkReturn(person, before);
    const isChanged = before && before.percentOfDay !== person.percentOfDay;
    const isDated = person.percentOfDayDate && person.percentOfDayDate !== before?.percentOfDayDate;
    if (isChanged && !isDated && isReportedToTea(person.status)) {
      yield [
        "percentOfDayDate",
        "The percent of day has changed. Enter the date that it took effect.",
      ];
    }
    for (const kind of ["professionalYears", "supportYears"] as const) {
      if (person[`${kind}InDistrict`] <= person[kind]) continue;
      yield [`${kind}InDistrict`, "This is more than the total years that it is part of."];
    }
    if (
      (person.retireeSurcharge || person.nextYearRetireeSurcharge) &&
      !person.retireeEmploymentType
    ) {
      yield [
        "retireeEmploymentType",
        "TRS needs this for a retiree who is surcharged. Choose one.",
      ];
    }
    if (person.paraCertified && !person.paraBeginDate) {
      yield ["paraBeginDate", "Enter the date that the certification took effect."];
    }
  },
  async review(draft) {
    const [person] = draft.edited;
    if (!person) return;
    if ((person.registryCheckedOn ?? "") > localTime(draft.scope.district).date) {
      draft.fault(person, "registryCheckedOn", "This is in the future. Check the registry first.");
    }
    await reviewWithdrawal(draft, person);
  },
  annotate: () => () => ({
    fixed: fixedBy("This is whoever entered the date.", "registryCheckedBy"),
  }),
});

export const auxiliaryRoles: Table<Row<"AuxiliaryRole">> = defineTable({
  ...PERSONAL,
  name: "auxiliary-roles",
  title: "Auxiliary roles",
  noun: "role",
  about: "The support roles that someone serves in, for TEA.",
  store: model("AuxiliaryRole"),
  key: ["roleId", "beginDate"],
  columns: {
    roleId: required("Role", reference(codes.auxiliaryRoleCodes)),
    beginDate: required("Begins", date()),
    endDate: optional("Ends", date(), { help: "Blank until the role has ended." }),
  },
  check: (role) => inOrder(role, "beginDate", "endDate"),
});
