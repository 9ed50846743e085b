import { formatDate, yearOf } from "@/engine/calendar-date";
import { bankFileSettingProblems } from "@/engine/finance/nacha/settings";
import { countWaiting } from "@/server/payroll/prenotes/waiting-accounts";
import { dateOf } from "@/server/payroll/run/runs";
import type { PayDate } from "@/server/platform/database/generated/client";
import type { Scope } from "@/server/platform/database/scope";
import { bankFileSettings } from "@/server/tables/bank-file-options";
import { loadOptions } from "@/server/tables/options";
import { lastPosted, nextPayDate } from "./pay-date-listing";

/** Something to see to before calculating. None of them blocks. */
export interface Check {
  ready: boolean;
  text: string;
  /** Where it is put right. */
  remedy: "staff" | "imports" | "settings" | "pay-dates" | "prenotes";
}

export async function readinessOf(scope: Scope, payDate: PayDate): Promise<Check[]> {
  const { db } = scope;
  const { frequency } = payDate;
  const active = await db.payRecord.count({ where: { frequency, active: true } });
  return [
    {
      ready: active > 0,
      text:
        active > 0
          ? `${active.toLocaleString("en-US")} active ${active === 1 ? "employee is" : "employees are"} in this frequency.`
          : "Nobody is in this frequency yet. Hire people, or import the staff.",
      remedy: "staff",
    },
    await bankCheck(scope),
    ...(await prenoteChecks(scope, frequency)),
    ...(await historyChecks(scope, payDate)),
  ];
}

async function bankCheck(scope: Scope): Promise<Check> {
  if (!(await loadOptions(scope)).directDeposit) {
    const text = "Direct deposit is off, so everyone is paid by check.";
    return { ready: true, text, remedy: "settings" };
  }
  const ready = bankFileSettingProblems(await bankFileSettings(scope)).length === 0;
  const text = ready
    ? "The bank file's settings are complete."
    : "The bank file's settings are incomplete. Fill them in before payday.";
  return { ready, text, remedy: "settings" };
}

async function prenoteChecks(scope: Scope, frequency: string): Promise<Check[]> {
  const waiting = await countWaiting(scope, frequency);
  if (waiting === 0 || !(await loadOptions(scope)).directDeposit) return [];
  const text = `${waiting.toLocaleString("en-US")} bank ${waiting === 1 ? "account is" : "accounts are"} waiting for a prenote, and will get no deposit.`;
  return [{ ready: false, text, remedy: "prenotes" }];
}

async function historyChecks(scope: Scope, payDate: PayDate): Promise<Check[]> {
  const { frequency } = payDate;
  const year = yearOf(dateOf(payDate));
  const checks: Check[] = [];
  const earlier = await scope.db.paycheck.findFirst({
    where: {
      frequency,
      run: { status: "posted" },
      payDate: { gte: new Date(Date.UTC(year, 0, 1)) },
    },
    select: { id: true },
  });
  if (!earlier && dateOf(payDate) >= `${year}-02-01`) {
    checks.push({
      ready: false,
      text: `Pecan has no earlier pay for ${year}. If another system paid any, import opening balances, so that yearly limits hold.`,
      remedy: "imports",
    });
  }
  const overlapping = await scope.db.payDate.findFirst({
    where: {
      frequency,
      runs: { some: { status: "posted" } },
      periodBegin: { lte: payDate.periodEnd },
      periodEnd: { gte: payDate.periodBegin },
    },
  });
  if (overlapping) {
    const text = `The payroll of ${formatDate(dateOf(overlapping))} has already paid for days of this period. Check that this one does not pay them again.`;
    checks.push({ ready: false, text, remedy: "pay-dates" });
  }
  const [last, next] = [await lastPosted(scope, frequency), await nextPayDate(scope, frequency)];
  if (last && last.payDate > payDate.payDate) {
    const text = `A later payroll, of ${formatDate(dateOf(last))}, is already posted.`;
    checks.push({ ready: false, text, remedy: "pay-dates" });
  } else if (next && next.payDate < payDate.payDate) {
    const text = `The payroll of ${formatDate(dateOf(next))} comes first, and is not posted.`;
    checks.push({ ready: false, text, remedy: "pay-dates" });
  }
  return checks;
}
