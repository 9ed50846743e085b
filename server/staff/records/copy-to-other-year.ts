import { z } from "zod";
import { FREQUENCIES, type Frequency, frequencyOf, inOtherYear } from "@/engine/frequency";
import { Plan } from "@/server/platform/change-sets/plan";
import { takeTurn } from "@/server/platform/database/locks";
import { newId } from "@/server/platform/database/rows";
import type { Scope } from "@/server/platform/database/scope";
import type { Place } from "@/server/platform/place";
import { found } from "@/server/platform/refusals";
import { type Screen, savePlan } from "@/server/platform/tables/screen";
import type { TableRow, TableStore } from "@/server/platform/tables/store";
import { bankAccounts } from "./bank-accounts";
import { deductions } from "./deductions";
import { payInfo, W4_ENTRIES } from "./pay-info";

const W4 = [...W4_ENTRIES, "w4ExemptYear"] as const;
const FSP = ["healthInsurance", "fspCode"] as const;

/** What to copy from this frequency. Only the deductions named go, as next year's may differ. */
export const copyInput = z.object({
  employeeId: z.uuid(),
  frequency: z.enum(FREQUENCIES),
  w4: z.boolean().default(false),
  fsp: z.boolean().default(false),
  bankAccounts: z.boolean().default(false),
  deductionCodeIds: z.array(z.uuid()).max(1000).default([]),
});

export type Copy = z.output<typeof copyInput>;

/** What a save has changed that the other year's record could have too, if there is such a record. */
export async function copyAfter(
  { db }: Scope,
  { sheets }: Screen,
  { employeeId, frequency: from }: Place,
): Promise<Copy | null> {
  if (!employeeId || !from) return null;
  const changed = (name: string, columns?: readonly string[]): TableRow[] => {
    const sheet = sheets.find(({ table }) => table.name === name);
    const edited =
      sheet?.edited.filter(
        (row) => columns?.some((key) => row[key] !== sheet.before(row)?.[key]) ?? true,
      ) ?? [];
    return [
      ...edited,
      ...edited.flatMap((row) => sheet?.before(row) ?? []),
      ...(sheet?.removed ?? []),
    ];
  };
  const frequency = frequencyOf(from);
  const copy = {
    w4: changed(payInfo.name, W4).length > 0,
    fsp: changed(payInfo.name, FSP).length > 0,
    bankAccounts: changed(bankAccounts.name).length > 0,
    deductionCodeIds: [...new Set(changed(deductions.name).map((row) => `${row.deductionCodeId}`))],
  };
  if (!(copy.w4 || copy.fsp || copy.bankAccounts || copy.deductionCodeIds.length > 0)) return null;
  const other = await db.payRecord.findFirst({
    where: { employeeId, frequency: inOtherYear(frequency) },
  });
  return other && { employeeId, frequency, ...copy };
}

export async function copyToOtherYear(scope: Scope, copy: Copy): Promise<void> {
  await takeTurn(scope.db, "books");
  const { employeeId, frequency } = copy;
  const to = inOtherYear(frequency);
  const recordIn = async (one: Frequency) =>
    found((await payInfo.store.rows(scope, { employeeId, frequency: one }))[0], "pay record");
  const [source, target] = [await recordIn(frequency), await recordIn(to)];
  const plan = new Plan();
  const columns = [...(copy.w4 ? W4 : []), ...(copy.fsp ? FSP : [])];
  plan.put("PayRecord", payInfo.title, target, {
    ...target,
    ...Object.fromEntries(columns.map((key) => [key, source[key]])),
  });

  const between = { scope, plan, employeeId, from: frequency, to };
  if (copy.bankAccounts)
    await mirror(
      between,
      bankAccounts.store,
      (row) => `${row.bankId} ${row.type} ${row.numberHash} ${row.amount === null}`,
    );
  await mirror(between, deductions.store, ({ deductionCodeId: id }) =>
    copy.deductionCodeIds.includes(id) ? id : null,
  );
  await savePlan(scope, plan, [payInfo.store, bankAccounts.store, deductions.store]);
}

interface Between {
  scope: Scope;
  plan: Plan;
  employeeId: string;
  from: Frequency;
  to: Frequency;
}

/** Makes the rows of one frequency those of another. A row with no key is left alone. */
export async function mirror<Row extends TableRow>(
  { scope, plan, employeeId, from, to }: Between,
  store: TableStore<Row>,
  keyOf: (row: Row) => string | null,
): Promise<void> {
  const rowsIn = async (frequency: Frequency) =>
    (await store.rows(scope, { employeeId, frequency })).filter((row) => keyOf(row) !== null);
  const unmatched = new Map((await rowsIn(to)).map((row) => [keyOf(row), row]));
  for (const row of await rowsIn(from)) {
    const twin = unmatched.get(keyOf(row));
    unmatched.delete(keyOf(row));
    const copied = { ...row, id: twin?.id ?? newId(), frequency: to };
    if (twin) plan.change(store.table, store.title, twin, copied);
    else plan.add(store.table, store.title, copied);
  }
  for (const row of unmatched.values()) plan.remove(store.table, store.title, row);
}
