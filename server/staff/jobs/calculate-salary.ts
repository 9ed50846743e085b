import { Decimal } from "decimal.js";
import { z } from "zod";
import { formatMoney } from "@/engine/money";
import { Refusal } from "@/engine/refusal";
import { isSalaried } from "@/engine/staff/codes";
import { typedOrBlank } from "@/server/platform/form-fields";
import { percent } from "@/server/platform/layouts/fields/numbers";
import type { Texts } from "@/server/platform/tables/cells";
import type { Edits } from "@/server/platform/tables/edits";
import { editScreen } from "@/server/platform/tables/screen";
import { formatFigure } from "./job-figures";
import type { JobScreen } from "./job-screen";
import { lookUpSalary, salaryValues } from "./salary-lookup";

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
  await editScreen(screen, edits);
  const { job, person, scope } = screen;
  const share = new Decimal(wanted.applyPercentOfDay ? person.percentOfDay : 100).div(100);
  job.stateMinimumSalary = null;
  job.statePercent = share.eq(1) ? null : share.times(job.percentAssigned).toFixed(2);
  const figures = screen.figures();
  const { stateMinimum } = figures;
  const minimum = stateMinimum
    ? `The state minimum is ${formatMoney(stateMinimum)}, at step ${job.stateStep}.`
    : "There is no state minimum: it needs TRS position 01, 02 or 05, a state step, and the year's schedule.";
  const state = {
    stateMinimumSalary: "",
    statePercent: job.statePercent ? `${Number(job.statePercent)}%` : "",
  };
  if (wanted.stateMinimumOnly) return { job: state, contract: {}, how: [minimum] };

  const { found } = await lookUpSalary(scope, figures, new Decimal(wanted.raise ?? 0).div(100));
  if ("problem" in found) throw new Refusal(found.problem);
  if (!found.annual && (isSalaried(job.payType) || !found.rate)) {
    throw new Refusal("A salary is for the days employed. Choose a calendar, or enter the days.");
  }
  const values = salaryValues(figures, found, share);
  const text = (value: string) => formatFigure(new Decimal(value));
  const parts = [
    `${job.daysEmployed} days`,
    !share.eq(1) && `at ${person.percentOfDay}% of the day`,
    figures.extraDuties.gt(0) && `with ${formatMoney(figures.extraDuties)} of extra duty`,
  ];
  const pay = values.total ?? values.job.estimatedTotal;
  const isShort = stateMinimum && values.total && stateMinimum.gt(values.total);
  return {
    job: {
      ...state,
      ...Object.fromEntries(Object.entries(values.job).map(([key, value]) => [key, text(value)])),
    },
    contract: values.total ? { total: text(values.total) } : {},
    how: [
      `The table gives ${found.how}.`,
      pay ? `${parts.filter(Boolean).join(", ")}: ${formatMoney(pay)}.` : "",
      stateMinimum ? `${minimum}${isShort ? " This salary is below it." : ""}` : "",
    ].filter(Boolean),
  };
}
