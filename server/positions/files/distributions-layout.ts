import { recordOf } from "@/engine/collections";
import type { AccountCode } from "@/engine/finance/account-code";
import { FREQUENCIES } from "@/engine/frequency";
import { namesOf } from "@/engine/staff/codes";
import { EXTRA_DUTY_TYPES } from "@/engine/staff/employment-codes";
import { choice, flag, frequency } from "@/server/platform/layouts/fields/choices";
import { code, digits } from "@/server/platform/layouts/fields/codes";
import { amount, wholeNumber } from "@/server/platform/layouts/fields/numbers";
import {
  defaulted,
  defineLayout,
  optional,
  required,
  type ValuesOf,
} from "@/server/platform/layouts/layout";
import { accountShare } from "@/server/positions/fields";
import { KEY_COLUMNS, yearFaults } from "./positions-layout";

export const distributionsLayout = defineLayout({
  name: "position-distributions",
  title: "Position distributions",
  fixedOrder: true,
  columns: {
    ...KEY_COLUMNS,
    sequence: required("Distr Seq", wholeNumber(0, 999), { example: "1" }),
    frequency: required("Pay Freq", frequency(FREQUENCIES), { example: "6" }),
    jobCode: optional("Job Cd", code(4), { example: "0900" }),
    accountType: required("Acct Typ", choice(EXTRA_DUTY_TYPES), { example: "G" }),
    activityCode: required("Pay Acty", digits(2), { example: "80" }),
    fund: required("Fund", digits(3), { example: "199" }),
    function: required("Func", digits(2), { example: "11" }),
    object: required("Obj", digits(4), { example: "6119" }),
    subObject: required("Sobj", digits(2), { example: "00" }),
    organization: required("Org", digits(3), { example: "001" }),
    fiscalYear: required("Fscl Yr", digits(1), { example: "7" }),
    program: required("Pgm", digits(2), { example: "11" }),
    educationalSpan: required("Ed Span", digits(1), { example: "0" }),
    projectDetail: required("Proj Dtl", digits(2), { example: "00" }),
    amount: optional("Acct Amt", amount(), { example: "50000.00" }),
    percent: required("Acct Pct", accountShare(), { example: "100" }),
    extraDutyCode: optional("Extra Duty Cd", code(2)),
    expense373: defaulted("Expense 373", flag(), { default: true, example: "Y" }),
    employerContribution: defaulted("Contrib Acct Flg", flag(), { default: true, example: "Y" }),
  },
  check: yearFaults,
});

export type DistributionValues = ValuesOf<typeof distributionsLayout>;

/** An account's parts in order, each with where it begins and ends. */
const PARTS = {
  fund: [0, 3],
  function: [3, 5],
  object: [5, 9],
  subObject: [9, 11],
  organization: [11, 14],
  fiscalYear: [14, 15],
  program: [15, 17],
  educationalSpan: [17, 18],
  projectDetail: [18, 20],
} as const;

type Parts = Record<keyof typeof PARTS, string>;

export function accountOf(parts: Parts): AccountCode {
  return namesOf(PARTS)
    .map((name) => parts[name])
    .join("");
}

export function partsOf(account: AccountCode): Parts {
  return recordOf(namesOf(PARTS), (name) => account.slice(...PARTS[name]));
}
