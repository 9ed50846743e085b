import { z } from "zod";
import { lastDigitsOf } from "@/engine/finance/bank-account";
import type { BankFileSettings } from "@/engine/finance/nacha/settings";
import { namesOf } from "@/engine/staff/codes";
import { type Row, selectRows } from "@/server/platform/database/rows";
import type { Scope } from "@/server/platform/database/scope";
import { TIME_ZONES } from "@/server/platform/districts/clock";
import { typed, typedOrBlank } from "@/server/platform/form-fields";
import { digits } from "@/server/platform/layouts/fields/codes";
import { amount } from "@/server/platform/layouts/fields/numbers";
import { found } from "@/server/platform/refusals";
import { bankFileSettings } from "./bank-file-options";

export const payrollOptionsForm = z.object({
  timeZone: z.enum(namesOf(TIME_ZONES)),
  maximumGross: typedOrBlank(amount()).refine(
    (maximum) => maximum !== "0.00",
    "A maximum of zero would pay nobody. Enter more, or leave it blank for no maximum.",
  ),
  clearingFund: typed(digits(3)),
  fiscalYear: typed(digits(1)),
  cashObject: typed(digits(4)).refine(
    (object) => object.startsWith("11"),
    "Cash objects are in the 1100s. Enter the one that payroll is paid from.",
  ),
  districtPaysTrsCare: z.boolean(),
});

async function storedOptions({ db }: Scope): Promise<Row<"PayrollOptions">> {
  return found((await selectRows(db, "PayrollOptions"))[0], "district's options");
}

export async function savePayrollOptions(
  scope: Scope,
  { timeZone, ...options }: z.output<typeof payrollOptionsForm>,
): Promise<void> {
  const { db, district } = scope;
  const before = { ...(await storedOptions(scope)), timeZone: district.timeZone };
  await db.payrollOptions.updateMany({ data: options });
  await db.district.updateMany({ data: { timeZone } });
  const after = { ...(await storedOptions(scope)), timeZone };
  scope.audit({ action: "change", subject: "PayrollOptions", subjectId: null, before, after });
}

/** Marks exactly these funds as federal funds or private grants. */
export async function saveGrantFunds(scope: Scope, codes: string[]): Promise<void> {
  const changed = (await scope.db.fund.findMany()).filter(
    ({ code, trsGrant }) => trsGrant !== codes.includes(code),
  );
  for (const { id, code, trsGrant } of changed) {
    const after = { trsGrant: !trsGrant };
    await scope.db.fund.updateMany({ where: { id }, data: after });
    scope.audit({
      action: "change",
      subject: "Fund",
      subjectId: id,
      before: { code, trsGrant },
      after: { code, ...after },
    });
  }
}

export interface SettingsView {
  options: Row<"PayrollOptions"> & { timeZone: string };
  /** The offset account number is left blank. */
  bankFile: BankFileSettings;
  offsetLastDigits: string;
  funds: { code: string; name: string; trsGrant: boolean }[];
}

export async function viewSettings(scope: Scope): Promise<SettingsView> {
  const bankFile = await bankFileSettings(scope);
  return {
    options: { ...(await storedOptions(scope)), timeZone: scope.district.timeZone },
    bankFile: { ...bankFile, offsetAccountNumber: "" },
    offsetLastDigits: lastDigitsOf(bankFile.offsetAccountNumber),
    funds: await scope.db.fund.findMany({
      select: { code: true, name: true, trsGrant: true },
      orderBy: { code: "asc" },
    }),
  };
}
