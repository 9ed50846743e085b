import { tick } from "@/server/payroll/mass-updates/input-rules";
import type { Update } from "@/server/payroll/mass-updates/update";
import type { Column } from "@/server/platform/layouts/layout";
import { payoffProblem } from "@/server/staff/jobs/review-job";

export const KEEPS_TOTALS: Column<boolean> = tick(
  "Let jobs get shorter",
  "Their contracts keep their totals until you recalculate salaries. Otherwise they are left out.",
);

/** Refuses the whole request for a day that would pay nothing off, and says if it is a good one. */
export async function allowsPayoff(
  { scope, frequency, plan }: Update,
  payoffDate: string | null,
): Promise<boolean> {
  const problem = payoffDate && (await payoffProblem(scope, frequency, payoffDate));
  if (problem) plan.refuse("Payoff date", problem);
  return !problem;
}
