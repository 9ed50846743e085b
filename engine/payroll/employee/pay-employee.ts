import { Failure } from "@/engine/explanation/failure";
import { type Explained, type Step, step } from "@/engine/explanation/step";
import type { Law } from "@/engine/law/law";
import { sumBy } from "@/engine/money";
import { retireeSurcharges } from "@/engine/payroll/costs/retiree-surcharges";
import { unemploymentCosts } from "@/engine/payroll/costs/unemployment";
import { workersCompCosts } from "@/engine/payroll/costs/workers-comp";
import { taxablePay } from "@/engine/payroll/earning";
import { grossToNet } from "@/engine/payroll/gross-to-net/gross-to-net";
import type { TrsMember } from "@/engine/payroll/gross-to-net/paycheck-input";
import { type Line, paycheckLines } from "@/engine/payroll/line";
import { type Totals, totalsOf } from "@/engine/payroll/totals";
import { w4InForce } from "@/engine/tax/exemption";
import { hasSalaryCap, isNewMember } from "@/engine/trs/membership";
import { type Charge, chargesFor } from "./charges";
import { deductionsDue } from "./deductions-due";
import { dutyEarnings } from "./duty-earnings";
import type { DepositAccount, EmployeeInput, Payroll } from "./employee-input";
import { jobEarnings } from "./job-earnings";
import { checkLeaver } from "./leaver";
import { type Payment, splitNetPay } from "./payments";

export interface Paycheck<Account = DepositAccount> {
  totals: Totals;
  lines: Line[];
  charges: Charge[];
  payments: Payment<Account>[];
}

/** An employee with no pay due has neither a paycheck nor a failure. */
export interface PayOutcome<Account = DepositAccount> {
  paycheck: Paycheck<Account> | null;
  failure: Step | null;
  warnings: Step[];
}

/** One employee's part in a regular payroll. */
export function payEmployee<Account extends DepositAccount>(
  employee: EmployeeInput<Account>,
  payroll: Payroll,
  law: Law,
): PayOutcome<Account> {
  try {
    return calculate(employee, payroll, law);
  } catch (error) {
    if (error instanceof Failure) return { paycheck: null, failure: error.step, warnings: [] };
    throw error;
  }
}

function calculate<Account extends DepositAccount>(
  employee: EmployeeInput<Account>,
  payroll: Payroll,
  law: Law,
): PayOutcome<Account> {
  const { stateMinimum, ...jobs } = jobEarnings(employee, payroll, law);
  const duties = dutyEarnings(employee, payroll);
  const earnings = [...jobs.earnings, ...duties.earnings];
  const warnings = [...jobs.warnings, ...duties.warnings];
  if (earnings.length === 0) return { paycheck: null, failure: null, warnings };
  warnings.push(...checkLeaver(employee, payroll));
  const gross = sumBy(earnings, (earning) => earning.amount);
  if (payroll.maximumGross?.lt(gross)) {
    throw new Failure(step("failure.maximum-gross", gross, payroll.maximumGross));
  }

  const form = w4InForce(employee.w4, payroll.payDate);
  const retiree = retireeSurcharges(employee, earnings, law);
  const figured = grossToNet(
    {
      payDate: payroll.payDate,
      frequency: payroll.frequency,
      birthDate: employee.birthDate,
      earnings,
      w4: form.w4,
      fica: employee.fica,
      trs: trsMember(employee, stateMinimum, payroll),
      deductions: deductionsDue(retiree.deductions, taxablePay(earnings), payroll),
      yearToDate: employee.yearToDate,
    },
    law,
  );
  const costs = [
    ...retiree.costs,
    ...workersCompCosts(employee, earnings),
    ...unemploymentCosts(employee, earnings, payroll),
  ];
  const lines = paycheckLines([...figured.lines, ...costs.flatMap((cost) => cost.lines)]);
  const charges = [
    ...chargesFor(earnings, figured.lines, employee.jobs),
    ...costs.flatMap((cost) => cost.charges).filter((charge) => !charge.amount.isZero()),
  ];
  const totals = totalsOf(lines);
  const accounts = payroll.directDeposit ? employee.bankAccounts : [];
  const { payments, ...split } = splitNetPay(totals.net, accounts, payroll.payDate);
  return {
    paycheck: { totals, lines, payments, charges },
    failure: null,
    warnings: [
      ...warnings,
      ...form.warnings,
      ...retiree.warnings,
      ...figured.warnings,
      ...split.warnings,
    ],
  };
}

function trsMember(
  employee: EmployeeInput,
  stateMinimum: Explained,
  payroll: Payroll,
): TrsMember | null {
  if (employee.trsStatus !== "eligible") return null;
  const payer = payroll.districtPaysTrsCare ? "district" : "member";
  return {
    stateMinimum,
    newMember: isNewMember(employee, payroll.trsMonth),
    carePaidBy: employee.ersRetiree ? "nobody" : payer,
    salaryCap: { applies: hasSalaryCap(employee.trsBeginDate), paidBefore: employee.trsYearWages },
    monthToDate: employee.trsMonthToDate,
  };
}
