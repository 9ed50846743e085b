import { monthOf } from "@/engine/calendar-date";
import { type Explained, step } from "@/engine/explanation/step";
import { Law } from "@/engine/law/law";
import { ZERO } from "@/engine/money";
import type { DeductionKind } from "@/engine/payroll/deduction-kinds";
import type { Earning, EarningType, Portion } from "@/engine/payroll/earning";
import { grossToNet } from "@/engine/payroll/gross-to-net/gross-to-net";
import type {
  DeductionDue,
  PaycheckInput,
  TrsMember,
  YearToDate,
} from "@/engine/payroll/gross-to-net/paycheck-input";
import { eachTotal } from "@/engine/payroll/totals";
import { DEFAULT_W4 } from "@/engine/tax/w4";
import { decimal, decimals, shown, sumsByKind } from "./amounts";

export function lawOn(payDate: string): Law {
  return new Law(payDate, monthOf(payDate));
}

export function given(amount: string): Explained {
  return { amount: decimal(amount), steps: [step("given", amount)] };
}

export function earning(
  amount: string,
  { type = "G", ...portion }: Partial<Portion> & { type?: EarningType } = {},
): Earning {
  const whole: Portion = {
    amount: decimal(amount),
    federal: false,
    minimum: "compared",
    ...portion,
  };
  return { type, ...given(amount), portions: [whole] };
}

/** A deduction that is described by its kind. A refund has negative amounts. */
export function due(
  kind: DeductionKind,
  amount: string,
  { employer = "0", cafeteria = kind === "DC" } = {},
): DeductionDue {
  return {
    source: { id: null, code: kind, description: kind, deductionKind: kind },
    cafeteria,
    employee: given(amount),
    employer: given(employer),
  };
}

export function member(changes: Partial<TrsMember> = {}): TrsMember {
  return {
    stateMinimum: given("0"),
    newMember: false,
    carePaidBy: "member",
    salaryCap: { applies: true, paidBefore: ZERO },
    monthToDate: {},
    ...changes,
  };
}

export function yearSoFar(totals: Partial<Record<keyof YearToDate, string>> = {}): YearToDate {
  return { ...eachTotal(() => ZERO), ...decimals(totals) };
}

/** Gross to net on $5,000 for March 2026: single, with Social Security, outside TRS. */
export function figure(changes: Partial<PaycheckInput> = {}) {
  const input: PaycheckInput = {
    payDate: "2026-03-25",
    frequency: "6",
    birthDate: null,
    earnings: [earning("5000")],
    w4: DEFAULT_W4,
    fica: "socialSecurity",
    trs: null,
    deductions: [],
    yearToDate: yearSoFar(),
    ...changes,
  };
  const { lines, totals, warnings } = grossToNet(input, lawOn(input.payDate));
  const taken = lines.filter(({ kind }) => kind === "deduction" || kind === "cafeteriaDeduction");
  return {
    lines,
    warnings,
    totals: shown(totals),
    amounts: shown(sumsByKind(lines)),
    taken: Object.fromEntries(taken.map((line) => [line.source?.code, line.amount.toFixed(2)])),
  };
}
