import type { Decimal } from "decimal.js";
import { groupBy } from "@/engine/collections";
import { sumBy, toCents, ZERO } from "@/engine/money";

/** One pay record's year, or one vacancy's. */
export interface YearCost
  extends Record<"salaries" | "benefits" | "insurance" | "stepRaise", string> {
  employeeId: string | null;
  isNextYear: boolean;
}

export type Reason = "steps" | "raises" | "rates" | "headcount";

/**
 * Why next year costs more than this one. A step or a raise brings the benefits that rise with pay,
 * at this year's share of it. Rates are what is left for those who stay, so the four add up.
 */
export function reasonsFor(costs: readonly YearCost[]): Record<Reason, Decimal> {
  const reasons = { steps: ZERO, raises: ZERO, rates: ZERO, headcount: ZERO };
  for (const own of groupBy(costs, ({ employeeId }) => employeeId).values()) {
    const [now, next] = [own.filter((one) => !one.isNextYear), own.filter((one) => one.isNextYear)];
    const rise = (part: "salaries" | "benefits") =>
      sumBy(next, (one) => one[part]).minus(sumBy(now, (one) => one[part]));
    const [salaries, whole] = [
      sumBy(now, (one) => one.salaries),
      rise("salaries").plus(rise("benefits")),
    ];
    if (next.length === 0 || salaries.isZero()) {
      reasons.headcount = reasons.headcount.plus(whole);
      continue;
    }
    const following = sumBy(now, (one) => one.benefits).minus(sumBy(now, (one) => one.insurance));
    const withBenefits = (pay: Decimal) => toCents(pay.plus(pay.times(following).div(salaries)));
    const stepped = sumBy(next, (one) => one.stepRaise);
    const [steps, raises] = [withBenefits(stepped), withBenefits(rise("salaries").minus(stepped))];
    reasons.steps = reasons.steps.plus(steps);
    reasons.raises = reasons.raises.plus(raises);
    reasons.rates = reasons.rates.plus(whole).minus(steps).minus(raises);
  }
  return reasons;
}
