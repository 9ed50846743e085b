import { cafeteriaProblem, DEDUCTION_KINDS } from "@/engine/payroll/deduction-kinds";
import { choice, flag } from "@/server/platform/layouts/fields/choices";
import { code } from "@/server/platform/layouts/fields/codes";
import { amount, wholeNumber } from "@/server/platform/layouts/fields/numbers";
import { text } from "@/server/platform/layouts/fields/text";
import {
  defaulted,
  defineLayout,
  optional,
  required,
  type ValuesOf,
} from "@/server/platform/layouts/layout";
import { whoseColumns } from "./whose-columns";

/** One row for each deduction of an employee. */
export const deductionsLayout = defineLayout({
  name: "deductions",
  title: "Deductions",
  columns: {
    ...whoseColumns,
    code: required("Code", code(3), {
      aliases: ["Deduction Code"],
      help: "The district's code for the deduction.",
      example: "901",
    }),
    kind: required("Kind", choice(DEDUCTION_KINDS), {
      aliases: ["Deduction Kind", "Abbrev Code", "Abbreviated Code"],
      help: "One of the 25 kinds, which decides how it is taxed.",
      example: "HI",
    }),
    description: optional("Description", text(60), {
      aliases: ["Deduction Description"],
      help: "Names a code that the import creates.",
      example: "Medical",
    }),
    amount: required("Amount", amount(), {
      aliases: ["Deduction Amount", "Employee Amount"],
      help: "Taken from each paycheck. Enter 0 if only the district pays.",
      example: "150.00",
    }),
    employerContribution: defaulted("Employer Contrib", amount(), {
      aliases: ["Employer Amount"],
      help: "What the district adds on each paycheck.",
      example: "225.00",
      default: "0.00",
    }),
    cafeteria: defaulted("Cafe 125", flag(), {
      aliases: ["Cafeteria 125", "Section 125"],
      help: "Y if it is taken before tax, in a cafeteria plan.",
      example: "Y",
      default: false,
    }),
    remainingPayments: defaulted("Remaining Pymts", wholeNumber(0, 99), {
      aliases: ["Pymts Remaining"],
      help: "How many more paychecks it is taken from. 99 means ongoing.",
      example: "99",
      default: 99,
    }),
    employerFactor: defaulted("Employer Factor", wholeNumber(0, 99), {
      aliases: ["Employer Contrib Factor"],
      help: "How many times the district's contribution is paid on each paycheck.",
      example: "1",
      default: 1,
    }),
    refund: optional("Refund", flag(), {
      help: "Y to pay the amount back to the employee.",
      example: "N",
    }),
  },
  *check({ kind, cafeteria }) {
    const problem = kind && cafeteria !== undefined && cafeteriaProblem(kind, cafeteria);
    if (problem) yield ["cafeteria", `A deduction of ${problem}`];
  },
});

export type DeductionsValues = ValuesOf<typeof deductionsLayout>;
