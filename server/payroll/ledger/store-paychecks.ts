import type { CalendarDate, CalendarMonth } from "@/engine/calendar-date";
import type { Paycheck } from "@/engine/payroll/employee/pay-employee";
import { eachTotal } from "@/engine/payroll/totals";
import type { BankAccountType } from "@/engine/staff/codes";
import { insertRows, type Row } from "@/server/platform/database/rows";
import type { Scope } from "@/server/platform/database/scope";

/** Where a deposit goes. The ledger keeps its own copy. */
export interface Destination {
  routingNumber: string;
  accountType: BankAccountType;
  accountNumberSealed: string;
  lastDigits: string;
}

export interface LedgerEntry extends Paycheck<Destination> {
  id: string;
  employeeId: string;
  employeeNumber: string;
  employeeName: string;
  payDate: CalendarDate;
  trsMonth: CalendarMonth;
  reversesId: string | null;
  isCorrection?: boolean;
}

interface LedgerRows {
  Paycheck: Row<"Paycheck">[];
  PaycheckLine: Row<"PaycheckLine">[];
  PaycheckCharge: Row<"PaycheckCharge">[];
  PaycheckPayment: Row<"PaycheckPayment">[];
}

/** Adds paychecks to a run that is still a draft, with one statement a table. */
export async function storePaychecks(
  { db }: Scope,
  { id: runId, frequency }: { id: string; frequency: string },
  entries: readonly LedgerEntry[],
): Promise<void> {
  const rows: LedgerRows = {
    Paycheck: [],
    PaycheckLine: [],
    PaycheckCharge: [],
    PaycheckPayment: [],
  };
  for (const { totals, lines, charges, payments, ...header } of entries) {
    const paycheckId = header.id;
    const amounts = eachTotal((total) => totals[total].toFixed(2));
    rows.Paycheck.push({ isCorrection: false, ...header, runId, frequency, ...amounts });
    for (const [position, { kind, amount, source, steps, units, schoolYear }] of lines.entries()) {
      rows.PaycheckLine.push({
        paycheckId,
        position,
        frequency,
        kind,
        amount: amount.toFixed(2),
        sourceId: source?.id ?? null,
        code: source?.code ?? null,
        description: source?.description ?? null,
        deductionKind: source?.deductionKind ?? null,
        steps,
        units: units?.toFixed() ?? null,
        schoolYear: schoolYear ?? null,
      });
    }
    for (const [position, { kind, sourceId, account, amount, ...coding }] of charges.entries()) {
      rows.PaycheckCharge.push({
        paycheckId,
        position,
        frequency,
        kind,
        sourceId,
        account,
        amount: amount.toFixed(2),
        activityCode: coding.activityCode ?? null,
        performancePay: coding.performancePay ?? false,
      });
    }
    for (const [position, { account, amount }] of payments.entries()) {
      rows.PaycheckPayment.push({
        paycheckId,
        position,
        frequency,
        amount: amount.toFixed(2),
        routingNumber: account?.routingNumber ?? null,
        accountType: account?.accountType ?? null,
        accountNumberSealed: account?.accountNumberSealed ?? null,
        lastDigits: account?.lastDigits ?? null,
      });
    }
  }
  await insertRows(db, "Paycheck", rows.Paycheck);
  await insertRows(db, "PaycheckLine", rows.PaycheckLine);
  await insertRows(db, "PaycheckCharge", rows.PaycheckCharge);
  await insertRows(db, "PaycheckPayment", rows.PaycheckPayment);
}
