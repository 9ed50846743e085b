import { Decimal } from "decimal.js";
import { formatExactMoney, formatMoney, toCents, ZERO } from "@/engine/money";
import { isSalaried } from "@/engine/staff/codes";
import { annualSalary, rateInRange, salaryAtRate, toRate } from "@/engine/staff/salary";
import { decimalOrNull } from "@/server/payroll/run/load-payroll";
import type { Scope } from "@/server/platform/database/scope";
import { LARGEST_AMOUNT } from "@/server/platform/layouts/fields/numbers";
import { SALARY_TABLES } from "@/server/tables/personnel-codes";
import type { JobFigures } from "./job-figures";
import { type SalaryTables, salaryTablesOf } from "./load-salary-tables";

/** What a job's salary table gives it. */
export interface Salary {
  /** For the days employed. Null while those are not known. */
  annual: Decimal | null;
  /** A whole year at the table's own figure: for a range, at its midpoint. */
  baseAnnual: Decimal | null;
  /** For an hour where there are hours, and otherwise for a day. An annual table has none. */
  rate: Decimal | null;
  hoursPerDay: Decimal | null;
  how: string;
}

/** Why there is no salary, and the job's column to mend. */
export interface Lack {
  column: string;
  problem: string;
}

/** What places someone in a range, which has no steps. */
interface Standing {
  /** What a whole day pays them now. */
  dailyPay: Decimal | null;
  /** As a share of the midpoint. */
  raise: Decimal;
}

interface LookedUp {
  /** The name of the job code's table, if it has one. */
  concept: string;
  found: Salary | Lack;
}

export async function lookUpSalary(scope: Scope, figures: JobFigures): Promise<LookedUp> {
  return salaryIn(await salaryTablesOf(scope, figures.job), figures);
}

export function salaryIn(
  tables: SalaryTables,
  figures: JobFigures,
  standing: Standing = { dailyPay: figures.rates.dailyRate, raise: ZERO },
): LookedUp {
  const { jobCodeId, payGrade, payStep } = figures.job;
  const jobCode = tables.jobCode(jobCodeId);
  const table = jobCode?.salaryTable;
  const concept = table ? SALARY_TABLES[table] : "";
  const lack = (column: string, problem: string) => ({ concept, found: { column, problem } });
  if (!jobCode) return lack("jobCodeId", "The salary table goes by the job code. Choose one.");
  if (!table) {
    return lack(
      "jobCodeId",
      "This job code has no salary table. Give it one in Job codes, or type the pay.",
    );
  }
  if (!payGrade) return lack("payGrade", "The salary table needs a pay grade. Enter it.");
  if (!payStep && table !== "midpoint")
    return lack("payStep", "The salary table needs a pay step. Enter it.");

  const from = { annual: fromAnnual, rate: fromRates, midpoint: fromRange }[table];
  const found = from(tables, figures, standing);
  if (!found) {
    return lack(
      "payGrade",
      `The ${concept.toLowerCase()} table of this frequency has no such row. Check the grade, step, schedule and days, or add it there.`,
    );
  }
  if ("annual" in found && found.annual?.plus(figures.terms.extraDuties).gt(LARGEST_AMOUNT)) {
    return lack("payGrade", `The table gives ${found.how}, which is too much. Correct it there.`);
  }
  if ("annual" in found && figures.job.payType === "hourly" && !found.hoursPerDay) {
    return lack(
      "payGrade",
      `The table gives ${found.how}, and no hourly rate. Choose a grade that has hours, or type the rate.`,
    );
  }
  return { concept, found };
}

function fromAnnual(tables: SalaryTables, { job }: JobFigures): Salary | Lack | null {
  const { maximumDays, daysEmployed: days } = job;
  const rows = tables.annual(job).filter((one) => !maximumDays || one.maximumDays === maximumDays);
  const row = rows.length > 1 ? rows.find((one) => one.maximumDays === days) : rows[0];
  if (!row && rows.length > 1) {
    const lengths = rows.map((one) => one.maximumDays).join(" and ");
    return {
      column: "maximumDays",
      problem: `This step has salaries for ${lengths} days. Enter which is meant.`,
    };
  }
  if (!row) return null;
  const amount = new Decimal(row.amount);
  const annual = days ? annualSalary(amount, row.maximumDays, days) : null;
  const how = `${formatMoney(amount)} for ${row.maximumDays} days, at ${formatExactMoney(toRate(amount.div(row.maximumDays)))} a day`;
  return { annual, baseAnnual: amount, rate: null, hoursPerDay: null, how };
}

function atRate(
  { job }: JobFigures,
  rate: Decimal,
  base: Decimal,
  tableHours: Decimal | null,
): Salary {
  const hoursPerDay = tableHours && (decimalOrNull(job.hoursPerDay) ?? tableHours);
  const year = (one: Decimal) =>
    job.daysEmployed ? salaryAtRate(one, hoursPerDay, job.daysEmployed) : null;
  const own =
    tableHours && !hoursPerDay?.eq(tableHours) ? ` (the job's, not its ${tableHours})` : "";
  const per = hoursPerDay ? `an hour, ${hoursPerDay} hours a day${own}` : "a day";
  const how = `${formatExactMoney(toRate(rate))} ${per}`;
  return { annual: year(rate), baseAnnual: year(base), rate, hoursPerDay, how };
}

function fromRates(tables: SalaryTables, figures: JobFigures): Salary | null {
  const row = tables.rate(figures.job);
  if (!row) return null;
  const rate = new Decimal(row.rate);
  return atRate(figures, rate, rate, decimalOrNull(row.hoursPerDay));
}

function fromRange(
  tables: SalaryTables,
  figures: JobFigures,
  { dailyPay, raise }: Standing,
): Salary | null {
  const row = tables.midpoint(figures.job);
  if (!row) return null;
  const range = {
    minimum: new Decimal(row.minimum),
    midpoint: new Decimal(row.midpoint),
    maximum: new Decimal(row.maximum),
  };
  const hours = decimalOrNull(row.hoursPerDay);
  const current = hours ? hourlyPay(figures, dailyPay, hours) : dailyPay;
  const salary = atRate(figures, rateInRange(range, current, raise), range.midpoint, hours);
  return {
    ...salary,
    how: `${salary.how}, in the range ${formatExactMoney(range.minimum)} to ${formatExactMoney(range.maximum)}`,
  };
}

/** It is rounded where the job will keep it as its hourly rate. */
function hourlyPay(
  { job }: JobFigures,
  dailyPay: Decimal | null,
  tableHours: Decimal,
): Decimal | null {
  if (job.hourlyRate) return new Decimal(job.hourlyRate);
  const rate = dailyPay?.div(job.hoursPerDay ?? tableHours) ?? null;
  return rate && job.payType !== "exempt" ? toRate(rate) : rate;
}

export const PAY_COLUMNS = ["hoursPerDay", "hourlyRate", "dailyRate", "estimatedTotal"] as const;
type PayColumn = (typeof PAY_COLUMNS)[number];

/** The job's columns that a salary fills in or clears, and the contract's total, as they are stored. */
export function salaryValues(
  { job, terms }: JobFigures,
  { annual, rate, hoursPerDay }: Salary,
  share: Decimal.Value = 1,
): { job: Partial<Record<PayColumn, string | null>>; total: string | null } {
  const pay = annual && toCents(annual.times(share));
  const byTheHour = rate &&
    hoursPerDay && {
      hoursPerDay: hoursPerDay.toFixed(2),
      ...(job.payType !== "exempt" && { hourlyRate: rate.toFixed(3) }),
    };
  if (isSalaried(job.payType)) {
    return { job: { ...byTheHour }, total: pay?.plus(terms.extraDuties).toFixed(2) ?? null };
  }
  // An hourly rate left in place would give another daily rate.
  const rates = byTheHour ?? (rate && { hourlyRate: null, dailyRate: rate.toFixed(3) });
  return { job: { ...rates, ...(pay && { estimatedTotal: pay.toFixed(2) }) }, total: null };
}
