import { Decimal } from "decimal.js";
import { toUtcMidnight } from "@/engine/calendar-date";
import { bankingDayOnOrBefore } from "@/engine/finance/banking-days";
import { writePayrollFile } from "@/engine/finance/nacha/write-payroll-file";
import { Refusal } from "@/engine/refusal";
import type { BankAccountType } from "@/engine/staff/codes";
import { dateOf, findRun, taskFor } from "@/server/payroll/run/runs";
import { bankFileTask } from "@/server/payroll/run/tasks";
import type { BankFile } from "@/server/platform/database/generated/client";
import { takeTurn } from "@/server/platform/database/locks";
import { insertRows, newId } from "@/server/platform/database/rows";
import { inDistrict, type Scope, withAllFrequencies } from "@/server/platform/database/scope";
import { localTime } from "@/server/platform/districts/clock";
import { storeFile } from "@/server/platform/files/stored-files";
import { type Started, startTask } from "@/server/platform/tasks/start-task";
import type { RunningTask } from "@/server/platform/tasks/task";
import { bankFileSettings, hashOfSettings } from "@/server/tables/bank-file-options";

const MODIFIERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
const LAST_TRACE_SEQUENCE = 9_999_999;

interface Deposit {
  paycheckId: string;
  position: number;
  employeeNumber: string;
  ssnSealed: string;
  name: string;
  routingNumber: string;
  accountType: BankAccountType;
  accountNumberSealed: string;
  amount: string;
}

export async function countDeposits({ db }: Scope, runId: string): Promise<number> {
  return db.paycheckPayment.count({ where: { paycheck: { runId }, routingNumber: { not: null } } });
}

/** The file to send for a run. An earlier one was made with settings that have since changed. */
export function currentBankFile({ db }: Scope, runId: string): Promise<BankFile | null> {
  return db.bankFile.findFirst({ where: { runId }, orderBy: { id: "desc" } });
}

export async function startBankFile(scope: Scope, runId: string): Promise<Started> {
  const run = await findRun(scope, runId);
  if (run.status !== "posted")
    throw new Refusal("Only a posted payroll has a bank file. Post it first.");
  if ((await countDeposits(scope, runId)) === 0) {
    throw new Refusal(
      "This payroll has no direct deposits, so it has no bank file. Pay it by check.",
    );
  }
  return startTask(scope, bankFileTask, { ...taskFor(run, "Making the bank file of"), input: {} });
}

/** Makes a posted run's NACHA file, unless it has one that today's settings would only repeat. */
export function makeBankFile(task: RunningTask): Promise<void> {
  return inDistrict(task, async (scope) => {
    const { db, vault } = scope;
    await takeTurn(db, "bankFiles");
    const run = await findRun(scope, task.subjectId);
    const settings = await bankFileSettings(scope);
    const settingsHash = hashOfSettings(scope, settings);
    if ((await currentBankFile(scope, run.id))?.settingsHash === settingsHash) return;

    const deposits = await depositsOf(scope, run.id);
    const { date: createdOn, time: createdTime } = localTime(scope.district);
    const { modifier, firstTraceSequence } = await nextNumbers(scope, createdOn, deposits.length);
    const effectiveDate = bankingDayOnOrBefore(dateOf(run.payDate));
    const file = writePayrollFile({
      settings,
      createdOn,
      createdTime,
      modifier,
      effectiveDate,
      firstTraceSequence,
      credits: deposits.map((deposit) => ({
        ...deposit,
        ...(settings.identifiesBySsn && { ssn: vault.unseal(deposit.ssnSealed) }),
        accountNumber: vault.unseal(deposit.accountNumberSealed),
        amount: new Decimal(deposit.amount),
      })),
    });

    const [id, { frequency }] = [newId(), run];
    const fileId = await storeFile(scope, {
      subjectId: id,
      purpose: "payroll.ach",
      name: `payroll-${dateOf(run.payDate)}-${frequency}.ach`,
      permission: "payroll.post",
      frequencies: [frequency],
      content: Buffer.from(file.content, "ascii"),
    });
    const about = { modifier, deposits: deposits.length, total: file.total.toFixed(2) };
    await db.bankFile.create({
      data: {
        ...about,
        id,
        runId: run.id,
        frequency,
        fileId,
        settingsHash,
        createdOn: toUtcMidnight(createdOn),
        effectiveDate: toUtcMidnight(effectiveDate),
        lastTraceSequence: file.lastTraceSequence,
      },
    });
    const entries = deposits.map(({ paycheckId, position }, at) => ({
      bankFileId: id,
      traceNumber: file.traceNumbers[at],
      frequency,
      paycheckId,
      position,
    }));
    await insertRows(db, "BankFileEntry", entries);
    scope.audit({ action: "add", subject: "BankFile", subjectId: id, frequency, after: about });
  });
}

function depositsOf({ db }: Scope, runId: string): Promise<Deposit[]> {
  return db.$queryRaw`
    SELECT p.id AS "paycheckId", d.position, p."employeeNumber", p."employeeName" AS name,
      d."routingNumber", d."accountType"::text, d."accountNumberSealed", d.amount::text,
      (SELECT "ssnSealed" FROM "Employee" WHERE id = p."employeeId")
    FROM "Paycheck" p, LATERAL (SELECT * FROM "PaycheckPayment" WHERE "paycheckId" = p.id OFFSET 0) d
    WHERE p."runId" = ${runId}::uuid AND d."routingNumber" IS NOT NULL
    ORDER BY p."employeeNumber", d.position`;
}

/** A bank tells files apart by date and modifier, and deposits by trace number, across frequencies. */
function nextNumbers(
  scope: Scope,
  today: string,
  deposits: number,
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
    return { modifier, firstTraceSequence: next + deposits > LAST_TRACE_SEQUENCE ? 1 : next };
  });
}
