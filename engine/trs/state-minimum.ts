import type { Decimal } from "decimal.js";
import { type Explained, step } from "@/engine/explanation/step";
import type { Law } from "@/engine/law/law";
import { minimumSalaries } from "@/engine/law/texas";
import { toCents } from "@/engine/money";
import type { TrsPosition } from "@/engine/staff/codes";

export interface MinimumTerms {
  trsPosition: TrsPosition | null;
  stateStep: number | null;
  /** A yearly figure entered in place of the schedule's. */
  stateMinimumSalary: Decimal | null;
  daysEmployed: number | null;
  percentAssigned: Decimal;
  /** The share of the minimum that applies, where it is not the percent assigned. */
  statePercent: Decimal | null;
}

/** Teachers, librarians, nurses and counselors always have a minimum. */
export function mustHaveMinimum({ trsPosition }: MinimumTerms): boolean {
  return trsPosition === "teacher" || trsPosition === "nurseOrCounselor";
}

/** One payment's share of a job's state minimum salary, or null for a job that has none. */
export function stateMinimumShare(job: MinimumTerms, payments: number, law: Law): Explained | null {
  const annual = annualMinimum(job, law);
  if (!annual || annual.amount.isZero()) return null;
  const amount = toCents(annual.amount.div(payments));
  const share = step("trs.minimum-share", annual.amount, payments, amount);
  return { amount, steps: [...annual.steps, share] };
}

/** A job's state minimum salary for the year, or null for a job that has none. */
export function annualMinimum(job: MinimumTerms, law: Law): Explained | null {
  const { stateMinimumSalary, stateStep, statePercent } = job;
  if (!mustHaveMinimum(job) && job.trsPosition !== "professional") return null;
  if (stateMinimumSalary) return { amount: stateMinimumSalary, steps: [] };
  if (stateStep === null) return null;

  const schedule = law.on(minimumSalaries);
  const salary = schedule.byStep.slice(0, stateStep + 1).at(-1);
  if (!salary) throw new RangeError("The minimum salary schedule has no steps.");
  const employed = job.daysEmployed ?? schedule.days;
  const days = mustHaveMinimum(job) ? Math.min(employed, schedule.days) : employed;
  const percent = statePercent ?? job.percentAssigned;
  const amount = toCents(
    salary
      .times(days)
      .times(percent)
      .div(schedule.days * 100),
  );
  const how = step("trs.schedule", stateStep, salary, schedule.days, days, percent, amount);
  return { amount, steps: statePercent ? [step("trs.state-percent", percent), how] : [how] };
}
