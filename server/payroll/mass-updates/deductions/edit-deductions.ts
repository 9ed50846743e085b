import { indexBy } from "@/engine/collections";
import { cafeteriaProblem } from "@/engine/payroll/deduction-kinds";
import { refusalOf } from "@/server/payroll/mass-updates/row-edit";
import type { Update } from "@/server/payroll/mass-updates/update";
import { newId, type Row } from "@/server/platform/database/rows";
import { found } from "@/server/platform/refusals";
import { deductions, isPercentOfPay, PERCENT_OF_PAY } from "@/server/staff/records/deductions";
import { deductionCodes } from "@/server/tables/deduction-codes";

export type Deduction = Row<"Deduction">;

export interface DeductionEditor {
  /** Every deduction of the chosen people. */
  all: Deduction[];
  withCode(id: string): Deduction[];
  label(deduction: Deduction): string;
  /** Refuses the whole request if this code's kind cannot have these values, and says if it can. */
  allows(codeId: string, entered: Partial<Deduction>): boolean;
  add(employeeId: string, entered: Partial<Deduction>): void;
  /** Whether it was taken, and not left out. */
  change(deduction: Deduction, entered: Partial<Deduction>): boolean;
  remove(deduction: Deduction): void;
}

/** Edits deductions under the rules of the Deductions tab. */
export async function editDeductions(update: Update): Promise<DeductionEditor> {
  const { scope, frequency, plan } = update;
  const codes = indexBy(await deductionCodes.store.rows(scope, {}), ({ id }) => id);
  const codeOf = (id: string) => found(codes.get(id), "deduction code");
  const nameOf = (id: string) => `${codeOf(id).code} ${codeOf(id).description}`;
  const blank = await deductions.store.blank(scope, { frequency });
  const all = await update.rows(deductions);
  const keyOf = (row: Deduction) => `${row.employeeId} ${row.deductionCodeId}`;
  const held = new Set(all.map(keyOf));
  const label = (row: Deduction) => update.label(row.employeeId, nameOf(row.deductionCodeId));

  function put(before: Deduction | undefined, row: Deduction, entered: Partial<Deduction>) {
    const { kind } = codeOf(row.deductionCodeId);
    const isNewCode = row.deductionCodeId !== before?.deductionCodeId;
    if (isNewCode && entered.cafeteria === undefined && cafeteriaProblem(kind, row.cafeteria)) {
      row.cafeteria = !row.cafeteria;
    }
    const cafeteria = cafeteriaProblem(kind, row.cafeteria);
    const hasAmount = Number(entered.amount) > 0 || Number(entered.employerContribution) > 0;
    const why =
      (isNewCode && held.has(keyOf(row)) && `They already have ${nameOf(row.deductionCodeId)}.`) ||
      (cafeteria && `A deduction of ${cafeteria}`) ||
      (hasAmount && isPercentOfPay(kind, row) && PERCENT_OF_PAY) ||
      refusalOf(deductions, row, before);
    if (why) update.leaveOut(before ? label(before) : update.label(row.employeeId), why);
    else update.put(deductions, label(before ?? row), before, row);
    return !why;
  }

  return {
    all,
    label,
    withCode: (id) => all.filter(({ deductionCodeId }) => deductionCodeId === id),
    allows(codeId, { cafeteria }) {
      const problem = cafeteria !== undefined && cafeteriaProblem(codeOf(codeId).kind, cafeteria);
      if (problem) plan.refuse(nameOf(codeId), `A deduction of ${problem}`);
      return !problem;
    },
    add(employeeId, entered) {
      put(undefined, { ...blank, id: newId(), employeeId, ...entered }, entered);
    },
    change: (deduction, entered) => put(deduction, { ...deduction, ...entered }, entered),
    remove: (deduction) => update.put(deductions, label(deduction), deduction, undefined),
  };
}
