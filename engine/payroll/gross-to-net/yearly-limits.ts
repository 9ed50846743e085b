import type { Decimal } from "decimal.js";
import { yearOf } from "@/engine/calendar-date";
import { type Explained, type Step, step } from "@/engine/explanation/step";
import { benefitLimits, deferralLimits } from "@/engine/law/federal";
import type { Law } from "@/engine/law/law";
import { atLeastZero } from "@/engine/money";
import { DEDUCTION_KINDS, type DeductionLimit } from "@/engine/payroll/deduction-kinds";
import type { DeductionDue, PaycheckInput } from "./paycheck-input";

/** Stops deferrals and health savings at the year's limits. The district's money counts first. */
export function withinYearlyLimits(
  input: PaycheckInput,
  law: Law,
): { deductions: DeductionDue[]; warnings: Step[] } {
  const used = { ...input.yearToDate };
  const warnings: Step[] = [];
  // The age that counts is the one reached during the year.
  const age = input.birthDate ? yearOf(input.payDate) - yearOf(input.birthDate) : 0;

  const deductions = input.deductions.map((deduction) => {
    const { limit } = DEDUCTION_KINDS[deduction.source.deductionKind];
    if (!limit) return deduction;
    const most = limitFor(limit, age, law);
    const limited = (
      due: Explained,
      warning: "warning.limit" | "warning.employer-limit",
    ): Explained => {
      const before = used[limit];
      const left = atLeastZero(most.minus(before));
      const fits = due.amount.lte(left);
      used[limit] = before.plus(fits ? due.amount : left);
      if (fits) return due;
      warnings.push(step(warning, deduction.source.description, due.amount, left));
      return { amount: left, steps: [...due.steps, step("deduction.limit", most, before, left)] };
    };
    const employer =
      limit === "deferral403b"
        ? deduction.employer
        : limited(deduction.employer, "warning.employer-limit");
    return { ...deduction, employer, employee: limited(deduction.employee, "warning.limit") };
  });
  return { deductions, warnings };
}

function limitFor(limit: DeductionLimit, age: number, law: Law): Decimal {
  if (limit === "healthSavings") {
    // Payroll does not know whom the health plan covers, so it stops at the higher limit.
    const { familyHealthSavings, healthSavingsCatchUpAt55 } = law.on(benefitLimits);
    return age >= 55 ? familyHealthSavings.plus(healthSavingsCatchUpAt55) : familyHealthSavings;
  }
  const { deferral, catchUpAt50, catchUpAt60To63 } = law.on(deferralLimits);
  if (age >= 60 && age <= 63) return deferral.plus(catchUpAt60To63);
  return age >= 50 ? deferral.plus(catchUpAt50) : deferral;
}
