import { Decimal } from "decimal.js";
import { type CalendarDate, toUtcMidnight } from "@/engine/calendar-date";
import { writePayrollFile } from "@/engine/finance/nacha/write-payroll-file";
import { Refusal } from "@/engine/refusal";
import type { BankAccountType } from "@/engine/staff/codes";
import { takeTurn } from "@/server/platform/database/locks";
import { newId } from "@/server/platform/database/rows";
import { type Scope, withAllFrequencies } from "@/server/platform/database/scope";
import { localTime } from "@/server/platform/districts/clock";
import { storeFile } from "@/server/platform/files/stored-files";
import { bankFileSettings, hashOfSettings } from "@/server/tables/bank-file-options";

const MODIFIERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
const LAST_TRACE_SEQUENCE = 9_999_999;

export interface Payee {
  employeeNumber: string;
  ssnSealed: string;
  name: string;
  routingNumber: string;
  accountType: BankAccountType;
  accountNumberSealed: string;
  /** Zero for a prenote. */
  amount: string;
}

interface NewBankFile {
  /** Null for a file of prenotes. */
  runId: string | null;
  frequency: string;
  purpose: string;
  name: string;
  effectiveDate: CalendarDate;
  payees: readonly Payee[];
}

/** Numbers, writes and stores a NACHA file. Returns its id, and a trace number for each payee. */
export async function issueBankFile(
  scope: Scope,
  { runId, frequency, purpose, name, effectiveDate, payees }: NewBankFile,
): Promise<{ id: string; traceNumbers: string[] }> {
  const { db, vault } = scope;
  await takeTurn(db, "bankFiles");
  const settings = await bankFileSettings(scope);
  const { date: createdOn, time: createdTime } = localTime(scope.district);
  const { modifier, firstTraceSequence } = await nextNumbers(scope, createdOn, payees.length);
  const file = writePayrollFile({
    settings,
    createdOn,
    createdTime,
    modifier,
    effectiveDate,
    firstTraceSequence,
    credits: payees.map((payee) => ({
      ...payee,
      ...(settings.identifiesBySsn && { ssn: vault.unseal(payee.ssnSealed) }),
      accountNumber: vault.unseal(payee.accountNumberSealed),
      amount: new Decimal(payee.amount),
    })),
  });

  const id = newId();
  const fileId = await storeFile(scope, {
    subjectId: id,
    purpose,
    name,
    permission: "payroll.post",
    frequencies: [frequency],
    content: Buffer.from(file.content, "ascii"),
  });
  const about = { modifier, deposits: payees.length, total: file.total.toFixed(2) };
  await db.bankFile.create({
    data: {
      ...about,
      id,
      runId,
      frequency,
      fileId,
      settingsHash: hashOfSettings(scope, settings),
      createdOn: toUtcMidnight(createdOn),
      effectiveDate: toUtcMidnight(effectiveDate),
      lastTraceSequence: file.lastTraceSequence,
    },
  });
  const after = { name, ...about };
  scope.audit({ action: "add", subject: "BankFile", subjectId: id, frequency, after });
  return { id, traceNumbers: file.traceNumbers };
}

/** A bank tells files apart by date and modifier, and entries by trace number, across frequencies. */
function nextNumbers(
  scope: Scope,
  today: string,
  entries: number,
): Promise<{ modifier: string; firstTraceSequence: number }> {
  return withAllFrequencies(scope, async ({ db }) => {
    const modifier =
      MODIFIERS[await db.bankFile.count({ where: { createdOn: toUtcMidnight(today) } })];
    if (!modifier) {
      throw new Refusal(
        `A bank takes ${MODIFIERS.length} files a day at most. Make this one tomorrow.`,
      );
    }
    const last = await db.bankFile.findFirst({ orderBy: { id: "desc" } });
    const next = (last?.lastTraceSequence ?? 0) + 1;
    return { modifier, firstTraceSequence: next + entries > LAST_TRACE_SEQUENCE ? 1 : next };
  });
}
