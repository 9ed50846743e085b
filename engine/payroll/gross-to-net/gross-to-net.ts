import { type Step, step } from "@/engine/explanation/step";
import { periodsPerYear } from "@/engine/frequency";
import type { Law } from "@/engine/law/law";
import { trsRates } from "@/engine/law/texas";
import { ZERO } from "@/engine/money";
import { earningLine } from "@/engine/payroll/earning";
import { type Line, paycheckLines } from "@/engine/payroll/line";
import { netOf, type Totals, totalsOf } from "@/engine/payroll/totals";
import { ficaLines } from "@/engine/tax/fica";
import { w4Warnings } from "@/engine/tax/w4";
import { incomeTax } from "@/engine/tax/withholding";
import { trsContributions } from "@/engine/trs/contributions";
import { trsWagesLines } from "@/engine/trs/wages";
import type { DeductionDue, PaycheckInput } from "./paycheck-input";
import { affordableDeductions, affordableTaxes } from "./short-pay";
import { taxableWages } from "./taxable-wages";
import { withinYearlyLimits } from "./yearly-limits";

interface Figured {
  lines: Line[];
  warnings: Step[];
}

export interface GrossToNet extends Figured {
  totals: Totals;
}

/** Every line of one paycheck, from its earnings to its net pay and the district's costs. */
export function grossToNet(input: PaycheckInput, law: Law): GrossToNet {
  const trs = trsLines(input, law);
  const limited = withinYearlyLimits(input, law);
  const figure = (taken: DeductionDue[]) => paycheckWith(taken, trs.lines, input, law);

  const whole = figure(limited.deductions);
  const paycheck = netOf(whole.lines).gte(0) ? whole : shortPaycheck(limited.deductions, figure);
  const lines = paycheckLines(paycheck.lines);
  return {
    lines,
    totals: totalsOf(lines),
    warnings: [...w4Warnings(input.w4), ...trs.warnings, ...limited.warnings, ...paycheck.warnings],
  };
}

function trsLines({ trs, earnings, overrides }: PaycheckInput, law: Law): Figured {
  if (!trs) return { lines: [], warnings: [] };
  const shipped = law.on(trsRates);
  const rates = { ...shipped, member: overrides?.trsMemberRate ?? shipped.member };
  const { lines, warnings } = trsWagesLines(earnings, trs.stateMinimum, trs.salaryCap, law);
  return { lines: [...lines, ...trsContributions(lines, trs, trs.monthToDate, rates)], warnings };
}

function paycheckWith(taken: DeductionDue[], trs: Line[], input: PaycheckInput, law: Law): Figured {
  const trsMember = trs.find((line) => line.kind === "trsMember")?.amount ?? ZERO;
  const wages = taxableWages(input, taken, trsMember, law);
  const figured = incomeTax(wages.incomeTax.amount, input.w4, periodsPerYear(input.frequency), law);
  const given = input.overrides?.withholding;
  const withholding = given ? { amount: given, steps: [step("given", given)] } : figured;
  return {
    lines: [
      ...input.earnings.map(earningLine),
      ...trs,
      { kind: "withholdingWages", ...wages.incomeTax },
      { kind: "withholding", ...withholding },
      ...ficaLines(wages.fica, input.fica, input.yearToDate, law),
      ...taken.flatMap(({ source, cafeteria, employee, employer }): Line[] => [
        { kind: cafeteria ? "cafeteriaDeduction" : "deduction", source, ...employee },
        { kind: "benefit", source, ...employer },
      ]),
    ],
    warnings: wages.warnings,
  };
}

function shortPaycheck(due: DeductionDue[], figure: (taken: DeductionDue[]) => Figured): Figured {
  const deductions = affordableDeductions(due, (taken) => netOf(figure(taken).lines));
  const paycheck = figure(deductions.taken);
  const taxes = affordableTaxes(paycheck.lines);
  return {
    lines: taxes.lines,
    warnings: [...paycheck.warnings, ...taxes.warnings, ...deductions.warnings],
  };
}
