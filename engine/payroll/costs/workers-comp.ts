import type { Decimal } from "decimal.js";
import { type Explained, step } from "@/engine/explanation/step";
import { formatAccountCode, withObject } from "@/engine/finance/account-code";
import { sumBy, toCents, ZERO } from "@/engine/money";
import type { Earning } from "@/engine/payroll/earning";
import type { Charge, Cost } from "@/engine/payroll/employee/charges";
import { dutyAccounts } from "@/engine/payroll/employee/duty-earnings";
import type { Distribution, EmployeeInput, Job } from "@/engine/payroll/employee/employee-input";
import { accountsOf, sourceIdOf } from "@/engine/payroll/employee/job-earnings";
import type { Line, LineSource } from "@/engine/payroll/line";
import { LINE_KINDS, type LineKind } from "@/engine/payroll/line-kinds";
import { isSalaried } from "@/engine/staff/codes";

const WORKERS_COMP_OBJECT = "6143";

/** The premium of each job and extra duty that this paycheck pays. */
export function workersCompCosts(
  { jobs, extraDuties }: Pick<EmployeeInput, "jobs" | "extraDuties">,
  earnings: readonly Earning[],
): Cost[] {
  const primary = jobs.find((job) => job.primary);
  return earnings.flatMap(({ source, amount }) => {
    const job = jobs.find((one) => sourceIdOf(one) === source?.id);
    if (job) return jobPremium(job, amount);
    const duty = extraDuties.find((one) => one.id === source?.id);
    return duty ? premium(amountPaid(amount), dutyAccounts(duty, primary), duty) : [];
  });
}

function jobPremium(job: Job, paid: Decimal): Cost[] {
  const { id, code, title, contract, workersCompPayments, workersCompRemaining } = job;
  if (!workersCompPayments || !workersCompRemaining) return [];
  const base =
    contract && isSalaried(job.payType)
      ? contractBase(contract.total, workersCompPayments, { docks: ZERO, refunds: ZERO })
      : amountPaid(paid);
  const steps = [...base.steps, step("workers-comp.payments", workersCompRemaining - 1)];
  return premium({ ...base, steps }, accountsOf(job, "G"), { id, code, description: title });
}

/** A contract is insured over the months that are worked, which can be fewer than it is paid in. */
export function contractBase(
  total: Decimal,
  payments: number,
  { docks, refunds }: { docks: Decimal; refunds: Decimal },
): Explained {
  const share = toCents(total.div(payments));
  const amount = share.minus(docks).plus(refunds);
  const steps = [step("workers-comp.contract", total, payments, share)];
  if (docks.isZero() && refunds.isZero()) return { amount, steps };
  return { amount, steps: [...steps, step("workers-comp.docks", docks, refunds, amount)] };
}

function amountPaid(amount: Decimal): Explained {
  return { amount, steps: [step("workers-comp.paid", amount)] };
}

/** Each account's premium is rounded by itself, and an account with no code has none. */
export function premium(
  base: Explained,
  accounts: readonly Distribution[],
  { id, code, description }: LineSource,
): Cost[] {
  const parts = accounts.flatMap(({ account, percent, workersComp }) => {
    if (!workersComp) return [];
    const wages = base.amount.times(percent).div(100);
    const amount = toCents(wages.times(workersComp.rate));
    const why = step(
      "workers-comp.account",
      formatAccountCode(account),
      base.amount,
      percent.toFixed(),
      workersComp.code,
      workersComp.rate.toFixed(),
      amount,
    );
    return { account: withObject(account, WORKERS_COMP_OBJECT), percent, wages, amount, why };
  });
  if (parts.length === 0) return [];

  const line = (kind: LineKind, figured: Explained): Line => ({
    kind,
    ...figured,
    source: { id, code, description: `${LINE_KINDS[kind].label}, ${description}` },
  });
  const covered = sumBy(parts, (part) => part.percent);
  const wages = toCents(sumBy(parts, (part) => part.wages));
  const partly = covered.eq(100) ? [] : [step("workers-comp.covered", covered.toFixed(), wages)];
  const lines = [
    line("workersCompWages", { amount: wages, steps: [...base.steps, ...partly] }),
    line("workersComp", {
      amount: sumBy(parts, (part) => part.amount),
      steps: parts.map((part) => part.why),
    }),
  ];
  const charges = parts.map(
    ({ account, amount }): Charge => ({ kind: "workersComp", sourceId: id, account, amount }),
  );
  return [{ lines, charges }];
}
