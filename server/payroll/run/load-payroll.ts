import { Decimal } from "decimal.js";
import { fromUtcMidnight, yearOf } from "@/engine/calendar-date";
import { frequencyOf } from "@/engine/frequency";
import type { AnnuityRate, Payroll } from "@/engine/payroll/employee/employee-input";
import type { Prisma } from "@/server/platform/database/generated/client";
import type { Scope } from "@/server/platform/database/scope";
import { loadOptions, type Options, schoolYearIn } from "@/server/tables/options";
import { optionsOf, type RunOptions } from "./run-options";
import type { Run } from "./runs";
import { paidOnOf } from "./runs";

export function decimalOrNull(text: string | null): Decimal | null {
  return text === null ? null : new Decimal(text);
}

/** What the engine needs of a run, with what loading its employees needs. */
export interface LoadedPayroll extends Payroll {
  payDateId: string;
  options: Options;
  leaveIncrements: RunOptions["leaveIncrements"];
  /** Contracts to pay on even if they have ended, as for a check that replaces one of theirs. */
  contractIds?: string[];
}

export async function loadPayroll(
  scope: Scope,
  run: Pick<Run, "kind" | "options"> &
    Partial<Pick<Run, "paidOn">> & {
      payDate: Pick<
        Run["payDate"],
        "id" | "frequency" | "payDate" | "periodBegin" | "periodEnd" | "trsMonth"
      >;
    },
): Promise<LoadedPayroll> {
  const { db } = scope;
  const { payDate } = run;
  const { incomeTax, skippedDeductions, paymentMethod, leaveIncrements } = optionsOf(run);
  const options = await loadOptions(scope);
  const year = yearOf(paidOnOf(run));
  const inForce = { where: { year: { lte: year } }, orderBy: { year: "desc" } } as const;
  const annuities = await db.annuityRate.findFirst(inForce);
  const unemployment = await db.unemploymentRate.findFirst(inForce);
  const funds = await db.fund.findMany({ where: { trsGrant: true } });
  const skipped = await db.deductionCode.findMany({ where: { id: { in: skippedDeductions } } });
  const accrualYears = await db.accrualExpense.findMany();
  return {
    payDateId: payDate.id,
    options,
    leaveIncrements,
    frequency: frequencyOf(payDate.frequency),
    payDate: paidOnOf(run),
    periodBegin: fromUtcMidnight(payDate.periodBegin),
    periodEnd: fromUtcMidnight(payDate.periodEnd),
    trsMonth: payDate.trsMonth,
    schoolYear: schoolYearIn(options, payDate.frequency, fromUtcMidnight(payDate.payDate)),
    supplemental: run.kind === "supplemental" ? { incomeTax } : null,
    skippedDeductions: new Set(skipped.map(({ code }) => code)),
    overtimeObjects: {
      professional: options.professionalOvertimeObject,
      support: options.supportOvertimeObject,
      other: options.otherOvertimeObject,
    },
    accrualYears: new Map(accrualYears.map(({ fundMask, fiscalYear }) => [fundMask, fiscalYear])),
    maximumGross: decimalOrNull(options.maximumGross),
    federalFunds: new Set(funds.map((fund) => fund.code)),
    districtPaysTrsCare: options.districtPaysTrsCare,
    teaContribution:
      Number(options.teaAmount) > 0
        ? {
            amount: new Decimal(options.teaAmount),
            object: options.teaObject,
            subObject: options.teaSubObject,
          }
        : null,
    directDeposit: paymentMethod !== "checks",
    computesPayRate: options.computesPayRate,
    unemploymentTax:
      unemployment?.plan === "taxable"
        ? {
            rate: new Decimal(unemployment.percent.toString()).div(100),
            maximumWages: decimalOrNull(unemployment.maximumWages?.toString() ?? null),
          }
        : null,
    annuityRates: {
      D1: annuityRate(
        annuities?.deferredCompEmployeePercent,
        annuities?.deferredCompEmployerPercent,
      ),
      A3: annuityRate(
        annuities?.ficaAlternativeEmployeePercent,
        annuities?.ficaAlternativeEmployerPercent,
      ),
    },
  };
}

type Percent = Prisma.Decimal | null | undefined;

function annuityRate(employee: Percent, employer: Percent): AnnuityRate | undefined {
  if (!employee && !employer) return undefined;
  const rate = (percent: Percent) => new Decimal(percent?.toString() ?? 0).div(100);
  return { employee: rate(employee), employer: rate(employer) };
}
