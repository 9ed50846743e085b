import { z } from "zod";
import { recordOf } from "@/engine/collections";
import {
  BANK_FILE_FIELDS,
  type BankFileSettings,
  bankFileSettingProblems,
} from "@/engine/finance/nacha/settings";
import { namesOf } from "@/engine/staff/codes";
import type { Scope } from "@/server/platform/database/scope";
import { cleanText } from "@/server/platform/layouts/fields/field";
import { FieldsRefused } from "@/server/platform/refusals";

const FIELDS = namesOf(BANK_FILE_FIELDS);

export const bankFileForm: z.ZodType<BankFileSettings, BankFileSettings> = z.object(
  recordOf(FIELDS, () => z.string().max(60, "Use at most 60 characters.").transform(cleanText)),
);

export interface StoredBankSettings extends BankFileSettings {
  identifiesBySsn: boolean;
}

export async function bankFileSettings({ db, vault }: Scope): Promise<StoredBankSettings> {
  const {
    districtId: _,
    id: _id,
    bankId: _bankId,
    offsetAccountNumberSealed: sealed,
    ...settings
  } = await db.bankFileOptions.findFirstOrThrow();
  return { ...settings, offsetAccountNumber: sealed ? vault.unseal(sealed) : "" };
}

export function hashOfSettings({ vault }: Scope, settings: StoredBankSettings): string {
  const values = FIELDS.map((field) => settings[field]);
  // Stored hashes must keep matching, so the choice counts only when it is on.
  return vault.hash(JSON.stringify(settings.identifiesBySsn ? [...values, "ssn"] : values));
}

/** A blank offset account number keeps the stored one, which a form is never given. */
export async function saveBankFileSettings(scope: Scope, typed: BankFileSettings): Promise<void> {
  const { db, vault } = scope;
  const { districtId: _, ...before } = await db.bankFileOptions.findFirstOrThrow();
  const stored = await bankFileSettings(scope);
  const settings = {
    ...typed,
    offsetAccountNumber: typed.offsetAccountNumber || stored.offsetAccountNumber,
  };
  const problems = bankFileSettingProblems(settings);
  if (problems.length > 0) {
    throw new FieldsRefused(
      Object.fromEntries(problems.map(({ field, message }) => [field, message])),
    );
  }
  const { offsetAccountNumber, ...rest } = typed;
  const after = {
    ...rest,
    offsetAccountNumberSealed: offsetAccountNumber
      ? vault.seal(offsetAccountNumber)
      : before.offsetAccountNumberSealed,
  };
  await db.bankFileOptions.updateMany({ data: after });
  scope.audit({ action: "change", subject: "BankFileOptions", subjectId: null, before, after });
}
