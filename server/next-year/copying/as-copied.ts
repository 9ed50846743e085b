import { z } from "zod";
import { ONGOING } from "@/engine/payroll/employee/employee-input";
import type { Scope } from "@/server/platform/database/scope";
import { W4 } from "@/server/staff/records/pay-info";
import { KEYS, type YearRecord } from "./year-records";

export const STATUS = ["active", "fica", "trsStatus"] as const;

const stored = z.object({
  /** By `status`, `w4`, `bank` or a deduction code's id. */
  prints: z.record(z.string(), z.string()),
  /** The remaining payments of each deduction that counts down, by its code's id. */
  counts: z.record(z.string(), z.int()),
});

/** What a record's W-4, accounts and deductions were, without what they are. */
export type AsCopied = z.output<typeof stored>;

/** What payroll itself changes, as a prenote or a count of payments, is no part of a print. */
export function fingerprints(
  { vault }: Scope,
  { record, bankAccounts, deductions }: YearRecord,
): AsCopied {
  const print = (values: unknown[]) => vault.hash(JSON.stringify(values)).slice(0, 12);
  const own: AsCopied = {
    prints: {
      status: print(STATUS.map((column) => record?.[column])),
      w4: print(W4.map((column) => record?.[column])),
      bank: print(bankAccounts.map((row) => `${KEYS.bankAccount(row)} ${row.amount}`).sort()),
    },
    counts: {},
  };
  for (const row of deductions) {
    const { amount, employerContribution, employerFactor, teaFactor, cafeteria, refund } = row;
    const isOngoing = row.remainingPayments === ONGOING;
    const terms = [amount, employerContribution, employerFactor, teaFactor, cafeteria, refund];
    own.prints[row.deductionCodeId] = print([...terms, isOngoing]);
    if (!isOngoing) own.counts[row.deductionCodeId] = row.remainingPayments;
  }
  return own;
}

/** Null for a record that was entered in next year, and never copied. */
export function asCopiedOf({ record }: YearRecord): AsCopied | null {
  return stored.safeParse(record?.asCopied).data ?? null;
}

/** The parts that have changed this year since the copy, in a way that next year has not. */
export function changedSince(copied: AsCopied | null, now: AsCopied, next: AsCopied): string[] {
  return Object.keys({ ...copied?.prints, ...now.prints }).filter(
    (part) => now.prints[part] !== copied?.prints[part] && now.prints[part] !== next.prints[part],
  );
}
