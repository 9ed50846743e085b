import type { CalendarDate } from "@/engine/calendar-date";
import { frequencyOf, periodsPerYear } from "@/engine/frequency";
import { schoolYearOf } from "@/engine/school-year";
import { type Row, selectRows } from "@/server/platform/database/rows";
import type { Scope } from "@/server/platform/database/scope";
import { found } from "@/server/platform/refusals";

export type Options = Row<"PayrollOptions">;

export async function loadOptions({ db }: Scope): Promise<Options> {
  return found((await selectRows(db, "PayrollOptions"))[0], "district's options");
}

/** Where the options place a pay date. A posted payroll keeps the year that it was posted in. */
export function schoolYearIn(options: Options, frequency: string, payDate: CalendarDate): number {
  const firstPayDates: Record<number, CalendarDate | null> = {
    26: options.firstBiweeklyPayDate,
    24: options.firstSemimonthlyPayDate,
    12: options.firstMonthlyPayDate,
  };
  return schoolYearOf(payDate, firstPayDates[periodsPerYear(frequencyOf(frequency))] ?? null);
}
