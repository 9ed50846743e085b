import { isNextYear } from "@/engine/frequency";
import { formatSchoolYear } from "@/engine/school-year";
import { isNumberedStep, LAST_STEP, nextStep, TOP_STATE_STEP } from "@/engine/staff/increments";
import { tick } from "@/server/payroll/mass-updates/input-rules";
import { CHOSEN_JOBS, defineMassUpdate } from "@/server/payroll/mass-updates/mass-update";
import type { Update } from "@/server/payroll/mass-updates/update";
import { flag } from "@/server/platform/layouts/fields/choices";
import { date } from "@/server/platform/layouts/fields/dates";
import { wholeNumber } from "@/server/platform/layouts/fields/numbers";
import { defaulted, optional, type ValuesOf } from "@/server/platform/layouts/layout";
import { section } from "@/server/platform/tables/columns";
import { schoolYearOfFrequency } from "@/server/staff/jobs/job-figures";
import type { Job } from "@/server/staff/jobs/job-table";
import {
  indexSalaries,
  loadSalaryRows,
  type SalaryTables,
} from "@/server/staff/jobs/load-salary-tables";
import type { AnyPlanner } from "@/server/tools/planner";
import { editJobs, type JobEditor } from "./edit-jobs";

const inputs = {
  ...section("Add one to", {
    payStep: tick("The pay step", "Where both the job and its job code step up."),
    stateStep: tick("The state step"),
    experience: tick("The years in the job", "Extract the service records first."),
  }),
  ...section("Limits", {
    payStepLimit: optional("Highest pay step", wholeNumber(1, LAST_STEP), {
      help: "Blank for no limit.",
    }),
    experienceEmployedBy: optional("Years only if employed by", date(), {
      help: "Rehired, or else hired, on or before this day.",
    }),
    staysInTable: defaulted("Stop at the last step of each salary table", flag(), {
      default: true,
    }),
    limitsStateStep: defaulted(`Stop at state step ${TOP_STATE_STEP}`, flag(), { default: true }),
    again: tick("Increment again what has already been incremented for this school year"),
  }),
};

type Values = ValuesOf<{ columns: typeof inputs }>;

interface Increment {
  name: string;
  /** The column that holds the school year it was last done for. */
  mark: "payStepIncrementYear" | "stateStepIncrementYear" | "experienceIncrementYear";
  values: Partial<Job>;
}

export const incrementSteps: AnyPlanner = defineMassUpdate({
  name: "increment-steps",
  title: "Increment steps and experience",
  about: "Add one to pay steps, state steps or years in the job, once a school year.",
  whom: CHOSEN_JOBS,
  inputs,
  *check({ payStep, stateStep, experience, payStepLimit, experienceEmployedBy }) {
    if (!payStep && !stateStep && !experience) yield ["payStep", "Tick what to increment."];
    if (payStepLimit && !payStep) yield ["payStep", "Tick this, or clear the highest step."];
    if (experienceEmployedBy && !experience) yield ["experience", "Tick this, or clear the date."];
  },
  async plan(update, values) {
    const editor = await editJobs(update);
    const tables = indexSalaries(await loadSalaryRows(update.scope, update.frequency));
    for await (const was of update.each(editor.chosen)) {
      const year = schoolYearOfJob(update, editor, was);
      const job: Partial<Job> = {};
      for (const { name, mark, values: next } of incrementsOf(update, tables, was, values)) {
        const last = was[mark] ?? 0;
        if (last >= year) {
          const done = `Its ${name} was already incremented for ${formatSchoolYear(last)}`;
          const outcome = values.again ? "is incremented again" : "stays as it is";
          update.warn(editor.label(was), `${done}, and ${outcome}.`);
          if (!values.again) continue;
        }
        Object.assign(job, next, { [mark]: Math.max(last, year) });
      }
      if (!(await editor.edit(was, { job })) || !job.payStep) continue;
      update.count("Pay steps that rise, and change no pay until you recalculate salaries");
      if (leavesTable(tables, was, job.payStep)) {
        const remedy = "Add it there before you recalculate salaries.";
        update.warn(editor.label(was), `Its salary table has no step ${job.payStep}. ${remedy}`);
      }
    }
  },
});

function schoolYearOfJob({ frequency }: Update, editor: JobEditor, job: Job): number {
  const ofContract = isNextYear(frequency) ? undefined : editor.contractOf(job)?.schoolYear;
  return ofContract ?? schoolYearOfFrequency(editor.options, frequency);
}

function leavesTable(tables: SalaryTables, job: Job, payStep: string): boolean {
  const table = tables.jobCode(job.jobCodeId)?.salaryTable;
  const has = (step: Job) =>
    table === "annual" ? tables.annual(step).length > 0 : table === "rate" && !!tables.rate(step);
  return has(job) && !has({ ...job, payStep });
}

function* incrementsOf(
  update: Update,
  tables: SalaryTables,
  job: Job,
  asked: Values,
): Iterable<Increment> {
  if (asked.payStep && job.payStep) {
    const payStep = nextStep(job.payStep, asked.payStepLimit ?? LAST_STEP);
    if (!job.incrementsStep || !tables.jobCode(job.jobCodeId)?.incrementsStep) {
      update.count("Pay steps that stay, as the job or its job code does not step up");
    } else if (!isNumberedStep(job.payStep)) {
      update.warn(
        update.label(job.employeeId),
        `Their pay step ${job.payStep} is not a number, and stays.`,
      );
    } else if (
      payStep === job.payStep ||
      (asked.staysInTable && leavesTable(tables, job, payStep))
    ) {
      update.count("Pay steps that stay at the limit, or at the end of their table");
    } else yield { name: "pay step", mark: "payStepIncrementYear", values: { payStep } };
  }
  if (asked.stateStep && job.stateStep) {
    const stateStep = nextStep(job.stateStep, asked.limitsStateStep ? TOP_STATE_STEP : LAST_STEP);
    if (stateStep === job.stateStep) update.count("State steps that stay at the limit");
    else yield { name: "state step", mark: "stateStepIncrementYear", values: { stateStep } };
  }
  if (asked.experience) {
    const { rehireDate, hireDate } = update.person(job.employeeId);
    const [started, by] = [rehireDate ?? hireDate, asked.experienceEmployedBy];
    const yearsInJob = Math.min((job.yearsInJob ?? 0) + 1, LAST_STEP);
    if (by && (!started || started > by)) {
      update.count("Jobs that gain no experience, as the hire date is later or missing");
    } else yield { name: "experience", mark: "experienceIncrementYear", values: { yearsInJob } };
  }
}
