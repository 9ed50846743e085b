import { countDeposits, currentBankFile } from "@/server/payroll/outputs/bank-file";
import type { Scope } from "@/server/platform/database/scope";
import { lastPosted, type PayDateSummary, summaryOf } from "./pay-date-listing";

export async function isBankFileDownloaded(scope: Scope, runId: string): Promise<boolean> {
  const bankFile = await currentBankFile(scope, runId);
  if (!bankFile) return false;
  return (
    (await scope.db.storedFile.count({ where: { id: bankFile.fileId, downloads: { gt: 0 } } })) > 0
  );
}

/** Each frequency's last posted payroll, where nobody has yet taken its deposits to the bank. */
export async function unsentPayrolls(scope: Scope): Promise<PayDateSummary[]> {
  const unsent: PayDateSummary[] = [];
  for (const frequency of scope.actor.frequencies) {
    const last = await lastPosted(scope, frequency);
    const runId = last?.runs[0]?.id;
    if (!runId || (await isBankFileDownloaded(scope, runId))) continue;
    if ((await countDeposits(scope, runId)) > 0) unsent.push(summaryOf(last));
  }
  return unsent;
}
