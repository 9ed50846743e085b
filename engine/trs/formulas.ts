import type { Decimal } from "decimal.js";
import { type Explained, percentOf, step } from "@/engine/explanation/step";
import type { TrsRates } from "@/engine/law/texas";
import { atLeastZero, smaller, ZERO } from "@/engine/money";

/** One member's pay in one TRS month. */
export interface TrsMonth {
  wages: Decimal;
  federalWages: Decimal;
  stateMinimum: Decimal;
  /** The wages that are compared with the state minimum, and their federal part. */
  minimumWages: Decimal;
  minimumFederalWages: Decimal;
  /** Wages for duties with no state minimum. */
  separateWages: Decimal;
}

export const NOTHING_DUE: Explained = { amount: ZERO, steps: [] };

/** What the district owes on pay above the state minimum. Federal funds pay their own share. */
export function statutoryMinimum(month: TrsMonth, rates: TrsRates): Explained {
  const { minimumWages: pay, minimumFederalWages: federal, stateMinimum } = month;
  if (stateMinimum.isZero()) return NOTHING_DUE;
  const coveredByGrant = federal.gt(stateMinimum);
  const exempt = coveredByGrant ? federal : stateMinimum;
  const base = atLeastZero(pay.minus(exempt));
  const why = step(coveredByGrant ? "trs.above-federal" : "trs.above-minimum", pay, exempt, base);
  const { amount, steps } = percentOf(base, rates.state);
  return { amount, steps: [why, ...steps] };
}

/** Due for every member since September 2019: on the state minimum where a job has one. */
export function publicEducation(month: TrsMonth, rates: TrsRates): Explained {
  const { wages, stateMinimum, separateWages } = month;
  if (stateMinimum.isZero()) return percentOf(wages, rates.publicEducation);
  const base = smaller(stateMinimum, wages.minus(separateWages)).plus(separateWages);
  const why = [step("trs.up-to-minimum", stateMinimum)];
  if (separateWages.gt(0)) why.push(step("trs.and-separate", separateWages));
  const { amount, steps } = percentOf(base, rates.publicEducation);
  return { amount, steps: [...why, ...steps] };
}

export function newMember(month: TrsMonth, rates: TrsRates): Explained {
  const { amount, steps } = percentOf(month.wages, rates.state);
  return { amount, steps: [step("trs.new-member"), ...steps] };
}
