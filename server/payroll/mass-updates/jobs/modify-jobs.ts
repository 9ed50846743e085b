import { anyOf, paired } from "@/server/payroll/mass-updates/input-rules";
import { CHOSEN_JOBS, defineMassUpdate } from "@/server/payroll/mass-updates/mass-update";
import { date } from "@/server/platform/layouts/fields/dates";
import { wholeNumber } from "@/server/platform/layouts/fields/numbers";
import { optional } from "@/server/platform/layouts/layout";
import { section } from "@/server/platform/tables/columns";
import { type Job, statutoryDays } from "@/server/staff/jobs/job-table";
import type { AnyPlanner } from "@/server/tools/planner";
import { editJobs } from "./edit-jobs";
import { allowsPayoff, KEEPS_TOTALS } from "./job-inputs";

const days = wholeNumber(0, 366);
const months = wholeNumber(1, 12);
const CLEARS = { help: "Blank clears it." };

const ALWAYS_SET = ["beginDate", "endDate", "daysEmployed"] as const;
const CLEARABLE = ["monthsInContract", "statutoryDays", "payoffDate"] as const;
const COLUMNS = [...ALWAYS_SET, ...CLEARABLE] as const;

export const modifyJobs: AnyPlanner = defineMassUpdate({
  name: "modify-jobs",
  title: "Replace contract dates and days",
  about: "Wherever a job has one date or number, put another. Each pair works by itself.",
  aliases: ["modify"],
  whom: CHOSEN_JOBS,
  inputs: {
    ...section("Dates", {
      beginDateFrom: optional("Begins now", date()),
      beginDateTo: optional("Will begin", date()),
      endDateFrom: optional("Ends now", date()),
      endDateTo: optional("Will end", date()),
    }),
    ...section("Length", {
      daysEmployedFrom: optional("Days employed now", days),
      daysEmployedTo: optional("New days employed", days),
      monthsInContractFrom: optional("Months in contract now", months),
      monthsInContractTo: optional("New months in contract", months, CLEARS),
      keepsTotals: KEEPS_TOTALS,
    }),
    ...section("Payoff and state minimum", {
      payoffDateFrom: optional("Payoff date now", date()),
      payoffDateTo: optional("New payoff date", date(), CLEARS),
      statutoryDaysFrom: optional("Statutory minimum days now", statutoryDays()),
      statutoryDaysTo: optional("New statutory minimum days", statutoryDays(), CLEARS),
    }),
  },
  *check(values) {
    for (const key of COLUMNS) {
      const isCleared = CLEARABLE.some((one) => one === key) && values[`${key}To`] === null;
      if (!isCleared) yield* paired(values, `${key}From`, `${key}To`);
    }
    yield* anyOf(values, "beginDateFrom", ...COLUMNS.map((key) => `${key}From` as const));
  },
  async plan(update, values) {
    if (!(await allowsPayoff(update, values.payoffDateTo))) return;
    const editor = await editJobs(update);
    const asked = COLUMNS.filter((key) => values[`${key}From`] !== null);
    for await (const was of update.each(editor.chosen)) {
      const job: Partial<Job> = {};
      const matching = asked.filter((key) => was[key] === values[`${key}From`]);
      for (const key of matching) Object.assign(job, { [key]: values[`${key}To`] });
      if (matching.length === 0) update.count("Jobs that have none of these values");
      else await editor.edit(was, { job, keepsTotal: values.keepsTotals });
    }
  },
});
