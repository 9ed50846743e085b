import { Decimal } from "decimal.js";
import { FREQUENCIES, frequencyOf, isNextYear } from "@/engine/frequency";
import { salaryAtRate } from "@/engine/staff/salary";
import { addRows } from "@/server/demo/add-rows";
import type { Scope } from "@/server/platform/database/scope";
import { found } from "@/server/platform/refusals";

const NEXT_YEARS_RAISE = "1.03";

export const HOURS_A_DAY = "8.00";

/** Grades that rise by the same amount at each step. Those with no days are hourly. */
const SCHEDULES: Record<string, { first: string; rise: string; top: number; days?: number }> = {
  TCH: { first: "54500", rise: "685", top: 25, days: 187 },
  PRN: { first: "88000", rise: "900", top: 20, days: 226 },
  PAR: { first: "16.00", rise: "0.40", top: 15 },
  AUX: { first: "15.00", rise: "0.35", top: 15 },
  SUB: { first: "15.00", rise: "0", top: 0 },
};

const RANGES = [
  { payGrade: "DRV", hoursPerDay: "5.00", minimum: "20.50", midpoint: "23.25", maximum: "26.00" },
  { payGrade: "SUP", hoursPerDay: null, minimum: "800", midpoint: "950", maximum: "1100" },
];

/** An amount of this year as it stands in a frequency. */
export function raised(amount: Decimal.Value, frequency: string): string {
  const factor = isNextYear(frequencyOf(frequency)) ? NEXT_YEARS_RAISE : 1;
  return new Decimal(amount).times(factor).toFixed(2);
}

/** The step for these years of service, in a grade that has steps. */
export function stepFor(payGrade: string | null, years: number): string | null {
  const schedule = SCHEDULES[payGrade ?? ""];
  return schedule ? String(Math.min(years, schedule.top)).padStart(2, "0") : null;
}

function amountAt(payGrade: string | null, years: number, frequency: string): string {
  const { first, rise, top } = found(SCHEDULES[payGrade ?? ""], "pay grade");
  return raised(new Decimal(rise).times(Math.min(years, top)).plus(first), frequency);
}

/** What a grade with steps pays for a full year of these days. */
export function salaryFor(
  payGrade: string | null,
  years: number,
  days: number,
  frequency: string = "6",
): string {
  const amount = amountAt(payGrade, years, frequency);
  if (SCHEDULES[payGrade ?? ""]?.days) return amount;
  return salaryAtRate(new Decimal(amount), new Decimal(HOURS_A_DAY), days).toFixed(2);
}

export async function addSalaryTables(scope: Scope): Promise<void> {
  const steps = FREQUENCIES.flatMap((frequency) =>
    Object.entries(SCHEDULES).flatMap(([payGrade, { top, days }]) =>
      Array.from({ length: top + 1 }, (_, years) => ({
        step: { frequency, payGrade, payStep: stepFor(payGrade, years) ?? "" },
        amount: amountAt(payGrade, years, frequency),
        days,
      })),
    ),
  );
  await addRows(
    scope,
    "AnnualSalary",
    steps.flatMap(({ step, amount, days }) => (days ? { ...step, amount, maximumDays: days } : [])),
  );
  await addRows(
    scope,
    "PayRate",
    steps.flatMap(({ step, amount, days }) =>
      days ? [] : { ...step, rate: amount, hoursPerDay: HOURS_A_DAY },
    ),
  );
  await addRows(
    scope,
    "MidpointRange",
    FREQUENCIES.flatMap((frequency) =>
      RANGES.map(({ minimum, midpoint, maximum, ...range }) => ({
        ...range,
        frequency,
        minimum: raised(minimum, frequency),
        midpoint: raised(midpoint, frequency),
        maximum: raised(maximum, frequency),
      })),
    ),
  );
}
