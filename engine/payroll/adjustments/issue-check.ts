import type { Step } from "@/engine/explanation/step";
import type { Law } from "@/engine/law/law";
import { sumBy } from "@/engine/money";
import type {
  DepositAccount,
  EmployeeInput,
  Payroll,
  StandingDeduction,
} from "@/engine/payroll/employee/employee-input";
import { ONGOING } from "@/engine/payroll/employee/employee-input";
import type { Paycheck, PayOutcome } from "@/engine/payroll/employee/pay-employee";
import { paycheckOf, payEmployee } from "@/engine/payroll/employee/pay-employee";
import type { Issue } from "./issue";
import { issuedEarnings } from "./issued-earnings";
import { recoveries } from "./overpayments";

/** A check from the rows that a clerk entered, with every other amount as a payroll would figure it. */
export function issueCheck<Account extends DepositAccount>(
  record: EmployeeInput<Account>,
  issue: Issue,
  payroll: Payroll,
  law: Law,
): { paycheck: Paycheck<Account>; warnings: Step[] } {
  const overpayments = record.overpayments?.filter(({ id }) => issue.recovered.includes(id));
  const owed = recoveries({ ...record, overpayments }, payroll);
  const employee = {
    ...record,
    transmittals: [],
    deductions: [...withPercentPlans(record, issue), ...owed.deductions],
  };
  const earned = issuedEarnings(employee, issue, owed.docks, payroll, law);
  const flatPay = sumBy(issue.pay, ({ flatTax, amount }) => (flatTax ? amount : 0));
  const paid = paycheckOf(employee, earned, payroll, law, { ...issue, flatPay });
  return { ...paid, warnings: [...owed.warnings, ...earned.warnings, ...paid.warnings] };
}

/** Rows that are marked for the FICA alternative bring the employee's percent plans with them. */
function withPercentPlans(
  record: EmployeeInput,
  { id, pay, deductions }: Issue,
): StandingDeduction[] {
  const base = sumBy(pay, ({ ficaAlternative, amount }) => (ficaAlternative ? amount : 0));
  if (base.isZero()) return deductions;
  const added = percentPlansOf(record)
    .filter((plan) => !deductions.some(({ code }) => code === plan.code))
    .map((plan) => ({ ...plan, id, remainingPayments: ONGOING }));
  return [...deductions, ...added].map((one) => ({ ...one, base }));
}

export function percentPlansOf({ deductions }: EmployeeInput): StandingDeduction[] {
  return deductions.filter(
    ({ kind, refund, remainingPayments }) =>
      (kind === "D1" || kind === "A3") && !refund && remainingPayments > 0,
  );
}

/** What the payroll would have paid someone whom it left out, as far as a check's rows can say it. */
export function asThePayroll(record: EmployeeInput, payroll: Payroll, law: Law): PayOutcome {
  const transmittals = record.transmittals.filter(({ kind }) => kind !== "adjustment");
  return payEmployee({ ...record, transmittals, leave: null, overpayments: [] }, payroll, law);
}
