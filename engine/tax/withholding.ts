import { Decimal } from "decimal.js";
import { type Explained, type Step, step } from "@/engine/explanation/step";
import { nonresidentAddOn, withholding } from "@/engine/law/federal";
import type { Law } from "@/engine/law/law";
import type { WithholdingTables } from "@/engine/law/withholding/tables";
import { atLeastZero, toCents, ZERO } from "@/engine/money";
import { FILING_STATUSES } from "@/engine/staff/codes";
import type { W4 } from "./w4";

/** Federal income tax by Worksheet 1A of IRS Publication 15-T, which rounds only at its end. */
export function incomeTax(wages: Decimal, w4: W4, periods: number, law: Law): Explained {
  const tables = law.on(withholding);
  if (w4.exempt) return { amount: ZERO, steps: [step("withholding.exempt")] };

  const annual = annualWages(wages, w4, periods, law);
  const adjusted = adjustedWages(annual.amount, w4, tables);
  const tax = annualTax(adjusted.amount, w4, tables);
  const share = toCents(tax.amount.div(periods));
  const amount = share.plus(w4.extra);
  const steps = [...annual.steps, ...adjusted.steps, ...tax.steps];
  steps.push(step("withholding.period", tax.amount, periods, share));
  if (w4.extra.gt(0)) steps.push(step("withholding.extra", w4.extra, amount));
  return { amount, steps };
}

function annualWages(wages: Decimal, w4: W4, periods: number, law: Law): Explained {
  const steps: Step[] = [];
  let counted = wages;
  if (w4.nonresidentAlien && wages.gt(0)) {
    const { before2020, from2020 } = law.on(nonresidentAddOn);
    const yearly = w4.allowances === null ? from2020 : before2020;
    const addOn = yearly.div(periods).toDecimalPlaces(1, Decimal.ROUND_HALF_UP);
    counted = wages.plus(addOn);
    steps.push(step("withholding.nonresident", wages, addOn));
  }
  const amount = counted.times(periods);
  return { amount, steps: [...steps, step("withholding.annual", counted, periods, amount)] };
}

function adjustedWages(annual: Decimal, w4: W4, tables: WithholdingTables): Explained {
  if (w4.allowances !== null) {
    return {
      amount: atLeastZero(annual.minus(tables.allowance.times(w4.allowances))),
      steps: [step("withholding.allowances", w4.allowances, tables.allowance)],
    };
  }
  const adjustment = w4.multipleJobs ? ZERO : tables.adjustment[w4.filingStatus];
  const steps: Step[] = [];
  if (w4.otherIncome.gt(0)) steps.push(step("withholding.other-income", w4.otherIncome));
  if (w4.deductions.gt(0)) steps.push(step("withholding.deductions", w4.deductions));
  if (adjustment.gt(0)) steps.push(step("withholding.adjustment", adjustment));
  const amount = annual.plus(w4.otherIncome).minus(w4.deductions).minus(adjustment);
  return { amount: atLeastZero(amount), steps };
}

function annualTax(wages: Decimal, w4: W4, tables: WithholdingTables): Explained {
  const from2020 = w4.allowances === null;
  // The old form had no head of household status.
  const status = from2020 || w4.filingStatus === "married" ? w4.filingStatus : "single";
  const multipleJobs = from2020 && w4.multipleJobs;
  const brackets = (multipleJobs ? tables.multipleJobs : tables.standard)[status];
  const bracket = brackets.findLast(({ atLeast }) => wages.gte(atLeast));
  if (!bracket) throw new RangeError("A withholding table must begin at zero.");

  const { base, rate, atLeast } = bracket;
  const tax = base.plus(rate.times(wages.minus(atLeast)));
  const steps = [
    step(
      multipleJobs ? "withholding.step-2-table" : "withholding.table",
      FILING_STATUSES[status].code,
    ),
    step("withholding.bracket", wages, base, rate, atLeast, tax),
  ];
  if (!from2020 || w4.credits.isZero()) return { amount: tax, steps };
  const amount = atLeastZero(tax.minus(w4.credits));
  return { amount, steps: [...steps, step("withholding.credits", w4.credits, amount)] };
}
