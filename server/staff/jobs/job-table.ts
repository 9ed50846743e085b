import { monthNumberOf } from "@/engine/calendar-date";
import { PAY_TYPES, TRS_POSITIONS } from "@/engine/staff/codes";
import { RETIREE_EXCEPTIONS } from "@/engine/staff/employment-codes";
import type { Row } from "@/server/platform/database/rows";
import { choice, flag } from "@/server/platform/layouts/fields/choices";
import { code, digits } from "@/server/platform/layouts/fields/codes";
import { date } from "@/server/platform/layouts/fields/dates";
import { defineField, type Field, shownAs } from "@/server/platform/layouts/fields/field";
import {
  amount,
  percent,
  quantity,
  rate,
  wholeNumber,
} from "@/server/platform/layouts/fields/numbers";
import { optional, required } from "@/server/platform/layouts/layout";
import { inOrder, section, shown } from "@/server/platform/tables/columns";
import { reference } from "@/server/platform/tables/references";
import { model } from "@/server/platform/tables/store";
import { defineTable, type Table } from "@/server/platform/tables/table";
import { JOB } from "@/server/staff/records/kinds";
import { accrualCodes } from "@/server/tables/accruals";
import { workCalendars } from "@/server/tables/calendars";
import { campuses, eeocCodes, jobCodes } from "@/server/tables/personnel-codes";
import { workersCompCodes } from "@/server/tables/rates";

export type Job = Row<"Job">;

/** What the state's minimum is figured on for a teacher, librarian, counselor or nurse. */
const TEACHER_DAYS = 187;

export function statutoryDays(): Field<number> {
  const choices = ["0", `${TEACHER_DAYS}`, "202", "207", "220", "226"];
  const field = defineField<number>(choices.join(", "), (text) =>
    choices.includes(`${Number(text)}`)
      ? { value: Number(text) }
      : { problem: `is not one of ${choices.join(", ")}. Choose one.` },
  );
  return shownAs(field, { kind: "choice", size: 3, choices });
}

export function hasTeachersMinimum({ trsPosition }: Job): boolean {
  return trsPosition === "teacher" || trsPosition === "nurseOrCounselor";
}

const days = wholeNumber(0, 366);

export const jobs: Table<Job> = defineTable({
  ...JOB,
  name: "job",
  title: "Job",
  noun: "job",
  about: "One of someone's jobs.",
  store: model("Job", { fresh: { primary: false, percentAssigned: "100.00" } }),
  key: [],
  describedBy: ["jobCodeId"],
  columns: {
    ...section("Job", {
      jobCodeId: required("Job code", reference(jobCodes)),
      payType: required("Pay type", choice(PAY_TYPES)),
      campusId: required("Primary campus", reference(campuses)),
      percentAssigned: required("Percent assigned", percent(2)),
      department: optional("Department", code(1)),
      eeocCodeId: optional("EEOC code", reference(eeocCodes)),
      yearsInJob: optional("Years in this job", wholeNumber(0, 99)),
      primary: optional("Primary job", flag()),
    }),
    ...section("Calendar", {
      calendarId: optional("Calendar", reference(workCalendars)),
      beginDate: required("Begins", date()),
      endDate: required("Ends", date()),
      daysEmployed: optional("Days employed", days, { help: "Clear it to count them again." }),
      monthsInContract: optional("Months in contract", wholeNumber(1, 12)),
      localContractDays: optional("Local contract days", days),
      daysOff: optional("Days off", days),
      weeklyHours: optional("Scheduled hours a week", quantity(168)),
      excludeDaysForTea: optional("Exclude days for TEA", flag(), {
        help: "For a second job on the same days.",
      }),
    }),
    ...section("Salary table", {
      payGrade: optional("Pay grade", code(3)),
      payStep: optional("Pay step", code(2)),
      schedule: optional("Schedule", code(1)),
      maximumDays: optional("Table days", wholeNumber(1, 366), {
        help: "Only where the step has salaries for several.",
      }),
      hoursPerDay: optional("Hours a day", quantity(24)),
      concept: shown("Table", "text"),
      baseAnnual: shown("Base annual", "number"),
      incrementsStep: optional("Steps up next year", flag()),
    }),
    payoffDate: optional("Payoff date", date(), {
      help: "The pay date that pays the whole balance.",
    }),
    estimatedTotal: optional("Estimated pay a year", amount(), {
      help: "For reports and the budget. It is not paid.",
    }),
    ...section("Rates", {
      hourlyRate: optional("Hourly rate", rate()),
      regularHours: optional("Regular hours", quantity(999), { help: "Paid on each paycheck." }),
      dailyRate: optional("Daily rate", rate()),
      overtimeRate: optional("Overtime rate", rate()),
      overtimeEligible: optional("Overtime eligible", flag()),
      overtimeExempt: optional("Exempt from overtime", flag()),
    }),
    ...section("State and TRS", {
      trsPosition: required("TRS position", choice(TRS_POSITIONS)),
      stateStep: optional("State step", digits(2), { help: "Years of experience, from 00." }),
      statutoryDays: optional("Statutory minimum days", statutoryDays()),
      statePercent: optional("State percent", percent(2)),
      foundationRate: shown("State daily rate", "number"),
      stateMinimumSalary: optional("State minimum salary", amount(), {
        help: "Leave it blank to follow the state's schedule.",
      }),
      careerLadderYears: optional("Career ladder", wholeNumber(0, 9)),
      retireeException: optional("Retiree exception", choice(RETIREE_EXCEPTIONS)),
    }),
    ...section("Workers' compensation and accrual", {
      workersCompCodeId: optional("Workers' comp code", reference(workersCompCodes)),
      workersCompPayments: optional("Workers' comp payments", wholeNumber(1, 99), {
        help: "The paychecks of the months that are worked.",
      }),
      workersCompRemaining: optional("Workers' comp payments left", wholeNumber(0, 99)),
      accrualCodeId: optional("Accrual code", reference(accrualCodes)),
      accrualRate: optional("Accrual rate", rate()),
      trsYear: optional("TRS year", flag(), { help: "First paid in July or August." }),
    }),
  },
  *check(job) {
    const { beginDate, payoffDate, statutoryDays, workersCompPayments, workersCompRemaining } = job;
    yield* inOrder(job, "beginDate", "endDate");
    if (payoffDate && beginDate && payoffDate < beginDate)
      yield ["payoffDate", "This is before the job begins. Correct it."];
    if (Number(job.percentAssigned) === 0) yield ["percentAssigned", "Enter more than zero."];
    if (!Number(job.hourlyRate) && (job.payType === "hourly" || Number(job.regularHours))) {
      yield [
        "hourlyRate",
        "A job paid by the hour needs its rate. Enter it, or a grade and step to take it from.",
      ];
    }
    if (job.overtimeEligible && job.overtimeExempt) {
      yield ["overtimeEligible", "A job cannot be both eligible for overtime and exempt from it."];
    }
    if (hasTeachersMinimum(job) && statutoryDays !== null && statutoryDays !== TEACHER_DAYS) {
      yield [
        "statutoryDays",
        `Teachers, librarians, counselors and nurses always have ${TEACHER_DAYS}.`,
      ];
    }
    if (
      Number(job.stateMinimumSalary) &&
      !hasTeachersMinimum(job) &&
      job.trsPosition !== "professional"
    ) {
      yield [
        "stateMinimumSalary",
        "Only TRS positions 01, 02 and 05 have a state minimum. Clear it.",
      ];
    }
    if ((workersCompRemaining ?? 0) > (workersCompPayments ?? 0)) {
      yield ["workersCompRemaining", "This is more than the year's payments. Correct one of them."];
    }
    if (
      job.trsYear &&
      job.accrualCodeId &&
      beginDate &&
      ![7, 8].includes(monthNumberOf(beginDate))
    ) {
      yield [
        "trsYear",
        "This is for a job that begins in July or August. It would accrue to the wrong year.",
      ];
    }
  },
});
