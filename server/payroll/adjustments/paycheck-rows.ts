import { groupBy } from "@/engine/collections";
import { formatAccountCode } from "@/engine/finance/account-code";
import { sumBy } from "@/engine/money";
import type { PayRowType } from "@/engine/payroll/adjustments/issue";
import type { EmployeeInput } from "@/engine/payroll/employee/employee-input";
import type { LineKind } from "@/engine/payroll/line-kinds";
import { operandsOf, totalOf } from "@/server/payroll/reports/ledger-rows";
import type { Row } from "@/server/platform/database/rows";

type Paid = Pick<
  Row<"PaycheckLine">,
  "kind" | "amount" | "units" | "sourceId" | "code" | "description" | "steps"
>;
type Charged = Pick<Row<"PaycheckCharge">, "kind" | "sourceId" | "account" | "amount"> & {
  activityCode?: string | null;
  performancePay?: boolean;
};

const TYPE_OF: Partial<Record<LineKind, PayRowType>> = {
  standardPay: "G",
  supplementalPay: "S",
  overtimePay: "O",
  nonTrsPay: "L",
  taxableAllowance: "B",
  nontaxableAllowance: "T",
  taxableReimbursement: "L",
  nontaxableReimbursement: "R",
  leaveDock: "A",
  absenceDeduction: "A",
  absenceRefund: "A",
  taxableFringe: "F",
  nontaxableFringe: "N",
};

/** The parts of an issued check's form that would pay a paycheck again. */
export interface PaycheckRows {
  pay: object[];
  deductions: object[];
  overtimePremium?: string;
}

export function rowsFrom(all: Paid[], charges: Charged[], employee: EmployeeInput): PaycheckRows {
  // Orders, their fees and overpayments are figured afresh.
  const apart = [
    ...employee.orders.orders.map(({ source }) => source),
    ...(employee.overpayments ?? []),
  ];
  const lines = all.filter(({ sourceId }) => !apart.some(({ id }) => id === sourceId));
  const premiums = lines.filter(({ kind }) => kind === "overtimePremium");
  const hours = sumBy(lines, ({ kind, units }) => (kind === "overtimePay" && units) || 0);
  const pastForty = sumBy(premiums, (line) => operandsOf(line, "overtime.premium")[0] ?? 0);
  return {
    pay: payRows(lines, charges, employee),
    deductions: deductionRows(lines, employee),
    ...(!hours.eq(pastForty) && {
      overtimePremium: sumBy(premiums, ({ amount }) => amount).toFixed(2),
    }),
  };
}

function payRows(lines: Paid[], charges: Charged[], { jobs }: EmployeeInput): object[] {
  const sameAs = (one: Pick<Paid, "kind" | "sourceId">) => `${one.kind} ${one.sourceId}`;
  const chargesOf = groupBy(charges, sameAs);
  return [...groupBy(lines, sameAs)].flatMap(([key, same]) => {
    const [first] = same;
    const type = first && TYPE_OF[first.kind];
    if (!type) return [];
    const units = sumBy(same, (line) => line.units ?? 0);
    const job = "GO".includes(type) ? jobs.find(({ code }) => code === first.code) : undefined;
    const parts: Omit<Charged, "kind">[] =
      chargesOf.get(key) ?? same.map((line) => ({ ...line, account: "" }));
    const alike = groupBy(
      parts,
      (one) => `${one.account} ${one.activityCode} ${one.performancePay}`,
    );
    return [...alike.values()].map((own, at) => ({
      type,
      job: job?.code ?? "",
      account: formatAccountCode(own[0]?.account ?? ""),
      activity: own[0]?.activityCode ?? "",
      performancePay: "GS".includes(type) ? (own[0]?.performancePay ? "Y" : "N") : "",
      amount: sumBy(own, ({ amount }) => amount).toFixed(2),
      units: at === 0 && units.gt(0) ? units.toFixed() : "",
      duty: "SBT".includes(type) ? (first.code ?? "") : "",
    }));
  });
}

function deductionRows(lines: Paid[], { deductions }: EmployeeInput): object[] {
  const taken = lines.filter(({ kind }) =>
    ["deduction", "cafeteriaDeduction", "benefit"].includes(kind),
  );
  const percents = deductions.filter(
    ({ kind, refund }) => (kind === "D1" || kind === "A3") && !refund,
  );
  return [...groupBy(taken, ({ code, description }) => `${code} ${description}`)].flatMap(
    ([code, same]): object[] => {
      // With no amounts, a percent plan follows whatever the pay is changed to.
      if (same.every(({ sourceId }) => percents.some(({ id }) => id === sourceId)))
        return [{ code }];
      const total = (kind: LineKind) => totalOf(same, kind)?.toFixed(2);
      const [after, before, employer] = [
        total("deduction"),
        total("cafeteriaDeduction"),
        total("benefit"),
      ];
      const first = { code, amount: before ?? after ?? "0.00", cafeteria: !!before, employer };
      return before && after ? [first, { code, amount: after }] : [first];
    },
  );
}
