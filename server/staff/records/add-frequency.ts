import { z } from "zod";
import { FREQUENCIES, formatFrequency, inOtherYear } from "@/engine/frequency";
import { ONGOING } from "@/engine/payroll/employee/employee-input";
import { Refusal } from "@/engine/refusal";
import { demandFrequency } from "@/server/platform/access/actor";
import { Plan } from "@/server/platform/change-sets/plan";
import { takeTurn } from "@/server/platform/database/locks";
import { newId } from "@/server/platform/database/rows";
import type { Scope } from "@/server/platform/database/scope";
import { found } from "@/server/platform/refusals";
import { savePlan } from "@/server/platform/tables/screen";
import type { TableRow, TableStore } from "@/server/platform/tables/store";
import { NO_GROUP_LIFE } from "@/server/staff/deductions/group-life";
import { bankAccounts } from "./bank-accounts";
import { deductions } from "./deductions";
import { payInfo } from "./pay-info";

export const addFrequencyInput = z.object({
  employeeId: z.uuid(),
  from: z.enum(FREQUENCIES),
  to: z.enum(FREQUENCIES),
});

/**
 * Gives someone a pay record in another frequency, with their pay info and bank accounts. Amounts
 * that are for each paycheck come along only where the paychecks are as many. So does life cover,
 * which would otherwise be taxed twice.
 */
export async function addFrequency(
  scope: Scope,
  given: z.output<typeof addFrequencyInput>,
): Promise<void> {
  const { employeeId, from, to } = given;
  await takeTurn(scope.db, "books");
  const source = found(
    (await payInfo.store.rows(scope, { employeeId, frequency: from }))[0],
    "pay record",
  );
  demandFrequency(scope, to);
  if (await scope.db.payRecord.findFirst({ where: { employeeId, frequency: to } })) {
    throw new Refusal(`They already have a record in ${formatFrequency(to)}.`);
  }
  const isSameCycle = inOtherYear(from) === to;
  const plan = new Plan();
  const apart = isSameCycle ? {} : { w4Extra: "0.00", ...NO_GROUP_LIFE };
  plan.add("PayRecord", payInfo.title, {
    ...source,
    id: newId(),
    frequency: to,
    ...apart,
    asCopied: null,
    copiedFor: null,
  });
  const copy = <Copied extends TableRow>(store: TableStore<Copied>, rows: Copied[]) => {
    for (const row of rows)
      plan.add(store.table, store.title, { ...row, id: newId(), frequency: to });
  };
  const place = { employeeId, frequency: from };
  const accounts = await bankAccounts.store.rows(scope, place);
  copy(
    bankAccounts.store,
    accounts.filter(({ amount }) => isSameCycle || amount === null),
  );
  // A deduction with a count of payments belongs to its own year, and would be taken twice.
  const standing = isSameCycle ? await deductions.store.rows(scope, place) : [];
  copy(
    deductions.store,
    standing.filter((one) => one.remainingPayments === ONGOING && !one.refund),
  );
  await savePlan(scope, plan, [payInfo.store, bankAccounts.store, deductions.store]);
}
