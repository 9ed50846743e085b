import type { Decimal } from "decimal.js";
import { type Explained, percentOf, step } from "@/engine/explanation/step";
import { type FicaRates, fica } from "@/engine/law/federal";
import type { Law } from "@/engine/law/law";
import { atLeastZero, smaller } from "@/engine/money";
import type { Line } from "@/engine/payroll/line";
import type { FicaCoverage } from "@/engine/staff/codes";

/** Wages from this district alone: each employer applies the limits for itself. */
export interface FicaYearToDate {
  socialSecurityWages: Decimal;
  medicareWages: Decimal;
}

/** Both sides' Social Security and Medicare, with the wages that each was figured on. */
export function ficaLines(
  wages: Explained,
  coverage: FicaCoverage,
  year: FicaYearToDate,
  law: Law,
): Line[] {
  if (coverage === "none") return [];
  const rates = law.on(fica);
  const medicare = medicareLines(wages, year.medicareWages, rates);
  if (coverage === "medicare") return medicare;
  return [...socialSecurityLines(wages, year.socialSecurityWages, rates), ...medicare];
}

function socialSecurityLines(wages: Explained, before: Decimal, rates: FicaRates): Line[] {
  const left = atLeastZero(rates.wageBase.minus(before));
  const capped = wages.amount.gt(left)
    ? [step("fica.wage-base", rates.wageBase, before, left)]
    : [];
  const taxed = smaller(wages.amount, left);
  const tax = percentOf(taxed, rates.socialSecurity);
  return [
    { kind: "socialSecurityWages", amount: taxed, steps: [...wages.steps, ...capped] },
    { kind: "socialSecurity", amount: tax.amount, steps: [...capped, ...tax.steps] },
    { kind: "employerSocialSecurity", ...percentOf(taxed, rates.employerSocialSecurity) },
  ];
}

function medicareLines(wages: Explained, before: Decimal, rates: FicaRates): Line[] {
  const tax = percentOf(wages.amount, rates.medicare);
  const lines: Line[] = [
    { kind: "medicareWages", ...wages },
    { kind: "medicare", ...tax },
    { kind: "employerMedicare", ...tax },
  ];
  const threshold = rates.additionalMedicareThreshold;
  const excess = smaller(wages.amount, before.plus(wages.amount).minus(threshold));
  if (!excess.gt(0)) return lines;
  const { amount, steps } = percentOf(excess, rates.additionalMedicare);
  const why = step("fica.threshold", threshold, excess);
  return [...lines, { kind: "additionalMedicare", amount, steps: [why, ...steps] }];
}
