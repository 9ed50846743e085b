import { type CalendarDate, fromUtcMidnight, yearOf } from "@/engine/calendar-date";
import { formatAccountCode } from "@/engine/finance/account-code";
import { LINE_KINDS, type LineGroup, type LineKind } from "@/engine/payroll/line-kinds";
import type { Totals } from "@/engine/payroll/totals";
import { BANK_ACCOUNT_TYPES } from "@/engine/staff/codes";
import { formatNumber } from "@/server/payroll/checks/numbers";
import { wordsOf } from "@/server/payroll/ledger/stored-steps";
import { sumPaychecks, totalsAsText } from "@/server/payroll/ledger/sums";
import type { PayRun } from "@/server/platform/database/generated/client";
import type { Scope } from "@/server/platform/database/scope";
import { found } from "@/server/platform/refusals";

export interface LineView {
  kind: LineKind;
  group: LineGroup;
  label: string;
  code: string | null;
  amount: string;
  steps: string[];
}

export interface PaycheckView {
  employeeId: string;
  employeeNumber: string;
  employeeName: string;
  frequency: string;
  payDate: CalendarDate;
  trsMonth: string;
  /** Null for an opening balance. */
  payroll: { payDateId: string; periodBegin: CalendarDate; periodEnd: CalendarDate } | null;
  status: "draft" | "posted";
  kind: PayRun["kind"];
  /** The runs that it is, and that voided it, where those are adjustments. */
  adjustmentId: string | null;
  voidId: string | null;
  /** Its paper check, unless that is void. */
  checkNumber: string | null;
  changedLeave: boolean;
  totals: Totals<string>;
  /** Through this paycheck's date, and counting it even while it is a draft. */
  yearToDate: Totals<string>;
  lines: LineView[];
  payments: { to: string; amount: string }[];
  charges: {
    account: string;
    label: string;
    amount: string;
    activityCode: string | null;
    performancePay: boolean;
  }[];
  warnings: string[];
}

/** As the office sees it. An employee's own is a statement of the portal. */
export async function viewPaycheck(scope: Scope, id: string): Promise<PaycheckView> {
  const { db } = scope;
  const paycheck = found(await db.paycheck.findFirst({ where: { id } }), "paycheck");
  const { runId, employeeId, employeeNumber, employeeName, frequency, trsMonth } = paycheck;
  const own = { where: { paycheckId: id }, orderBy: { position: "asc" } } as const;
  const run = await db.payRun.findFirstOrThrow({
    where: { id: runId },
    include: { payDate: true },
  });
  const outcome = await db.runOutcome.findFirst({ where: { runId, employeeId } });
  const lines = await db.paycheckLine.findMany(own);
  const check = await db.check.findFirst({
    where: { paycheckId: id, voided: null, kind: { not: "nonNegotiable" } },
    orderBy: { number: "desc" },
  });
  const payDate = fromUtcMidnight(paycheck.payDate);
  const year = await sumPaychecks(scope, {
    employeeId,
    payDate: { gte: new Date(Date.UTC(yearOf(payDate), 0, 1)), lte: paycheck.payDate },
    OR: [{ id }, { run: { status: "posted" } }],
  });
  return {
    employeeId,
    employeeNumber,
    employeeName,
    frequency,
    payDate,
    trsMonth,
    payroll: run.payDate && {
      payDateId: run.payDate.id,
      periodBegin: fromUtcMidnight(run.payDate.periodBegin),
      periodEnd: fromUtcMidnight(run.payDate.periodEnd),
    },
    status: run.status,
    kind: run.kind,
    adjustmentId: run.adjustment > 0 ? runId : null,
    voidId:
      (await db.paycheck.findFirst({ where: { reversesId: id, run: { kind: "void" } } }))?.runId ??
      null,
    checkNumber: check && formatNumber(check.number),
    changedLeave: (await db.leaveEntry.count({ where: { runId, employeeId } })) > 0,
    totals: totalsAsText(paycheck),
    yearToDate: year.totals,
    lines: lines.map(({ kind, code, description, amount, steps }) => ({
      kind,
      code,
      group: LINE_KINDS[kind].group,
      label: description ?? LINE_KINDS[kind].label,
      amount: amount.toFixed(2),
      steps: wordsOf(steps),
    })),
    payments: (await db.paycheckPayment.findMany(own)).map(
      ({ accountType, lastDigits, amount }) => ({
        to: accountType
          ? `${BANK_ACCOUNT_TYPES[accountType].label} ending in ${lastDigits}`
          : "Paper check",
        amount: amount.toFixed(2),
      }),
    ),
    charges: (await db.paycheckCharge.findMany(own)).map(
      ({ account, kind, sourceId, amount, activityCode, performancePay }) => ({
        activityCode,
        performancePay,
        account: formatAccountCode(account),
        label:
          lines.find((line) => line.kind === kind && line.sourceId === sourceId)?.description ??
          LINE_KINDS[kind].label,
        amount: amount.toFixed(2),
      }),
    ),
    warnings: wordsOf(outcome?.warnings),
  };
}
