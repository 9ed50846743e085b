import { TRS_POSITIONS } from "@/engine/staff/codes";
import { CLEARED_TOO, tick } from "@/server/payroll/mass-updates/input-rules";
import { CHOSEN_JOBS, defineMassUpdate } from "@/server/payroll/mass-updates/mass-update";
import { filledIn } from "@/server/payroll/mass-updates/row-edit";
import { choice, either } from "@/server/platform/layouts/fields/choices";
import { code } from "@/server/platform/layouts/fields/codes";
import { date } from "@/server/platform/layouts/fields/dates";
import { quantity, wholeNumber } from "@/server/platform/layouts/fields/numbers";
import { optional, type ValuesOf } from "@/server/platform/layouts/layout";
import { section } from "@/server/platform/tables/columns";
import { reference } from "@/server/platform/tables/references";
import { type Job, statutoryDays } from "@/server/staff/jobs/job-table";
import { workCalendars } from "@/server/tables/calendars";
import type { AnyPlanner } from "@/server/tools/planner";
import { editJobs } from "./edit-jobs";
import { calendarFollower } from "./follow-calendars";
import { allowsPayoff, KEEPS_TOTALS } from "./job-inputs";

const days = wholeNumber(0, 366);
const CONTRACTS_ONLY = { help: "For jobs with a contract." };
const INSURED_ONLY = { help: "For jobs with a workers' comp code." };

const inputs = {
  ...section("Calendar", {
    calendarId: optional("Calendar", reference(workCalendars)),
    beginDate: optional("Begins", date()),
    endDate: optional("Ends", date()),
    daysEmployed: optional("Days employed", days),
    monthsInContract: optional("Months in contract", wholeNumber(1, 12)),
    localContractDays: optional("Local contract days", days),
    weeklyHours: optional("Scheduled hours a week", quantity(168)),
    followsCalendar: tick(
      "Take dates and days from each job's calendar",
      "Otherwise a new calendar or date leaves the days as they are.",
    ),
    keepsTotals: KEEPS_TOTALS,
  }),
  ...section("Salary table", {
    payGrade: optional("New pay grade", code(3)),
    schedule: optional("Schedule", code(1)),
    maximumDays: optional("Table days", wholeNumber(1, 366)),
    hoursPerDay: optional("Hours a day", quantity(24)),
    incrementsStep: optional("Steps up next year", either("Yes", "No")),
  }),
  ...section("Payments", {
    annualPayments: optional("Annual payments", wholeNumber(1, 99), CONTRACTS_ONLY),
    remainingPayments: optional("Payments left", wholeNumber(0, 99), CONTRACTS_ONLY),
    payoffDate: optional("New payoff date", date()),
    workersCompPayments: optional("Workers' comp payments", wholeNumber(1, 99), INSURED_ONLY),
    workersCompRemaining: optional("Workers' comp payments left", wholeNumber(0, 99), INSURED_ONLY),
  }),
  ...section("State and TRS", {
    trsPosition: optional("TRS position", choice(TRS_POSITIONS)),
    statutoryDays: optional("Statutory minimum days", statutoryDays()),
  }),
  ...section("Clear", {
    clearCalendar: tick("Clear the calendar"),
    clearMonthsInContract: tick("Clear the months in contract"),
    clearLocalContractDays: tick("Clear the local contract days"),
    clearWeeklyHours: tick("Clear the scheduled hours"),
    clearPayGrade: tick("Clear the pay grade"),
    clearSchedule: tick("Clear the schedule"),
    clearMaximumDays: tick("Clear the table days"),
    clearHoursPerDay: tick("Clear the hours a day"),
    clearPayoffDate: tick("Clear the payoff date"),
    clearStatutoryDays: tick("Clear the statutory minimum days"),
  }),
};

type Values = ValuesOf<{ columns: typeof inputs }>;

const CLEARED_BY = [
  ["calendarId", "clearCalendar"],
  ["monthsInContract", "clearMonthsInContract"],
  ["localContractDays", "clearLocalContractDays"],
  ["weeklyHours", "clearWeeklyHours"],
  ["payGrade", "clearPayGrade"],
  ["schedule", "clearSchedule"],
  ["maximumDays", "clearMaximumDays"],
  ["hoursPerDay", "clearHoursPerDay"],
  ["payoffDate", "clearPayoffDate"],
  ["statutoryDays", "clearStatutoryDays"],
] as const;

function jobValues(values: Values): Partial<Job> {
  const { beginDate, endDate, daysEmployed, incrementsStep, trsPosition } = values;
  const job: Partial<Job> = filledIn({
    beginDate,
    endDate,
    daysEmployed,
    incrementsStep,
    trsPosition,
  });
  for (const [key, clear] of CLEARED_BY) {
    if (values[clear] || values[key] !== null) Object.assign(job, { [key]: values[key] });
  }
  if (Number(job.hoursPerDay) === 0) job.hoursPerDay = null;
  return job;
}

export const resetJobs: AnyPlanner = defineMassUpdate({
  name: "reset-jobs",
  title: "Reset jobs and contracts",
  about: "Give jobs the same calendar, dates, grade or payments. A blank field changes nothing.",
  whom: CHOSEN_JOBS,
  inputs,
  *check(values) {
    const { keepsTotals: _permission, incrementsStep, ...asked } = values;
    const isBlank = Object.values(asked).every((value) => value === null || value === false);
    if (isBlank && incrementsStep === null) {
      yield ["calendarId", "Nothing would change. Fill in this, or another field."];
    }
    for (const [key, clear] of CLEARED_BY) {
      if (values[clear] && values[key] !== null) yield [key, CLEARED_TOO];
    }
    if (values.beginDate && values.endDate && values.endDate < values.beginDate) {
      yield ["endDate", "This is before the begin date. Correct one of them."];
    }
  },
  async plan(update, values) {
    if (!(await allowsPayoff(update, values.payoffDate))) return;
    const { annualPayments, remainingPayments, workersCompPayments, workersCompRemaining } = values;
    const contract = filledIn({ annualPayments, remainingPayments });
    const insured = filledIn({ workersCompPayments, workersCompRemaining });
    const entered = jobValues(values);
    const editor = await editJobs(update);
    const follow = values.followsCalendar ? await calendarFollower(update) : null;
    for await (const was of update.each(editor.chosen)) {
      const dates = follow?.(was, entered);
      if (follow && !dates)
        update.warn(editor.label(was), "It has no calendar to take dates from.");
      const job = { ...entered, ...dates, ...(was.workersCompCodeId && insured) };
      await editor.edit(was, { job, contract, keepsTotal: values.keepsTotals });
    }
  },
});
