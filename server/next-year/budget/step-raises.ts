import { Decimal } from "decimal.js";
import { groupBy } from "@/engine/collections";
import { sumBy, toCents, ZERO } from "@/engine/money";
import { yearlyPay } from "@/engine/next-year/budget-input";
import type { Payroll } from "@/engine/payroll/employee/employee-input";
import { decimalOrNull } from "@/server/payroll/run/load-payroll";
import type { Scope } from "@/server/platform/database/scope";
import type { Codes } from "@/server/tables/codes";
import { annualSalaries, payRates } from "@/server/tables/salary-tables";
import type { Budgeted, JobFacts } from "./load-budgeted";

/** What someone's higher steps are worth: this year's pay, in the ratio of the two steps on this year's tables. */
export async function loadStepRaises(
  scope: Scope,
  thisYear: Payroll,
  codes: Codes,
): Promise<(now: Budgeted, next: Budgeted) => Decimal> {
  const place = { frequency: thisYear.frequency };
  const stepKey = (row: Pick<JobFacts, "payGrade" | "payStep" | "schedule">) =>
    `${row.payGrade} ${row.schedule ?? ""} ${row.payStep}`;
  const annual = groupBy(await annualSalaries.store.rows(scope, place), stepKey);
  const rates = groupBy(await payRates.store.rows(scope, place), stepKey);
  const figureOf = (job: JobFacts): Decimal | null => {
    const table = codes.JobCode(job.jobCodeId).salaryTable;
    if (table === "rate") return decimalOrNull(rates.get(stepKey(job))?.[0]?.rate ?? null);
    const rows = table === "annual" ? (annual.get(stepKey(job)) ?? []) : [];
    const row = rows.find(({ maximumDays }) => maximumDays === job.maximumDays) ?? rows[0];
    return row ? Decimal.div(row.amount, row.maximumDays) : null;
  };
  return (now, next) =>
    sumBy(now.input.jobs, (job) => {
      const before = now.jobFacts.find(({ id }) => id === job.id);
      const after = next.jobFacts.find(({ jobCodeId }) => jobCodeId === before?.jobCodeId);
      if (!before || !after || before.payStep === after.payStep) return ZERO;
      const [from, to] = [figureOf(before), figureOf({ ...before, payStep: after.payStep })];
      return from && to ? toCents(yearlyPay(job, thisYear).times(to.minus(from)).div(from)) : ZERO;
    });
}
