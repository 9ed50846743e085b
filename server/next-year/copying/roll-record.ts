import type { Plan } from "@/server/platform/change-sets/plan";
import { newId, type Row } from "@/server/platform/database/rows";
import type { Scope } from "@/server/platform/database/scope";
import { W4 } from "@/server/staff/records/pay-info";
import { type AsCopied, asCopiedOf, changedSince, fingerprints, STATUS } from "./as-copied";
import { mirrorRows } from "./mirror";
import type { Years } from "./roll-checks";
import { KEYS } from "./year-records";

interface Choices {
  parts: "all" | "withoutDeductions" | "deductions";
  keepsChanges: boolean;
}

const list = new Intl.ListFormat("en-US");
const PART_NAMES: Record<string, string> = {
  status: "pay status, FICA or TRS status",
  w4: "the W-4",
  bank: "bank accounts",
};

/** Makes next year's pay info, bank accounts and deductions current, but for what has changed since the copy. */
export function rollRecord(
  scope: Scope,
  plan: Plan,
  years: Years,
  { parts, keepsChanges }: Choices,
): void {
  const { label, now, next, wanted } = years;
  if (!next.record || !wanted.record) return;
  const labelOf = () => label;
  const isCopied = (part: string) =>
    parts === "all" || (parts === "deductions") !== part in PART_NAMES;
  const [copied, coming] = [asCopiedOf(next), fingerprints(scope, next)];
  const changed = now.record
    ? changedSince(copied, fingerprints(scope, now), coming).filter(isCopied)
    : [];
  if (changed.length > 0) {
    const names = list.format(
      changed.map((part) => PART_NAMES[part] ?? `deduction ${plan.nameOf(part)}`),
    );
    const how = copied
      ? "changed this year since the copy"
      : "is different this year, and was never copied";
    plan.notes.push(
      `${label}: ${how}: ${names}. ${keepsChanges ? "This year's is kept." : "Next year's overwrites it."}`,
    );
  }
  const isTaken = (part: string) => isCopied(part) && !(keepsChanges && changed.includes(part));

  if (parts !== "deductions") {
    const kept = [...(isTaken("w4") ? [] : W4), ...(isTaken("status") ? [] : STATUS)];
    const own = Object.fromEntries(kept.map((column) => [column, now.record?.[column]]));
    const id = now.record?.id ?? newId();
    plan.put("PayRecord", label, now.record, {
      ...wanted.record,
      ...own,
      id,
      asCopied: null,
      copiedFor: years.schoolYear,
    });
  }
  if (isTaken("bank")) {
    // An account that has been proven this year needs no second prenote.
    const proven = (row: Row<"BankAccount">) => ({
      ...row,
      ...now.bankAccounts.find((one) => KEYS.bankAccount(one) === KEYS.bankAccount(row)),
      amount: row.amount,
    });
    mirrorRows(plan, "BankAccount", {
      stored: now.bankAccounts,
      wanted: wanted.bankAccounts.map(proven),
      keyOf: KEYS.bankAccount,
      labelOf,
    });
  }
  const taken = (rows: Row<"Deduction">[]) =>
    rows.filter(({ deductionCodeId }) => isTaken(deductionCodeId));
  const deductions = taken(wanted.deductions).map((row) => countedOn(row, now.deductions, copied));
  for (const { deductionCodeId: id, remainingPayments } of deductions) {
    const hasEnded = now.deductions.some(
      (own) => own.deductionCodeId === id && own.remainingPayments === 0,
    );
    if (hasEnded && remainingPayments > 0)
      plan.notes.push(
        `${label}: deduction ${plan.nameOf(id)} has no payments left this year, and starts again.`,
      );
  }
  mirrorRows(plan, "Deduction", {
    stored: taken(now.deductions),
    wanted: deductions,
    keyOf: KEYS.deduction,
    labelOf,
  });

  // What was just taken is no change of this year's, should they be copied back again.
  const since = <Value>(before: Record<string, Value> = {}, after: Record<string, Value>) =>
    Object.fromEntries([
      ...Object.entries(before).filter(([part]) => !isTaken(part)),
      ...Object.entries(after).filter(([part]) => isTaken(part)),
    ]);
  const asCopied = {
    prints: since(copied?.prints, coming.prints),
    counts: since(copied?.counts, coming.counts),
  };

  plan.put("PayRecord", label, next.record, { ...next.record, asCopied });
}

/** A count that next year left as it was copied goes on from where this year's payrolls have brought it. */
function countedOn(
  row: Row<"Deduction">,
  current: Row<"Deduction">[],
  copied: AsCopied | null,
): Row<"Deduction"> {
  const own = current.find(({ deductionCodeId }) => deductionCodeId === row.deductionCodeId);
  const isUntouched = own && copied?.counts[row.deductionCodeId] === row.remainingPayments;
  return isUntouched ? { ...row, remainingPayments: own.remainingPayments } : row;
}
