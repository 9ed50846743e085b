import { POSITION_TYPES, RANGE_POINTS } from "@/engine/positions/position";
import { FICA_COVERAGES, PAY_TYPES, TRS_POSITIONS, TRS_STATUSES } from "@/engine/staff/codes";
import { EXTRA_DUTY_TYPES } from "@/engine/staff/employment-codes";
import { choice, flag } from "@/server/platform/layouts/fields/choices";
import { code } from "@/server/platform/layouts/fields/codes";
import { date } from "@/server/platform/layouts/fields/dates";
import { amount, rate, wholeNumber } from "@/server/platform/layouts/fields/numbers";
import { text } from "@/server/platform/layouts/fields/text";
import { optional, required } from "@/server/platform/layouts/layout";
import { section } from "@/server/platform/tables/columns";
import { reference } from "@/server/platform/tables/references";
import { campuses, jobCodes } from "@/server/tables/personnel-codes";
import { figure, positionNumber, scaled, share } from "./fields";
import { occupant } from "./lists";

const days = figure(366, 1);
const payments = wholeNumber(0, 99);

/** What belongs to whoever is in a position, and is cleared when they leave it. */
export const OCCUPANT_TERMS = {
  occupantPayGrade: optional("Pay grade", code(3)),
  occupantPayStep: optional("Pay step", code(2)),
  occupantSchedule: optional("Schedule", code(1)),
  stateStep: optional("State step", code(2)),
  beginDate: optional("Begins", date()),
  endDate: optional("Ends", date()),
  payoffDate: optional("Payoff date", date()),
  daysOff: optional("Days off", days),
  salary: optional("Salary", amount(), { help: "For the year, without supplements." }),
  rate: optional("Hourly or daily rate", scaled(rate(), 3)),
  remainingPayments: optional("Payments left", payments),
  primary: optional("Primary position", flag()),
  incrementsStep: optional("Steps up next year", flag()),
};

/** A position's fields, as its page names them. The file layout reads the same ones. */
export const POSITION_COLUMNS = {
  ...section("Position", {
    number: required("Number", positionNumber()),
    billet: required("Billet", code(5), { help: "Tells apart positions with one number." }),
    type: required("Type", choice(POSITION_TYPES)),
    description: optional("Description", text(30)),
    jobCodeId: optional("Job code", reference(jobCodes)),
    payType: optional("Pay type", choice(PAY_TYPES), {
      help: "Blank follows the job, or else its code.",
    }),
    campusId: optional("Campus", reference(campuses)),
    department: optional("Department", code(1)),
    supervisorNumber: optional("Supervisor's position", positionNumber()),
    supervisorBillet: optional("Supervisor's billet", code(5)),
    status: optional("Status", code(1), { help: "The letter I makes it inactive." }),
    schoolYear: optional("School year ends in", wholeNumber(2000, 2099)),
  }),
  ...section("Occupant", { employeeId: optional("Employee", occupant), ...OCCUPANT_TERMS }),
  ...section("Terms", {
    calendarCode: optional("Calendar code", code(2)),
    maximumDays: optional("Days", days),
    hoursPerDay: optional("Hours a day", figure(24, 3)),
    shareOfDay: optional("Share of the day", share(), { help: "1 is full time." }),
    annualPayments: optional("Annual payments", payments),
    trsPosition: optional("TRS position", choice(TRS_POSITIONS)),
    statutoryDays: optional("Statutory minimum days", wholeNumber(0, 366)),
    overtimeEligible: optional("Overtime eligible", flag()),
  }),
  ...section("Supplement", {
    extraDutyCode: optional("Extra duty code", code(2)),
    supplementType: optional("Duty type", choice(EXTRA_DUTY_TYPES)),
    supplementMaximum: optional("Most that it pays", amount()),
    attachedNumber: optional("Goes with position", positionNumber()),
    attachedBillet: optional("Goes with billet", code(5)),
    extraDays: optional("Extra days", figure(99.9, 1)),
    basedOnDailyRate: optional("Paid at the daily rate", flag()),
    paidOnce: optional("Paid once", flag()),
    paidOnceDate: optional("Paid once on", date()),
  }),
  ...section("Budget", {
    budgetAmount: optional("Budget amount", amount(), { help: "What a vacancy costs in a year." }),
    budgetPayGrade: optional("Budget pay grade", code(3)),
    budgetPayStep: optional("Budget pay step", code(2)),
    budgetSchedule: optional("Budget schedule", code(1)),
    fica: optional("FICA", choice(FICA_COVERAGES)),
    trsStatus: optional("TRS status", choice(TRS_STATUSES)),
    unemploymentEligible: optional("Unemployment eligible", flag()),
    budgeted: optional("In the budget", flag()),
  }),
  ...section("Dates and reasons", {
    filledOn: optional("Filled on", date()),
    fillReason: optional("Reason filled", code(8)),
    vacancyReason: optional("Reason vacant", code(2)),
    inactiveOn: optional("Made inactive on", date(), { help: "Any date makes it inactive." }),
    inactiveReason: optional("Reason inactive", code(2)),
    authorizedFrom: optional("Authorized from", date()),
    authorizedUntil: optional("Authorized until", date()),
    enteredOn: optional("Entered on", date()),
    updatedOn: optional("Updated on", date()),
  }),
  ...section("Kept for the file only", {
    jobCategory: optional("Job category", code(5)),
    firstPayDateCode: optional("First pay date code", code(3)),
    shareOfYear: optional("Share of the year", share()),
    equivalentUnits: optional("Equivalent units", figure(9.9999, 4)),
    rangePoint: optional("Budgeted at", choice(RANGE_POINTS)),
    shareOfMidpoint: optional("Extra share of the midpoint", figure(9.9999, 4)),
    criteriaDate: optional("Criteria date", date()),
    hasSupplement: optional("Has a supplement", flag()),
    overridesBudget: optional("Budget salary overridden", flag()),
    acceptsChanges: optional("Accepts changes", flag()),
  }),
};
