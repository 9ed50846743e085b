import { formatSchoolYear, schoolYearBeginning } from "@/engine/school-year";
import { leaveTypes } from "@/server/leave/leave-types";
import type { Row } from "@/server/platform/database/rows";
import { either, flag, option } from "@/server/platform/layouts/fields/choices";
import { agencyId, digits, zip } from "@/server/platform/layouts/fields/codes";
import { date } from "@/server/platform/layouts/fields/dates";
import { shownAs } from "@/server/platform/layouts/fields/field";
import { amount, quantity, wholeNumber } from "@/server/platform/layouts/fields/numbers";
import { state, text } from "@/server/platform/layouts/fields/text";
import { optional, required } from "@/server/platform/layouts/layout";
import { fixedBy, section } from "@/server/platform/tables/columns";
import { reference } from "@/server/platform/tables/references";
import { model } from "@/server/platform/tables/store";
import { defineTable, type Table } from "@/server/platform/tables/table";
import { PAYMENT_METHODS } from "./payment-methods";

const FIRST_PAY_DATES = [
  ["firstBiweeklyPayDate", "4"],
  ["firstSemimonthlyPayDate", "5"],
  ["firstMonthlyPayDate", "6"],
] as const;

const OVERTIME_OBJECTS = [
  "professionalOvertimeObject",
  "supportOvertimeObject",
  "otherOvertimeObject",
] as const;

const COMPUTED = [
  "computesPayRate",
  "computesDailyRate",
  "computesDockRate",
  "computesAccrualRate",
  "computesOvertimeRate",
] as const;

export const hrOptions: Table<Row<"PayrollOptions">> = defineTable({
  name: "hr-options",
  title: "District HR options",
  noun: "set of options",
  about: "How this district's payroll works, in every frequency and both years.",
  aliases: ["HRS2000", "settings"],
  store: model("PayrollOptions"),
  key: [],
  columns: {
    ...section("Agency numbers", {
      federalEin: optional(
        "Federal EIN",
        shownAs(agencyId(9), {}, (ein) => `${ein.slice(0, 2)}-${ein.slice(2)}`),
      ),
      trsDistrictId: optional("TRS district ID", digits(4)),
      twcAccount: optional("TWC account", agencyId(9)),
    }),
    ...section("Form W-2", {
      address: optional("District address", text(60)),
      city: optional("City", text(30)),
      state: optional("State", state()),
      zip: optional("ZIP", zip()),
      box14Trs: optional("Box 14: TRS", flag()),
      box14Health: optional("Box 14: health insurance (HLTH)", flag()),
      box14Cafeteria: optional("Box 14: cafeteria plan (CAF)", flag()),
      box14Nontaxable: optional("Box 14: non-taxable allowances (NTA)", flag()),
      box14Taxable: optional("Box 14: taxable allowances (TXA)", flag()),
      box14Fringe: optional("Box 14: taxable fringe benefits (TFB)", flag()),
    }),
    ...section("Payroll", {
      maximumGross: optional("Maximum gross", amount(), {
        help: "A larger paycheck fails. Blank for no maximum.",
      }),
      paymentMethod: optional(
        "Pay by",
        option(PAYMENT_METHODS, { transfer: ["Direct deposit or check"], checks: ["Check only"] }),
        { help: "Each new payroll starts with this, and its options can change it." },
      ),
      standardHours: optional("Standard hours a day", quantity(24), {
        help: "For a nonexempt job that has no hours of its own.",
      }),
      districtPaysTrsCare: optional("District pays members' TRS-Care", flag()),
      recordsActualHours: optional("Record actual hours from payroll", flag(), {
        aliases: ["Update Actual Hours From Payroll Processing"],
        help: "Posting records hours transmittals as actual hours worked, for TRS.",
      }),
    }),
    ...section("Leave", {
      leaveEarnedFirst: optional("Apply first", either("Leave earned", "Leave used"), {
        aliases: ["Apply Leave Used or Earned First"],
        help: "With used first, a payroll can dock someone for leave that it also gives them.",
      }),
    }),
    ...section("Service records", {
      stateSickLeaveTypeId: optional("State sick leave", reference(leaveTypes), {
        aliases: ["Leave Code for State Sick"],
        help: "The state's former program, whose balances some employees still have.",
      }),
      statePersonalLeaveTypeId: optional("State personal leave", reference(leaveTypes), {
        aliases: ["Leave Code for State Personal"],
      }),
      county: optional("County", text(30)),
    }),
    ...section("Accounts", {
      clearingFund: required("Clearing fund", digits(3)),
      fiscalYear: required("Fiscal year", digits(1), { help: "Its digit in an account code." }),
      cashObject: required("Cash object", digits(4)),
      distributeByAmount: optional("Enter distributions by", either("Amount", "Percent")),
    }),
    ...section("Accruals and overtime", {
      summarizesBenefits: optional("Summarize benefits", flag(), {
        aliases: ["Summarize Benefits Interface"],
        help: "The journal gathers them under sub-object 00 and local code 000.",
      }),
      accrues: optional("Accrue salaries", flag(), {
        help: "For contracts whose job has an accrual code. Turned off, what has accrued is still paid out.",
      }),
      professionalOvertimeObject: optional("Overtime object, professional", digits(4), {
        help: "For jobs paid from objects 611X. Blank keeps the job's own object.",
      }),
      supportOvertimeObject: optional("Overtime object, support", digits(4), {
        help: "For objects 612X.",
      }),
      otherOvertimeObject: optional("Overtime object, other", digits(4)),
    }),
    ...section("TEA health contribution", {
      teaAmount: optional("TEA amount", amount(), {
        help: "On each paycheck of a TRS member with health insurance code Y and a deduction of kind AC.",
      }),
      teaObject: optional("TEA object", digits(4)),
      teaSubObject: optional("TEA sub-object", digits(2), {
        help: "Blank keeps that of the salary account.",
      }),
    }),
    ...section("School year", {
      schoolYear: required("School year ends in", wholeNumber(2000, 2099)),
      firstBiweeklyPayDate: optional("First biweekly pay date", date()),
      firstSemimonthlyPayDate: optional("First semimonthly pay date", date()),
      firstMonthlyPayDate: optional("First monthly pay date", date(), {
        help: "Where one is blank, the year's pay begins in September.",
      }),
    }),
    ...section("Employees", {
      assignsNumbers: optional("Assign employee numbers", flag()),
      nextEmployeeNumber: optional("Next employee number", digits(6), {
        help: "Numbers in use are skipped. Blank goes on from the highest.",
      }),
      upperCase: optional("Names and addresses in upper case", flag(), {
        help: "As each record is next saved.",
      }),
    }),
    ...section("Positions", {
      usesPositions: optional("Pay comes from positions", flag(), {
        aliases: ["Use PMIS"],
        help: "A job's page then has no Calculate and a fixed pay type, and no rate is computed automatically.",
      }),
      requiresPosition: optional("A job needs a position", flag(), {
        aliases: ["Employee Must Be Assigned a Position Prior to Creating Payroll Record"],
        help: "Until its holder is in one with its code, a new job is of pay type 4.",
      }),
    }),
    ...section("Compute automatically", {
      computesPayRate: optional("Compute pay rate", flag()),
      computesDailyRate: optional("Compute daily rate", flag()),
      computesDockRate: optional("Compute dock rate", flag()),
      computesAccrualRate: optional("Compute accrual rate", flag()),
      computesOvertimeRate: optional("Compute overtime rate", flag()),
    }),
  },
  fill({ edited }) {
    for (const options of edited.filter(({ usesPositions }) => usesPositions)) {
      for (const key of COMPUTED) options[key] = false;
    }
  },
  *check(options) {
    if (options.maximumGross === "0.00") {
      yield [
        "maximumGross",
        "A maximum of zero would pay nobody. Enter more, or leave it blank for no maximum.",
      ];
    }
    if (!options.cashObject.startsWith("11")) {
      yield [
        "cashObject",
        "Cash objects are in the 1100s. Enter the one that payroll is paid from.",
      ];
    }
    for (const key of OVERTIME_OBJECTS) {
      if (options[key]?.startsWith("61") === false) {
        yield [key, "Payroll objects are in the 6100s. Enter one such as 6121, or leave it blank."];
      }
    }
    if (!options.teaObject.startsWith("6")) {
      yield ["teaObject", "Expenditure objects are in the 6000s. Enter one, such as 6142."];
    }
    const { stateSickLeaveTypeId: sick, statePersonalLeaveTypeId: personal } = options;
    if (sick && sick === personal)
      yield ["stateSickLeaveTypeId", "This is the state personal leave. Choose another, or none."];
    if (Number(options.standardHours) === 0) yield ["standardHours", "Enter more than zero."];
    if (options.nextEmployeeNumber === "000000")
      yield ["nextEmployeeNumber", "Numbers begin at 000001."];
    for (const [key] of FIRST_PAY_DATES) {
      const first = options[key];
      if (!first || schoolYearBeginning(first) === options.schoolYear) continue;
      yield [
        key,
        `This does not begin the school year ${formatSchoolYear(options.schoolYear)}. Enter a date from July 1, ${options.schoolYear - 1}, or change the school year.`,
      ];
    }
  },
  annotate({ scope: { actor } }) {
    const others = FIRST_PAY_DATES.filter(
      ([, frequency]) => !actor.frequencies.includes(frequency),
    );
    const reason = "You have not been granted this frequency. Ask someone who has.";
    return ({ usesPositions }) => ({
      fixed: {
        ...fixedBy(reason, ...others.map(([key]) => key)),
        ...(usesPositions &&
          fixedBy("Pay comes from positions, which bring their own rates.", ...COMPUTED)),
      },
    });
  },
});
