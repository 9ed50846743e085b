import type { Decimal } from "decimal.js";
import type { Law } from "@/engine/law/law";
import { smaller, toCents } from "@/engine/money";
import { accrualLines } from "@/engine/payroll/accruals/accrual-lines";
import { spreadAccrual } from "@/engine/payroll/accruals/accrued-pay";
import type { Charge } from "@/engine/payroll/employee/charges";
import type { EmployeeInput, Job, Payroll } from "@/engine/payroll/employee/employee-input";
import { payAccounts } from "@/engine/payroll/employee/portions";

/** The pay for days worked before a job's first payday, with the costs that payroll's accruals carry. */
export function yearEndAccrual(
  employee: EmployeeInput,
  stored: Job,
  { days, rate }: Record<"days" | "rate", Decimal>,
  payroll: Payroll,
  law: Law,
): Charge[] {
  const job = { ...stored, accrual: null };
  const earned = toCents(days.times(rate));
  const pay = smaller(earned, job.contract?.total ?? earned);
  const changes = spreadAccrual(pay, [], payAccounts(job, pay, null));
  const accrual = { job, days, before: [], changes, steps: [], warnings: [] };
  return accrualLines(accrual, employee, [], payroll, law)
    .flatMap(({ charges }) => charges)
    .filter(({ amount }) => !amount.isZero());
}
