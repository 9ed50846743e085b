import type { Decimal } from "decimal.js";
import { z } from "zod";
import { monthOf } from "@/engine/calendar-date";
import { Failure } from "@/engine/explanation/failure";
import { type Explained, inWords, step } from "@/engine/explanation/step";
import { Law } from "@/engine/law/law";
import { sumBy } from "@/engine/money";
import { DEDUCTION_KINDS } from "@/engine/payroll/deduction-kinds";
import { refunded } from "@/engine/payroll/employee/deductions-due";
import { grossToNet } from "@/engine/payroll/gross-to-net/gross-to-net";
import type { PaycheckInput } from "@/engine/payroll/gross-to-net/paycheck-input";
import { labelOf } from "@/engine/payroll/line";
import type { LineKind } from "@/engine/payroll/line-kinds";
import { Refusal } from "@/engine/refusal";
import { type PaycheckRequest, paycheckRequest } from "./request";

export interface PaycheckResult {
  gross: string;
  withholdingWages: string;
  withholding: string;
  socialSecurityWages: string;
  socialSecurity: string;
  medicareWages: string;
  medicare: string;
  trsGross: string;
  trsMember: string;
  trsCare: string;
  deductions: string;
  net: string;
  employer: Record<string, string>;
  warnings: string[];
  explanation: { line: LineKind; label: string; amount: string; steps: string[] }[];
}

/** Gross to net for paychecks that are described in full, with no district behind them. */
export function calculatePaychecks(requests: unknown): PaycheckResult[] {
  if (!Array.isArray(requests)) {
    throw new Refusal("The input is not a list of paychecks. Put them between [ and ].");
  }
  const problems: string[] = [];
  const results = requests.flatMap((given, index) => {
    const place = `Paycheck ${index + 1}`;
    const request = paycheckRequest.safeParse(given);
    for (const { path, message } of request.error?.issues ?? []) {
      problems.push(`${[place, z.core.toDotPath(path)].filter(Boolean).join(", ")}: ${message}`);
    }
    try {
      return request.success ? calculate(request.data) : [];
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      problems.push(`${place}, payDate: ${error.message}`);
      return [];
    }
  });
  if (problems.length > 0) throw new Refusal(problems.join("\n"));
  return results;
}

function calculate(request: PaycheckRequest): PaycheckResult {
  const law = new Law(request.payDate, monthOf(request.payDate));
  const { lines, totals, warnings } = grossToNet(inputFor(request), law);
  const cost = (kind: LineKind) =>
    sumBy(lines, (line) => (line.kind === kind ? line.amount : 0)).toFixed(2);
  return {
    gross: totals.gross.toFixed(2),
    withholdingWages: totals.withholdingWages.toFixed(2),
    withholding: totals.withholding.toFixed(2),
    socialSecurityWages: totals.socialSecurityWages.toFixed(2),
    socialSecurity: totals.socialSecurity.toFixed(2),
    medicareWages: totals.medicareWages.toFixed(2),
    medicare: totals.medicare.toFixed(2),
    trsGross: totals.trsWages.toFixed(2),
    trsMember: totals.trsMember.toFixed(2),
    trsCare: totals.trsCare.toFixed(2),
    deductions: totals.deductions.toFixed(2),
    net: totals.net.toFixed(2),
    employer: {
      socialSecurity: cost("employerSocialSecurity"),
      medicare: cost("employerMedicare"),
      benefits: cost("benefit"),
      trsCare: cost("employerTrsCare"),
      trsStatutoryMinimum: cost("trsStatutoryMinimum"),
      trsPublicEducation: cost("trsPublicEducation"),
      trsFederal: cost("trsFederal"),
      trsFederalCare: cost("trsFederalCare"),
      trsNewMember: cost("trsNewMember"),
    },
    warnings: [...law.warnings(), ...warnings].map(inWords),
    explanation: lines.map((line) => ({
      line: line.kind,
      label: labelOf(line),
      amount: line.amount.toFixed(2),
      steps: line.steps.map(inWords),
    })),
  };
}

function given(amount: Decimal): Explained {
  return { amount, steps: [step("given", amount)] };
}

function inputFor({ trs, ...request }: PaycheckRequest): PaycheckInput {
  return {
    ...request,
    earnings: request.earnings.map(({ type, amount, federal }) => ({
      type,
      ...given(amount),
      portions: [{ amount, federal, minimum: "compared" }],
    })),
    trs:
      trs?.status === "eligible"
        ? {
            stateMinimum: given(trs.stateMinimum),
            newMember: trs.newMember,
            carePaidBy: trs.ersRetiree ? "nobody" : "member",
            salaryCap: { applies: true, paidBefore: request.yearToDate.trsGross },
            monthToDate: {},
          }
        : null,
    deductions: request.deductions.map(({ kind, amount, employer, cafe125, refund }) => {
      const description = DEDUCTION_KINDS[kind].label;
      const signed = (due: Decimal) => (refund ? refunded(given(due)) : given(due));
      return {
        source: { id: null, code: kind, description, deductionKind: kind },
        cafeteria: cafe125,
        employee: signed(amount),
        employer: signed(employer),
      };
    }),
  };
}
