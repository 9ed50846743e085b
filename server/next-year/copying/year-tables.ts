import { recordOf } from "@/engine/collections";
import { namesOf } from "@/engine/staff/codes";
import type { TableRow } from "@/server/platform/tables/store";
import type { AnyTable } from "@/server/platform/tables/table";
import { accrualCodes } from "@/server/tables/accruals";
import { workCalendars } from "@/server/tables/calendars";
import {
  annualSalaries,
  extraDutyCodes,
  midpointRanges,
  payRates,
} from "@/server/tables/salary-tables";

/** The tables that each year has its own of. All others are shared by both. */
export const YEAR_TABLES: Record<
  | "annualSalaries"
  | "payRates"
  | "midpointRanges"
  | "extraDutyCodes"
  | "calendars"
  | "accrualCalendars",
  AnyTable
> = {
  annualSalaries,
  payRates,
  midpointRanges,
  extraDutyCodes,
  calendars: workCalendars,
  accrualCalendars: accrualCodes,
};

export type YearTable = keyof typeof YEAR_TABLES;

export function forEachTable<Value>(of: (table: AnyTable) => Value): Record<YearTable, Value> {
  return recordOf(namesOf(YEAR_TABLES), (name) => of(YEAR_TABLES[name]));
}

/** `T1 187 05`, or `01`. */
export function keyIn({ key }: AnyTable, row: TableRow): string {
  return key
    .map((column) => row[column])
    .filter((part) => part !== "")
    .join(" ");
}
