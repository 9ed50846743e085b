import { Decimal } from "decimal.js";
import { z } from "zod";
import { formatMoney } from "@/engine/money";
import { Refusal } from "@/engine/refusal";
import { isSalaried } from "@/engine/staff/codes";
import { salaryADay } from "@/engine/staff/salary";
import { decimalOrNull } from "@/server/payroll/run/load-payroll";
import { typedOrBlank } from "@/server/platform/form-fields";
import { percent } from "@/server/platform/layouts/fields/numbers";
import type { Texts } from "@/server/platform/tables/cells";
import type { Edits } from "@/server/platform/tables/edits";
import { editScreen } from "@/server/platform/tables/screen";
import { SALARY_FROM_A_POSITION } from "@/server/positions/governing";
import { loadOptions } from "@/server/tables/options";
import { hasEveryWeekday } from "./fill-job";
import type { JobFigures } from "./job-figures";
import { formatFigure } from "./job-figures";
import type { JobScreen } from "./job-screen";
import { type SalaryTables, salaryTablesOf } from "./load-salary-tables";
import { type Lack, type Salary, salaryIn, salaryValues } from "./salary-lookup";

export const calculationInput = z.object({
  stateMinimumOnly: z.boolean(),
  applyPercentOfDay: z.boolean(),
  /** A percent of the midpoint. */
  raise: typedOrBlank(percent(3)),
});

/** Cells to type into the form, which is then saved like any other edit. */
export interface Calculation {
  job: Texts;
  contract: Texts;
  how: string[];
}

export async function calculateSalary(
  screen: JobScreen,
  edits: Edits,
  wanted: z.output<typeof calculationInput>,
): Promise<Calculation> {
  const stored = screen.figures().terms;
  await editScreen({ sheets: screen.sheets, fill: screen.fillTerms }, edits);
  refuseUnread(screen);
  const { job, person, scope } = screen;
  const share = new Decimal(wanted.applyPercentOfDay ? person.percentOfDay : 100).div(100);
  if (share.isZero()) throw new Refusal("Their percent of day is 0. Correct it on Employment.");
  const state = stateMinimum(screen, share.lt(1));
  if (wanted.stateMinimumOnly) return { job: state.cells, contract: {}, how: [state.how] };
  if ((await loadOptions(scope)).usesPositions) throw new Refusal(SALARY_FROM_A_POSITION);

  const figures = screen.figures();
  const { terms } = figures;
  // A total goes with the days that it was saved for, and is already for their share of the day.
  const isSaved = stored.total && terms.total?.eq(stored.total);
  const salary = (isSaved && salaryADay(stored)) || salaryADay(terms);
  const tables = await salaryTablesOf(scope, job);
  const found = salaryAfter(tables, figures, { salary, share, raise: wanted.raise });
  if ("problem" in found) throw new Refusal(found.problem);
  const { job: values, total } = salaryValues(figures, found, share);
  const text = (value: string | null) => formatFigure(decimalOrNull(value));
  const cells = Object.entries(values).map(([key, value]) => [key, text(value)]);
  const pay = total ?? values.estimatedTotal;
  const parts = [
    `${job.daysEmployed} days${hasEveryWeekday(job) ? " (every weekday, holidays too)" : ""}`,
    !share.eq(1) && `at ${person.percentOfDay}% of the day`,
    total && terms.extraDuties.gt(0) && `with ${formatMoney(terms.extraDuties)} of extra duty`,
  ];
  return {
    job: { ...state.cells, ...Object.fromEntries(cells) },
    contract: total ? { total: text(total) } : {},
    how: [
      `The table gives ${found.how}.`,
      pay ? `${parts.filter(Boolean).join(", ")}: ${formatMoney(pay)}.` : "",
      figures.stateMinimum ? state.how : "",
      total && figures.stateMinimum?.gt(total) ? "This salary is below it." : "",
    ].filter(Boolean),
  };
}

interface Asked {
  /** What the contract pays for a day now, if it has a total. */
  salary: Decimal | null;
  /** Of a whole day. */
  share: Decimal;
  /** A percent of the midpoint. */
  raise: string | null | undefined;
}

/** What the tables give a job that may already have pay, which places it in a range. */
export function salaryAfter(
  tables: SalaryTables,
  figures: JobFigures,
  { salary, share, raise }: Asked,
): Salary | Lack {
  const { found } = salaryIn(tables, figures, {
    dailyPay: salary?.div(share) ?? figures.rates.dailyRate,
    raise: new Decimal(raise ?? 0).div(100),
  });
  if ("problem" in found || found.annual) return found;
  if (found.rate && !isSalaried(figures.job.payType)) return found;
  const problem = "A salary is for the days employed. Choose a calendar, or enter the days.";
  return { column: "daysEmployed", problem };
}

/** A cell that cannot be read keeps its old value, which would give the old salary. */
function refuseUnread({ sheets, job, distributions }: JobScreen): void {
  for (const { table, faults } of sheets.filter((sheet) => sheet !== distributions)) {
    for (const { column, message } of faults) {
      throw new Refusal(`${table.columns[column]?.header ?? table.title}: ${message}`);
    }
  }
  if (!job.payType) throw new Refusal("A salary goes by the pay type. Choose one.");
  if (!Number(job.percentAssigned)) throw new Refusal("The percent assigned is missing. Enter it.");
}

/** Puts the job back on the state's schedule. A typed minimum stays where the schedule has none. */
export function stateMinimum(
  { job, person, figures }: Pick<JobScreen, "job" | "person" | "figures">,
  appliesPercentOfDay: boolean,
): { cells: Texts; how: string } {
  const ofDay = Decimal.mul(job.percentAssigned, person.percentOfDay).div(100).toFixed(2);
  if (appliesPercentOfDay) job.statePercent = ofDay;
  else if (job.statePercent === ofDay) job.statePercent = null;
  const statePercent = job.statePercent ? `${Number(job.statePercent)}%` : "";
  job.stateMinimumSalary = null;
  const minimum = figures().stateMinimum;
  if (!minimum) {
    const how =
      "The state's schedule gives no minimum. It needs TRS position 01, 02 or 05, a state step, and the year's figures.";
    return { cells: {}, how };
  }
  return {
    cells: { stateMinimumSalary: "", statePercent },
    how: `The state minimum is ${formatMoney(minimum)}, at step ${job.stateStep}${statePercent && ` and ${statePercent}`}.`,
  };
}
