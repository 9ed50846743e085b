import { type CalendarDate, formatDate, fromUtcMidnight } from "@/engine/calendar-date";
import { formatFrequency } from "@/engine/frequency";
import { Refusal } from "@/engine/refusal";
import type { PayDate, PayRun } from "@/server/platform/database/generated/client";
import type { Scope } from "@/server/platform/database/scope";
import { found } from "@/server/platform/refusals";
import type { TaskRequest } from "@/server/platform/tasks/start-task";

/** A run of paychecks for a pay date, as against one of opening balances. */
export interface Run extends PayRun {
  payDate: PayDate;
}

export async function findRun({ db }: Scope, id: string): Promise<Run> {
  const run = await db.payRun.findFirst({ where: { id }, include: { payDate: true } });
  return { ...found(run, "payroll"), payDate: found(run?.payDate, "payroll") };
}

/** Finds a run, and holds it so that nobody else calculates, posts or discards it meanwhile. */
export async function lockRun(scope: Scope, id: string): Promise<Run> {
  await scope.db.$executeRaw`SELECT FROM "PayRun" WHERE id = ${id}::uuid FOR NO KEY UPDATE`;
  return findRun(scope, id);
}

export function dateOf({ payDate }: Pick<PayDate, "payDate">): CalendarDate {
  return fromUtcMidnight(payDate);
}

/** `the 6 Monthly payroll of 12/18/2026`. */
export function payrollName(payDate: PayDate): string {
  return `the ${formatFrequency(payDate.frequency)} payroll of ${formatDate(dateOf(payDate))}`;
}

/** The day that a run's wages count as paid on. */
export function paidOnOf({
  paidOn,
  payDate,
}: { payDate: Pick<PayDate, "payDate"> } & Partial<Pick<Run, "paidOn">>): CalendarDate {
  return paidOn ? fromUtcMidnight(paidOn) : dateOf(payDate);
}

export function runName({ adjustment, payDate }: Run): string {
  return `${adjustment > 0 ? "an adjustment to " : ""}${payrollName(payDate)}`;
}

export function pageOfRun({ id, adjustment, payDateId }: PayRun): string {
  return adjustment > 0 ? `/adjustments/${id}` : `/payroll/${payDateId}`;
}

export function alreadyPosted(payDate: PayDate): Refusal {
  return new Refusal(
    `Pecan has already posted ${payrollName(payDate)}, and a posted payroll never changes. Choose another pay date.`,
  );
}

/** The fields that each task of a run has in common. */
export function taskFor(run: Run, doing: string): Omit<TaskRequest<never>, "input"> {
  const title = `${doing} ${runName(run)}`;
  return { title, subjectId: run.id, frequencies: [run.frequency] };
}
