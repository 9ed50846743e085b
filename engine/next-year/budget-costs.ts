import type { Decimal } from "decimal.js";
import type { CalendarMonth } from "@/engine/calendar-date";
import { type AccountCode, fundOf, withMask, withObject } from "@/engine/finance/account-code";
import { summarized } from "@/engine/finance/journal";
import { periodsPerYear } from "@/engine/frequency";
import type { Law } from "@/engine/law/law";
import { trsRates } from "@/engine/law/texas";
import { allocate, sumBy, toCents, ZERO } from "@/engine/money";
import { retireeSurcharges } from "@/engine/payroll/costs/retiree-surcharges";
import { DEDUCTION_KINDS, type DeductionKind } from "@/engine/payroll/deduction-kinds";
import { chargesFor } from "@/engine/payroll/employee/charges";
import type { Payroll } from "@/engine/payroll/employee/employee-input";
import { type Pay, partsOf, payAccounts, portionsOf } from "@/engine/payroll/employee/portions";
import { type Line, sumOfKind } from "@/engine/payroll/line";
import { LINE_KINDS, type LineKind } from "@/engine/payroll/line-kinds";
import { ON_BEHALF_OBJECT, onBehalf } from "@/engine/trs/on-behalf";
import { asEmployee, atYearStart, type BudgetInput, yearlyPay } from "./budget-input";
import { newMemberPeriods, retireePeriods } from "./periods";
import { projectYear, type Repeated } from "./project-year";

export interface BudgetTerms {
  /** The first month of the fiscal year. */
  firstMonth: CalendarMonth;
  hourlyDeductions: number;
  /** Laid over the salary's account. Its object is not used. */
  onBehalfMask: string;
  summarizesBenefits: boolean;
}

/** Extracts keep these as JSON, so a name never changes. `plan` is set on the district's part of a deduction. */
export interface BudgetCost<Amount = Decimal> {
  kind: LineKind | "onBehalf";
  plan?: DeductionKind;
  account: AccountCode;
  amount: Amount;
}

export function isPay({ kind }: Pick<BudgetCost, "kind">): boolean {
  return kind === "accruedPay" || (kind !== "onBehalf" && LINE_KINDS[kind].group === "earning");
}

/** A fixed amount a paycheck, whatever the pay. */
export function isInsurance({ kind, plan }: Pick<BudgetCost, "kind" | "plan">): boolean {
  return kind === "teaContribution" || (kind === "benefit" && plan !== "D1" && plan !== "A3");
}

export function costName({ kind, plan }: Pick<BudgetCost, "kind" | "plan">): string {
  if (kind === "onBehalf") return "TRS on-behalf";
  return plan ? DEDUCTION_KINDS[plan].label : LINE_KINDS[kind].label;
}

/** What a record costs the district in a year, by account, and what its cafeteria plan takes. */
export function budgetCosts(
  input: BudgetInput,
  terms: BudgetTerms,
  payroll: Payroll,
  law: Law,
): { costs: BudgetCost[]; cafeteria: Decimal } {
  const start = atYearStart(input, terms.hourlyDeductions, payroll);
  const asNewMember = newMemberPeriods(payroll.frequency, start, terms.firstMonth);
  const year = [
    ...projectYear(start, asNewMember, payroll, law),
    ...surcharges(input, payroll, law),
  ];
  const totalOf = (kind: LineKind) =>
    sumBy(year, ({ lines, times }) => sumOfKind(lines, kind).times(times));
  const paid = year.flatMap(({ charges, times }) =>
    charges.map(({ kind, sourceId, account, amount }): BudgetCost => {
      const deduction = kind === "benefit" && input.deductions.find(({ id }) => id === sourceId);
      return {
        kind,
        ...(deduction && { plan: deduction.kind }),
        account,
        amount: amount.times(times),
      };
    }),
  );

  const merged = new Map<string, BudgetCost>();
  for (const cost of [...paid, ...onBehalfCosts(totalOf, paid, terms, payroll, law)]) {
    const account =
      terms.summarizesBenefits && !isPay(cost) ? summarized(cost.account) : cost.account;
    const key = `${cost.kind} ${cost.plan} ${account}`;
    merged.set(key, { ...cost, account, amount: cost.amount.plus(merged.get(key)?.amount ?? 0) });
  }
  return {
    costs: [...merged.values()].filter(({ amount }) => !amount.isZero()),
    cafeteria: totalOf("cafeteriaDeduction"),
  };
}

/** Payroll's rule says who owes them, and a count of periods how much. TRS-Care's goes by the primary job. */
function surcharges(input: BudgetInput, payroll: Payroll, law: Law): Repeated[] {
  if (!input.retireeSurcharge) return [];
  const periodsOf = (job: BudgetInput["jobs"][number]) =>
    retireePeriods(payroll.frequency, {
      monthsInContract: job.monthsInContract ?? 12,
      workersCompPayments: job.distributions.some(({ workersComp }) => workersComp)
        ? job.workersCompPayments
        : null,
    });
  const pay = input.jobs.flatMap((job): Pay | [] => {
    const payments = job.contract?.annualPayments ?? periodsPerYear(payroll.frequency);
    const amount = toCents(yearlyPay(job, payroll).times(periodsOf(job)).div(payments));
    if (!amount.gt(0)) return [];
    const portions = portionsOf(partsOf(amount, payAccounts(job, amount, null)), ZERO, payroll);
    return { type: "G", amount, steps: [], job, portions };
  });
  const { costs, deductions } = retireeSurcharges(asEmployee(input), pay, law);
  const primary = input.jobs.find((job) => job.primary) ?? input.jobs[0];
  const care = deductions
    .filter(
      ({ kind, refund, remainingPayments }) => kind === "RI" && !refund && remainingPayments > 0,
    )
    .map(
      ({ id, code, description, employerContribution }): Line => ({
        kind: "benefit",
        amount: employerContribution.times(primary ? periodsOf(primary) : 0),
        steps: [],
        source: { id, code, description, deductionKind: "RI" },
      }),
    );
  const charges = [
    ...costs.flatMap((cost) => cost.charges),
    ...chargesFor(pay, care, input.jobs).filter(({ kind }) => kind === "benefit"),
  ];
  return [{ lines: [], charges, times: 1 }];
}

/** What the state pays TRS in the district's name, on the accounts of the pay that no grant bears. */
function onBehalfCosts(
  totalOf: (kind: LineKind) => Decimal,
  paid: readonly BudgetCost[],
  { onBehalfMask }: BudgetTerms,
  { federalFunds }: Payroll,
  law: Law,
): BudgetCost[] {
  const eligiblePay = totalOf("trsWages");
  const bearers = paid.filter(
    ({ kind, account, amount }) =>
      ["standardPay", "supplementalPay", "overtimePay"].includes(kind) &&
      amount.gt(0) &&
      !federalFunds.has(fundOf(account)),
  );
  if (eligiblePay.isZero() || bearers.length === 0) return [];
  const amounts = {
    eligiblePay,
    federalPay: totalOf("trsFederalWages"),
    statutoryMinimum: totalOf("trsStatutoryMinimum"),
    newMember: totalOf("trsNewMember"),
  };
  return allocate(onBehalf(amounts, law.on(trsRates)), bearers, ({ amount }) => amount).map(
    ({ item, amount }) => ({
      kind: "onBehalf",
      account: withObject(withMask(item.account, onBehalfMask), ON_BEHALF_OBJECT),
      amount,
    }),
  );
}
