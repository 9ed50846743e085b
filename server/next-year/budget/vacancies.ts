import { Decimal } from "decimal.js";
import { groupBy } from "@/engine/collections";
import type { Frequency } from "@/engine/frequency";
import { allocate, sumBy, ZERO } from "@/engine/money";
import type { BudgetInput, BudgetJob } from "@/engine/next-year/budget-input";
import type { Distribution } from "@/engine/payroll/employee/employee-input";
import { NO_CODE } from "@/engine/payroll/transmittals/extra-pay";
import { asPercents } from "@/engine/positions/funding";
import type { Scope } from "@/server/platform/database/scope";
import { loadVacancies, type Vacancy } from "@/server/positions/vacancies";
import type { Selection } from "@/server/staff/selector/selection";

/** A selection narrows vacancies by campus alone. `others` names those that it leaves out. */
export async function vacanciesToBudget(
  scope: Scope,
  frequency: Frequency,
  { payCampuses, primaryCampuses }: Selection,
): Promise<{ chosen: Vacancy[]; others: Set<string | null> }> {
  const isChosen = ({ campusId }: Vacancy) =>
    [payCampuses, primaryCampuses].every((ids) => !ids || ids.includes(campusId ?? ""));
  const all = await loadVacancies(scope, frequency);
  return {
    chosen: all.filter(isChosen),
    others: new Set(all.filter((one) => !isChosen(one)).map(({ label }) => label)),
  };
}

/** A vacancy as the record of whoever will fill it: a TRS member with Medicare, unless it says otherwise. */
export function asBudgetInput(vacancy: Vacancy): BudgetInput {
  const { id, label: description, annualPayments: remainingPayments } = vacancy;
  const byType = [...groupBy(vacancy.funding, ({ type }) => type)];
  const parts = allocate(vacancy.amount, byType, ([, rows]) =>
    sumBy(rows, ({ percent }) => percent),
  ).map(({ item: [type, rows], amount }) => ({
    type,
    amount,
    distributions: asPercents(rows, ({ percent }) => percent).map(({ item, percent }) => ({
      ...item,
      percent: new Decimal(percent),
      workersComp: null,
    })),
  }));
  return {
    fica: vacancy.fica ?? "medicare",
    trsStatus: vacancy.trsStatus ?? "eligible",
    unemploymentEligible: vacancy.unemploymentEligible ?? true,
    deductions: [],
    jobs: parts
      .filter(({ type }) => type === "G")
      .map((part) => jobOf(vacancy, part.amount, part.distributions)),
    extraDuties: parts.map(({ type, amount, distributions }) => ({
      ...NO_CODE,
      ...{ type, description, distributions, remainingPayments },
      id: `${id} ${type}`,
      remainingAmount: amount,
    })),
  };
}

function jobOf(vacancy: Vacancy, total: Decimal, distributions: Distribution[]): BudgetJob {
  const { id, label, annualPayments, stateStep, isSupplement } = vacancy;
  const terms = { id, total, annualPayments, payRate: null, whollySeparateAmount: ZERO };
  return {
    ...{ id, stateStep, distributions, code: label, title: "", primary: true, payType: "exempt" },
    ...{ beginDate: null, endDate: null, payoffDate: null, monthsInContract: null, trsYear: false },
    ...{
      hourlyRate: null,
      regularHours: null,
      dailyRate: null,
      hoursPerDay: null,
      estimatedTotal: null,
    },
    ...{ overtimeRate: null, overtimeHours: null, overtimeEligible: false, overtimeExempt: false },
    ...{
      workersCompPayments: null,
      workersCompRemaining: null,
      retireeException: null,
      accrual: null,
    },
    ...{ stateMinimumSalary: null, statePercent: null, percentAssigned: new Decimal(100) },
    trsPosition: isSupplement ? null : vacancy.trsPosition,
    daysEmployed: vacancy.days,
    contract: { ...terms, balance: total, remainingPayments: annualPayments },
  };
}
