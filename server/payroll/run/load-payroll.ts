import { Decimal } from "decimal.js";
import { fromUtcMidnight } from "@/engine/calendar-date";
import { frequencyOf } from "@/engine/frequency";
import type { AnnuityRate, Payroll } from "@/engine/payroll/employee/employee-input";
import type { PayDate } from "@/server/platform/database/generated/client";
import { selectRows } from "@/server/platform/database/rows";
import type { Scope } from "@/server/platform/database/scope";
import { found } from "@/server/platform/refusals";

export function decimalOrNull(text: string | null): Decimal | null {
  return text === null ? null : new Decimal(text);
}

export async function loadPayroll({ db }: Scope, payDate: PayDate): Promise<Payroll> {
  const options = found((await selectRows(db, "PayrollOptions"))[0], "district's options");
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
    annuityRates: {
      D1: annuityRate(options.deferredCompEmployeePercent, options.deferredCompEmployerPercent),
      A3: annuityRate(
        options.ficaAlternativeEmployeePercent,
        options.ficaAlternativeEmployerPercent,
      ),
    },
  };
}

function annuityRate(employee: string | null, employer: string | null): AnnuityRate | undefined {
  if (employee === null && employer === null) return undefined;
  const rate = (percent: string | null) => new Decimal(percent ?? 0).div(100);
  return { employee: rate(employee), employer: rate(employer) };
}
