import { Decimal } from "decimal.js";
import { formatExactMoney, formatMoney, toCents } from "@/engine/money";
import { isSalaried } from "@/engine/staff/codes";
import { annualSalary, rateInRange, salaryAtRate, toRate } from "@/engine/staff/salary";
import { decimalOrNull } from "@/server/payroll/run/load-payroll";
import type { Scope } from "@/server/platform/database/scope";
import type { Texts } from "@/server/platform/tables/cells";
import { SALARY_TABLES } from "@/server/tables/personnel-codes";
import type { JobFigures } from "./job-figures";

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

export interface Lookup {
  /** The table's name, if the job code has one. */
  concept: string;
  /** Or the column to mend, and why there is no salary. */
  found: Salary | { column: string; problem: string };
}

const decimal = (value: { toString(): string }) => new Decimal(value.toString());
const hoursOf = (row: { hoursPerDay: object | null }) =>
  row.hoursPerDay && decimal(row.hoursPerDay);

export async function lookUpSalary(
  scope: Scope,
  figures: JobFigures,
  raise: Decimal,
): Promise<Lookup> {
  const { jobCodeId, payGrade, payStep } = figures.job;
  const jobCode = jobCodeId ? await scope.db.jobCode.findFirst({ where: { id: jobCodeId } }) : null;
  const table = jobCode?.salaryTable;
  if (!table) {
    const problem = "This job code has no salary table. Give it one in Job codes, or type the pay.";
    return { concept: "", found: { column: "jobCodeId", problem } };
  }
  const concept = SALARY_TABLES[table];
  const wanted = table === "midpoint" ? "a pay grade" : "a pay grade and step";
  if (!payGrade || (!payStep && table !== "midpoint")) {
    return {
      concept,
      found: {
        column: payGrade ? "payStep" : "payGrade",
        problem: `The salary table needs ${wanted}. Enter it.`,
      },
    };
  }
  const found = await { annual: fromAnnual, rate: fromRates, midpoint: fromRange }[table](
    scope,
    figures,
    raise,
  );
  const problem = `The ${concept.toLowerCase()} table of this frequency has no such row. Check the grade, step, schedule and days, or add it there.`;
  return { concept, found: found ?? { column: "payGrade", problem } };
}

function stepOf({ job: { frequency, payGrade, payStep, schedule } }: JobFigures) {
  return { frequency, payGrade: payGrade ?? "", payStep: payStep ?? "", schedule: schedule ?? "" };
}

async function fromAnnual({ db }: Scope, figures: JobFigures): Promise<Lookup["found"] | null> {
  const { maximumDays, daysEmployed: days } = figures.job;
  const rows = await db.annualSalary.findMany({
    where: { ...stepOf(figures), ...(maximumDays && { maximumDays }) },
  });
  const row = rows.length > 1 ? rows.find((one) => one.maximumDays === days) : rows[0];
  if (!row && rows.length > 1) {
    const lengths = rows
      .map((one) => one.maximumDays)
      .sort()
      .join(" and ");
    return {
      column: "maximumDays",
      problem: `This step has salaries for ${lengths} days. Enter which is meant.`,
    };
  }
  if (!row) return null;
  const amount = decimal(row.amount);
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
  const how = `${formatExactMoney(rate)} ${hoursPerDay ? `an hour, ${hoursPerDay} hours a day` : "a day"}`;
  return { annual: year(rate), baseAnnual: year(base), rate, hoursPerDay, how };
}

async function fromRates({ db }: Scope, figures: JobFigures): Promise<Salary | null> {
  const row = await db.payRate.findFirst({ where: stepOf(figures) });
  return row && atRate(figures, decimal(row.rate), decimal(row.rate), hoursOf(row));
}

async function fromRange(
  { db }: Scope,
  figures: JobFigures,
  raise: Decimal,
): Promise<Salary | null> {
  const { frequency, payGrade } = stepOf(figures);
  const row = await db.midpointRange.findFirst({ where: { frequency, payGrade } });
  if (!row) return null;
  const range = {
    minimum: decimal(row.minimum),
    midpoint: decimal(row.midpoint),
    maximum: decimal(row.maximum),
  };
  const hours = hoursOf(row);
  const current = currentRate(figures, hours);
  const salary = atRate(figures, rateInRange(range, current, raise), range.midpoint, hours);
  return {
    ...salary,
    how: `${salary.how}, in the range ${formatExactMoney(range.minimum)} to ${formatExactMoney(range.maximum)}`,
  };
}

/** A range has no steps, so someone's place in it is the rate that they have. */
function currentRate({ job, rates }: JobFigures, tableHours: Decimal | null): Decimal | null {
  if (!tableHours) return rates.dailyRate;
  return (
    decimalOrNull(job.hourlyRate) ?? rates.dailyRate?.div(job.hoursPerDay ?? tableHours) ?? null
  );
}

/** The job's and the contract's columns that a salary fills in, as they are stored. */
export function salaryValues(
  { job, extraDuties }: JobFigures,
  salary: Salary,
  share: Decimal,
): { job: Texts; total: string | null } {
  const { annual, rate, hoursPerDay } = salary;
  const pay = annual && toCents(annual.times(share));
  const isDaily = rate && !hoursPerDay && !isSalaried(job.payType);
  return {
    job: {
      ...(rate && hoursPerDay && { hoursPerDay: hoursPerDay.toFixed(2) }),
      ...(rate && hoursPerDay && job.payType !== "exempt" && { hourlyRate: rate.toFixed(3) }),
      ...(isDaily && { dailyRate: rate.toFixed(3) }),
      ...(pay && !isSalaried(job.payType) && { estimatedTotal: pay.toFixed(2) }),
    },
    total: pay && isSalaried(job.payType) ? pay.plus(extraDuties).toFixed(2) : null,
  };
}
