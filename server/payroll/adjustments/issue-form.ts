import { z } from "zod";
import { recordOf } from "@/engine/collections";
import { PAY_ROW_TYPES, REDUCED } from "@/engine/payroll/adjustments/issue";
import { OVERRIDABLE } from "@/engine/payroll/gross-to-net/paycheck-input";
import { namesOf } from "@/engine/staff/codes";
import { typedCell } from "@/server/platform/cell-reader";

const flagged = z.boolean().default(false);
const MOST_ROWS = 100;

const payRow = z.object({
  type: z.enum(namesOf(PAY_ROW_TYPES)),
  job: typedCell,
  account: typedCell,
  amount: typedCell,
  units: typedCell,
  duty: typedCell,
  workersComp: typedCell,
  expense373: typedCell,
  employerContribution: typedCell,
  activity: typedCell,
  performancePay: typedCell,
  flatTax: flagged,
  ficaAlternative: flagged,
  payoff: flagged,
});

const deductionRow = z.object({
  code: typedCell,
  amount: typedCell,
  employer: typedCell,
  employerFactor: typedCell,
  teaFactor: typedCell,
  remainingPayments: typedCell,
  cafeteria: flagged,
  refund: flagged,
});

/** An issued check as it is typed. Adjustments keep this as JSON, so a name never changes. */
export const issueTerms = z.object({
  kind: z.enum(["regular", "supplemental"]).default("regular"),
  incomeTax: z.enum(["none", "regular", "flat"]).default("flat"),
  reason: typedCell,
  /** Blank for the pay date. */
  paidOn: typedCell,
  payBy: z.enum(["checks", "transfer"]).default("checks"),
  checkNumber: typedCell,
  restoresLeave: flagged,
  reduces: z.array(z.enum(namesOf(REDUCED))).default(namesOf(REDUCED)),
  pay: z.array(payRow).max(MOST_ROWS),
  deductions: z.array(deductionRow).max(MOST_ROWS).default([]),
  ...recordOf(OVERRIDABLE, () => typedCell),
});

export type IssueTerms = z.output<typeof issueTerms>;

export const issueTarget = z.object({
  payDateId: z.uuid(),
  employeeId: z.uuid(),
  /** The paycheck to void when this check posts. */
  replacesId: z.uuid().optional(),
  /** The draft that it takes the place of. */
  draftId: z.uuid().optional(),
});

export type IssueTarget = z.output<typeof issueTarget>;

export const issueInput = issueTerms.extend(issueTarget.shape);
