import type { Decimal } from "decimal.js";
import { type Explained, type Step, step } from "@/engine/explanation/step";
import { benefitLimits } from "@/engine/law/federal";
import type { Law } from "@/engine/law/law";
import { atLeastZero, sumBy, ZERO } from "@/engine/money";
import { DEDUCTION_KINDS, type DeductionKindRules } from "@/engine/payroll/deduction-kinds";
import { EARNING_TYPES } from "@/engine/payroll/earning";
import type { DeductionDue, PaycheckInput } from "./paycheck-input";

export interface TaxableWages {
  incomeTax: Explained;
  fica: Explained;
  warnings: Step[];
}

type Change = [what: string, amount: Decimal];

/** Wages for income tax and for FICA, given the deductions as they are really taken. */
export function taxableWages(
  input: PaycheckInput,
  taken: readonly DeductionDue[],
  trsMember: Decimal,
  law: Law,
): TaxableWages {
  const pay = sumBy(input.earnings, ({ type, amount }) =>
    EARNING_TYPES[type].taxable ? amount : ZERO,
  );
  const total = (side: "employee" | "employer", counts: (kind: DeductionKindRules) => boolean) =>
    sumBy(
      taken.filter(({ source }) => counts(DEDUCTION_KINDS[source.deductionKind])),
      (deduction) => deduction[side].amount,
    );
  const cafeteria = sumBy(taken, (one) => (one.cafeteria ? one.employee.amount : ZERO));
  const deferrals = total("employee", (kind) => kind.deferral === "beforeTax");
  const fullyTaxed = total("employer", (kind) => kind.contributionTaxed === "incomeTaxAndFica");
  const ficaTaxed = total("employer", (kind) => kind.contributionTaxed === "fica");
  const care = dependentCareExcess(taken, input.yearToDate.dependentCare, law);

  const forBoth: Change[] = [
    ["cafeteria deductions", cafeteria.neg()],
    ["dependent care past its limit", care.excess],
    ["employer-paid whole life", fullyTaxed],
  ];
  return {
    incomeTax: changed(pay, [
      ...forBoth,
      ["TRS retirement", trsMember.neg()],
      ["deferrals before tax", deferrals.neg()],
    ]),
    fica: changed(pay, [...forBoth, ["the district's group life and 457 money", ficaTaxed]]),
    warnings: care.warnings,
  };
}

function changed(pay: Decimal, changes: Change[]): Explained {
  const steps = [step("start", "Taxable pay", pay)];
  let amount = pay;
  for (const [what, change] of changes) {
    if (change.isZero()) continue;
    amount = amount.plus(change);
    steps.push(step(change.isNegative() ? "less" : "plus", what, change.abs()));
  }
  return amount.lt(0)
    ? { amount: ZERO, steps: [...steps, step("at-least-zero")] }
    : { amount, steps };
}

/** How much further this paycheck takes the year past the limit. A refund brings it back. */
function dependentCareExcess(
  taken: readonly DeductionDue[],
  before: Decimal,
  law: Law,
): { excess: Decimal; warnings: Step[] } {
  const care = taken.filter(({ source }) => source.deductionKind === "DC");
  if (care.length === 0) return { excess: ZERO, warnings: [] };
  const limit = law.on(benefitLimits).dependentCare;
  const now = sumBy(care, ({ employee, employer }) => employee.amount.plus(employer.amount));
  const past = (amount: Decimal) => atLeastZero(amount.minus(limit));
  const excess = past(before.plus(now)).minus(past(before));
  return { excess, warnings: excess.gt(0) ? [step("warning.dependent-care", excess, limit)] : [] };
}
