import { Decimal } from "decimal.js";
import { fromUtcMidnight } from "@/engine/calendar-date";
import { frequencyOf } from "@/engine/frequency";
import type { AnnuityRate, Payroll } from "@/engine/payroll/employee/employee-input";
import type { PayDate, Prisma } from "@/server/platform/database/generated/client";
import type { Scope } from "@/server/platform/database/scope";
import { loadOptions } from "@/server/tables/options";

export function decimalOrNull(text: string | null): Decimal | null {
  return text === null ? null : new Decimal(text);
}

export async function loadPayroll(scope: Scope, payDate: PayDate): Promise<Payroll> {
  const { db } = scope;
  const options = await loadOptions(scope);
  const year = payDate.payDate.getUTCFullYear();
  const inForce = { where: { year: { lte: year } }, orderBy: { year: "desc" } } as const;
  const annuities = await db.annuityRate.findFirst(inForce);
  const unemployment = await db.unemploymentRate.findFirst(inForce);
  const funds = await db.fund.findMany({ where: { trsGrant: true } });
  return {
    frequency: frequencyOf(payDate.frequency),
    payDate: fromUtcMidnight(payDate.payDate),
    periodBegin: fromUtcMidnight(payDate.periodBegin),
    periodEnd: fromUtcMidnight(payDate.periodEnd),
    trsMonth: payDate.trsMonth,
    maximumGross: decimalOrNull(options.maximumGross),
    federalFunds: new Set(funds.map((fund) => fund.code)),
    districtPaysTrsCare: options.districtPaysTrsCare,
    directDeposit: options.directDeposit,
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
