import { Decimal } from "decimal.js";
import { z } from "zod";
import { recordOf } from "@/engine/collections";
import { FREQUENCIES } from "@/engine/frequency";
import { ZERO } from "@/engine/money";
import { cafeteriaProblem, DEDUCTION_KINDS } from "@/engine/payroll/deduction-kinds";
import { EARNING_TYPES } from "@/engine/payroll/earning";
import { LIMITED_TOTALS } from "@/engine/payroll/gross-to-net/paycheck-input";
import {
  type Coded,
  FICA_COVERAGES,
  FILING_STATUSES,
  nameOfCode,
  namesOf,
  TRS_STATUSES,
} from "@/engine/staff/codes";

function decimal(pattern: RegExp, wanted: string) {
  const error = ({ input }: { input: unknown }) =>
    input === undefined
      ? `it is missing. Give ${wanted}.`
      : `${JSON.stringify(input)} is not ${wanted}.`;
  return z
    .union([z.string(), z.number().transform(String)], { error })
    .pipe(z.string().regex(pattern, { error }))
    .transform((text) => new Decimal(text));
}

function coded<Name extends string>(choices: Record<Name, Coded>) {
  const codes = namesOf(choices).map((name) => choices[name].code);
  return z.enum(codes).transform((code) => nameOfCode(choices, code));
}

const amount = decimal(
  /^\d{1,10}(\.\d{1,2})?$/,
  'an amount of zero or more with at most two decimals, such as "1234.50"',
);
const amountOrZero = amount.default(ZERO);
const flag = z.boolean().default(false);
const date = z.iso.date('give a date that exists, such as "2026-12-18".');

const w4 = z
  .strictObject({
    form: z.enum(["2020", "legacy"]).default("2020"),
    filingStatus: coded(FILING_STATUSES).default("single"),
    allowances: z.int().min(0).max(99).default(0),
    multipleJobs: flag,
    credits: amountOrZero,
    otherIncome: amountOrZero,
    deductions: amountOrZero,
    extra: amountOrZero,
    exempt: flag,
    nonresidentAlien: flag,
  })
  .refine(({ form, allowances }) => form === "legacy" || allowances === 0, {
    path: ["allowances"],
    error: 'only a W-4 from before 2020 has allowances. Set form to "legacy", or leave them out.',
  })
  .transform(({ form, allowances, ...rest }) => ({
    ...rest,
    allowances: form === "legacy" ? allowances : null,
  }));

const deduction = z
  .strictObject({
    kind: z.enum(namesOf(DEDUCTION_KINDS)),
    amount: amountOrZero,
    employer: amountOrZero,
    cafe125: flag,
    refund: flag,
  })
  .superRefine(({ kind, cafe125 }, context) => {
    const message = cafeteriaProblem(kind, cafe125);
    if (message) context.addIssue({ code: "custom", path: ["cafe125"], message });
  });

const earning = z.strictObject({ type: z.enum(namesOf(EARNING_TYPES)), amount, federal: flag });

export const paycheckRequest = z.strictObject({
  payDate: date,
  frequency: z.enum(FREQUENCIES),
  birthDate: date.nullable().default(null),
  earnings: z.array(earning),
  w4: w4.prefault({}),
  fica: coded(FICA_COVERAGES).default("none"),
  trs: z
    .strictObject({
      status: coded(TRS_STATUSES),
      stateMinimum: amountOrZero,
      newMember: flag,
      ersRetiree: flag,
    })
    .nullish(),
  deductions: z.array(deduction).default([]),
  yearToDate: z
    .strictObject({ ...recordOf(LIMITED_TOTALS, () => amountOrZero), trsGross: amountOrZero })
    .prefault({}),
  overrides: z
    .strictObject({
      withholding: amount.optional(),
      trsMemberRate: decimal(/^0(\.\d{1,6})?$/, 'a rate below 1, such as "0.077"').optional(),
    })
    .optional(),
});

export type PaycheckRequest = z.output<typeof paycheckRequest>;
