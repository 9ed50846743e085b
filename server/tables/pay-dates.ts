import { z } from "zod";
import {
  addMonths,
  type CalendarDate,
  type CalendarMonth,
  daysBetween,
  formatDate,
  fromUtcMidnight,
  monthOf,
  toUtcMidnight,
} from "@/engine/calendar-date";
import { FREQUENCIES, type Frequency, formatFrequency } from "@/engine/frequency";
import { Refusal } from "@/engine/refusal";
import { demandFrequency } from "@/server/platform/access/actor";
import { newId } from "@/server/platform/database/rows";
import type { Scope } from "@/server/platform/database/scope";
import { typed, typedOrBlank } from "@/server/platform/form-fields";
import { date, month } from "@/server/platform/layouts/fields/dates";
import { FieldsRefused, found } from "@/server/platform/refusals";

export interface NewPayDate {
  frequency: Frequency;
  payDate: CalendarDate;
  periodBegin: CalendarDate;
  periodEnd: CalendarDate;
  /** The pay date's own month, unless given. */
  trsMonth: CalendarMonth | null;
}

export const payDateForm = z.object({
  frequency: z.enum(FREQUENCIES),
  payDate: typed(date()),
  periodBegin: typed(date()),
  periodEnd: typed(date()),
  trsMonth: typedOrBlank(month()),
});

/** A period this far from its pay date is a mistyped year. */
const FURTHEST_DAYS = 92;

export async function addPayDate(scope: Scope, given: NewPayDate): Promise<{ id: string }> {
  const { frequency, payDate, periodBegin, periodEnd } = given;
  demandFrequency(scope, frequency);
  const trsMonth = given.trsMonth ?? monthOf(payDate);
  const problems: Record<string, string> = {};
  for (const field of ["periodBegin", "periodEnd"] as const) {
    if (Math.abs(daysBetween(given[field], payDate)) <= FURTHEST_DAYS) continue;
    problems[field] =
      `${formatDate(given[field])} is over three months from the pay date. Check the year.`;
  }
  if (periodEnd < periodBegin) {
    problems.periodEnd = "The period ends before it begins. Correct one of its dates.";
  }
  if (trsMonth < addMonths(monthOf(payDate), -1) || trsMonth > addMonths(monthOf(payDate), 1)) {
    problems.trsMonth =
      "The TRS month must be the pay date's month, or the one before or after it.";
  }
  if (Object.keys(problems).length > 0) throw new FieldsRefused(problems);

  const id = newId();
  const { count } = await scope.db.payDate.createMany({
    data: {
      id,
      frequency,
      trsMonth,
      payDate: toUtcMidnight(payDate),
      periodBegin: toUtcMidnight(periodBegin),
      periodEnd: toUtcMidnight(periodEnd),
    },
    skipDuplicates: true,
  });
  if (count === 0) {
    throw new FieldsRefused({
      payDate: `${formatDate(payDate)} is already a pay date of ${formatFrequency(frequency)}. Choose another.`,
    });
  }
  const after = { ...given, trsMonth };
  scope.audit({ action: "add", subject: "PayDate", subjectId: id, frequency, after });
  return { id };
}

export async function removePayDate(scope: Scope, id: string): Promise<void> {
  const { db } = scope;
  const { frequency, payDate } = found(await db.payDate.findFirst({ where: { id } }), "pay date");
  if (await db.payRun.findFirst({ where: { payDateId: id } })) {
    throw new Refusal("This pay date has a payroll. If it is a draft, discard it first.");
  }
  await db.payDate.deleteMany({ where: { id } });
  const before = { payDate: fromUtcMidnight(payDate) };
  scope.audit({ action: "remove", subject: "PayDate", subjectId: id, frequency, before });
}

export async function findPayDateId(
  { db }: Scope,
  frequency: Frequency,
  payDate: CalendarDate,
): Promise<string | undefined> {
  return (await db.payDate.findFirst({ where: { frequency, payDate: toUtcMidnight(payDate) } }))
    ?.id;
}
