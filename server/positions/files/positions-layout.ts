import { FREQUENCIES, type Frequency, formatFrequency, isNextYear } from "@/engine/frequency";
import { choice, flag, frequency } from "@/server/platform/layouts/fields/choices";
import { code, digits } from "@/server/platform/layouts/fields/codes";
import type { Field } from "@/server/platform/layouts/fields/field";
import {
  type Column,
  type ColumnWords,
  defaulted,
  defineLayout,
  optional,
  required,
  type ValuesOf,
} from "@/server/platform/layouts/layout";
import { POSITION_COLUMNS as page } from "@/server/positions/position-columns";
import { positionFaults } from "@/server/positions/rules";

const YEARS = {
  current: { code: "C", label: "Current year" },
  next: { code: "N", label: "Next year" },
};
export type Year = keyof typeof YEARS;

export function yearOfFrequency(one: Frequency): Year {
  return isNextYear(one) ? "next" : "current";
}

/** How both layouts begin. */
export const KEY_COLUMNS = {
  year: required("Cyr Nyr Flg", choice(YEARS), { example: "C" }),
  number: required("Pos Nbr", page.number.field, { example: "001-TEACHER" }),
  billet: required("Billet Nbr", page.billet.field, { example: "00001" }),
  type: required("Pos Typ", page.type.field, { example: "P" }),
};

export function* yearFaults(row: {
  year?: Year;
  frequency?: Frequency | null;
}): Iterable<readonly ["frequency", string]> {
  if (!row.year || !row.frequency || yearOfFrequency(row.frequency) === row.year) return;
  const message = `${formatFrequency(row.frequency)} is not of the ${YEARS[row.year].label.toLowerCase()}. Use C with 4, 5 or 6, and N with D, E or F.`;
  yield ["frequency", message];
}

function like<Value>(
  header: string,
  { field }: { field: Field<Value> },
  words?: ColumnWords,
): Column<Value | null> {
  return optional(header, field, words);
}

/** Both editions have these columns in this order. They differ in one header and one length. */
export const positionsLayout = defineLayout({
  name: "positions",
  title: "Positions",
  fixedOrder: true,
  columns: {
    ...KEY_COLUMNS,
    description: like("Pos Descr", page.description, { example: "Teacher" }),
    status: like("Pos Stat", page.status, { example: "A" }),
    schoolYear: like("Pos Sch Yr", page.schoolYear),
    frequency: optional("Pay Freq", frequency(FREQUENCIES), { example: "6" }),
    employeeNumber: optional("Occ Emp Nbr", digits(6), { aliases: ["Occupant"] }),
    primary: like("Prim Job", page.primary),
    incrementsStep: like("Incr Elig", page.incrementsStep),
    occupantPayGrade: like("Occ Pay Grd", page.occupantPayGrade),
    occupantPayStep: like("Occ Pay Stp", page.occupantPayStep),
    occupantSchedule: like("Occ Pay Sched", page.occupantSchedule),
    stateStep: like("St Stp", page.stateStep),
    beginDate: like("Contr Dt Beg", page.beginDate),
    endDate: like("Contr Dt End", page.endDate),
    payoffDate: like("Dt Payoff", page.payoffDate),
    daysOff: like("Nbr Days Off", page.daysOff),
    rate: like("Act Hrly Dly Rate", page.rate),
    salary: like("Sal Amt", page.salary),
    remainingPayments: like("Nbr Remain Pymts", page.remainingPayments),
    jobCategory: like("Job Categ", page.jobCategory),
    hasSupplement: like("Suppl Atch", page.hasSupplement),
    jobCode: optional("Job Cd", code(4), { example: "0900" }),
    firstPayDateCode: like("Frst Paydt Cd", page.firstPayDateCode),
    calendarCode: like("Cal Cd", page.calendarCode),
    campus: optional("Campus Id", digits(3), { example: "001" }),
    department: like("Dept", page.department),
    hoursPerDay: like("Hrs Per Day", page.hoursPerDay),
    shareOfDay: like("Day Empld Pct", page.shareOfDay),
    shareOfYear: like("Pct Of Yr", page.shareOfYear),
    trsPosition: like("Trs Pos Cd", page.trsPosition, { example: "02" }),
    maximumDays: like("Max Days", page.maximumDays, { example: "187.0" }),
    annualPayments: like("Max Pymts", page.annualPayments, { example: "12" }),
    overtimeEligible: like("Ovtm Elig Flg", page.overtimeEligible),
    statutoryDays: like("St Min Days", page.statutoryDays),
    supervisorNumber: like("Spvsr Pos Nbr", page.supervisorNumber),
    supervisorBillet: like("Spvsr Billet Nbr", page.supervisorBillet),
    extraDays: like("Suppl Extra Days", page.extraDays),
    attachedNumber: like("Suppl To Pos Nbr", page.attachedNumber),
    attachedBillet: like("Suppl To Pos Billet", page.attachedBillet, {
      aliases: ["Supple to Pos Billet"],
    }),
    extraDutyCode: like("Extra Duty Cd", page.extraDutyCode),
    supplementType: like("Suppl Typ", page.supplementType),
    supplementMaximum: like("Suppl Max Amt", page.supplementMaximum),
    basedOnDailyRate: like("Bas Suppl On Dly Rate", page.basedOnDailyRate),
    paidOnce: like("Suppl Pay 1time", page.paidOnce),
    paidOnceDate: like("Dt Suppl 1time", page.paidOnceDate),
    acceptsChanges: defaulted("Acpt Chg", flag(), { default: true }),
    updatedOn: like("Dt Create Updt", page.updatedOn),
    filledOn: like("Dt Fill", page.filledOn),
    fillReason: like("Fill Pos Rsn", page.fillReason),
    criteriaDate: like("Dt Criteria", page.criteriaDate),
    authorizedFrom: like("Dt Auth", page.authorizedFrom),
    authorizedUntil: like("Dt Auth End", page.authorizedUntil),
    enteredOn: like("Dt Entry", page.enteredOn),
    inactiveOn: like("Dt Inactv", page.inactiveOn),
    inactiveReason: like("Inactv Rsn Cd", page.inactiveReason),
    vacancyReason: like("Vac Rsn", page.vacancyReason),
    budgetPayGrade: like("Pay Grd", page.budgetPayGrade),
    budgetPayStep: like("Pay Stp", page.budgetPayStep),
    budgetSchedule: like("Pay Sched", page.budgetSchedule),
    equivalentUnits: like("Equiv Unts", page.equivalentUnits),
    rangePoint: like("Midpnt Bas", page.rangePoint),
    shareOfMidpoint: like("Pct Of Midpnt", page.shareOfMidpoint),
    unemploymentEligible: like("Unemp Elig Flg", page.unemploymentEligible),
    fica: like("Fica Elig", page.fica, { example: "M" }),
    trsStatus: like("Trs Stat Cd", page.trsStatus, { example: "1" }),
    budgetAmount: like("Bud Amt", page.budgetAmount, { example: "50000.00" }),
    overridesBudget: defaulted("Bud Sal Ovrrid", flag(), { default: false }),
    budgeted: defaulted("Act Bud Ind", flag(), { default: true }),
  },
  *check(row) {
    yield* yearFaults(row);
    yield* positionFaults(row);
  },
});

export type PositionValues = ValuesOf<typeof positionsLayout>;
