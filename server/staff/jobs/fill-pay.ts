import { Decimal } from "decimal.js";
import { formatExactMoney, formatMoney } from "@/engine/money";
import { isSalaried } from "@/engine/staff/codes";
import type { Draft } from "@/server/platform/tables/table";
import type { Contract } from "./contract-table";
import { type Holder, hasEveryWeekday } from "./fill-job";
import type { JobFigures } from "./job-figures";
import type { Job } from "./job-table";
import { lookUpSalary, PAY_COLUMNS, salaryValues } from "./salary-lookup";

/**
 * Pay that is still blank comes from the salary table, so a new job needs no Calculate. Nobody has
 * asked for this figure, so it replaces nothing, and where it is in doubt the user must choose.
 */
export async function fillPay(
  { jobs, contracts }: { jobs: Draft<Job>; contracts: Draft<Contract> },
  figures: JobFigures,
  { person }: Holder,
): Promise<void> {
  const { job, contract } = figures;
  const isBlank = isSalaried(job.payType) ? !contract?.total : !job.hourlyRate && !job.dailyRate;
  if (!isBlank || !job.payType || !job.payGrade) return;
  const { found } = await lookUpSalary(jobs.scope, figures);
  if ("problem" in found) return jobs.fault(job, found.column, found.problem);
  const { job: values, total } = salaryValues(figures, found);

  if (contract && total) {
    if (hasEveryWeekday(job) && !jobs.entered(job, "daysEmployed")) {
      const message = `These ${job.daysEmployed} days are every weekday, holidays too. Choose a calendar, or enter the days that the salary is for.`;
      return jobs.fault(job, "daysEmployed", message);
    }
    if (person.percentOfDay !== 100 || Number(job.percentAssigned) !== 100) {
      const message = `This job is not full time, and the table gives ${formatMoney(total)}. Enter the total that they are paid.`;
      return contracts.fault(contract, "total", message);
    }
    if (job.hourlyRate && values.hourlyRate && !new Decimal(job.hourlyRate).eq(values.hourlyRate)) {
      const message = `The table gives ${formatExactMoney(values.hourlyRate)} an hour. Clear this, or enter the contract's total.`;
      return jobs.fault(job, "hourlyRate", message);
    }
    contract.total = total;
  }
  for (const key of PAY_COLUMNS) job[key] ??= values[key] ?? null;
}
