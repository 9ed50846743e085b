import type { Decimal } from "decimal.js";
import { Failure } from "@/engine/explanation/failure";
import { type Explained, percentOf, step } from "@/engine/explanation/step";
import { cafeteriaProblem } from "@/engine/payroll/deduction-kinds";
import type { DeductionDue } from "@/engine/payroll/gross-to-net/paycheck-input";
import type { Payroll, StandingDeduction } from "./employee-input";

/** The standing deductions that have payments left, with their amounts for this paycheck. */
export function deductionsDue(
  standing: readonly StandingDeduction[],
  pay: Decimal,
  payroll: Payroll,
): DeductionDue[] {
  return standing
    .filter(({ remainingPayments }) => remainingPayments > 0)
    .map((deduction) => {
      const { id, code, description, kind, cafeteria } = deduction;
      checkCafeteria(deduction);
      const { employee, employer } = amountsOf(deduction, pay, payroll);
      const signed = deduction.refund ? refunded : (due: Explained) => due;
      if (deduction.remainingPayments === 1) employee.steps.push(step("deduction.last-payment"));
      return {
        source: { id, code, description, deductionKind: kind },
        cafeteria,
        employee: signed(employee),
        employer: signed(employer),
      };
    });
}

export function checkCafeteria({
  kind,
  cafeteria,
  description,
}: Pick<StandingDeduction, "kind" | "cafeteria" | "description">): void {
  if (!cafeteriaProblem(kind, cafeteria)) return;
  const rule = cafeteria ? "failure.cafeteria-barred" : "failure.cafeteria-required";
  throw new Failure(step(rule, description, kind));
}

export function refunded({ amount, steps }: Explained): Explained {
  return { amount: amount.neg(), steps: [...steps, step("deduction.refund")] };
}

function amountsOf(
  deduction: StandingDeduction,
  pay: Decimal,
  { annuityRates }: Payroll,
): { employee: Explained; employer: Explained } {
  const { kind, amount, employerContribution, employerFactor, refund, base = pay } = deduction;
  if ((kind === "D1" || kind === "A3") && !refund && !deduction.isEntered) {
    const rate = annuityRates[kind];
    if (!rate) throw new Failure(step("failure.no-annuity-rate", deduction.description));
    return { employee: percentOf(base, rate.employee), employer: percentOf(base, rate.employer) };
  }
  const employer = employerContribution.times(employerFactor);
  const how =
    employerFactor === 1
      ? step("deduction.fixed", employer)
      : step("deduction.factor", employerContribution, employerFactor, employer);
  return {
    employee: { amount, steps: [step("deduction.fixed", amount)] },
    employer: { amount: employer, steps: [how] },
  };
}
