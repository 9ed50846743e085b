import { Decimal } from "decimal.js";
import { NIL } from "uuid";
import { toUtcMidnight } from "@/engine/calendar-date";
import { indexBy } from "@/engine/collections";
import { frequencyOf, isNextYear } from "@/engine/frequency";
import type { Law } from "@/engine/law/law";
import type { BudgetInput } from "@/engine/next-year/budget-input";
import { ONGOING } from "@/engine/payroll/employee/employee-input";
import { firstMonthOfTrsYear } from "@/engine/school-year";
import { likelyLawFor } from "@/server/law/district-law";
import type { ChosenPerson } from "@/server/next-year/copying/year-records";
import { deductionOf } from "@/server/payroll/run/load-employees";
import { decimalOrNull, type LoadedPayroll, loadPayroll } from "@/server/payroll/run/load-payroll";
import { byEmployee, byText, loadWork } from "@/server/payroll/run/load-work";
import { Prisma } from "@/server/platform/database/generated/client";
import { among, type Row, selectColumns, selectRows } from "@/server/platform/database/rows";
import type { Scope } from "@/server/platform/database/scope";
import { found } from "@/server/platform/refusals";
import type { Codes } from "@/server/tables/codes";

export interface TypicalPayroll {
  payroll: LoadedPayroll;
  law: Law;
}

/** September's payroll stands for each of a school year's, whose dates may not be known yet. */
export async function typicalPayroll(
  scope: Scope,
  frequency: string,
  schoolYear: number,
): Promise<TypicalPayroll> {
  const trsMonth = firstMonthOfTrsYear(schoolYear);
  const [periodBegin, periodEnd] = [
    toUtcMidnight(`${trsMonth}-01`),
    toUtcMidnight(`${trsMonth}-30`),
  ];
  const payDate = { id: NIL, frequency, trsMonth, periodBegin, periodEnd, payDate: periodEnd };
  const payroll = await loadPayroll(scope, { payDate, kind: "regular", options: {} });
  return {
    payroll: { ...payroll, schoolYear, maximumGross: null },
    law: await likelyLawFor(scope, payroll.payDate, trsMonth),
  };
}

const JOB = [
  "id",
  "employeeId",
  "jobCodeId",
  "estimatedTotal",
  "monthsInContract",
  "calendarId",
  "payGrade",
  "payStep",
  "schedule",
  "maximumDays",
] as const;
const RECORD = [
  "employeeId",
  "fica",
  "trsStatus",
  "unemploymentEligible",
  "healthInsurance",
  "groupLifeCover",
  "groupLifePayment",
  "groupLifeEnd",
] as const;
const PERSON = [
  "id",
  "birthDate",
  "trsBeginDate",
  "trsNewMemberEnd",
  "retirementDate",
  "retireeEmploymentType",
] as const;

export type JobFacts = Pick<Row<"Job">, (typeof JOB)[number]>;

export interface Budgeted {
  person: ChosenPerson;
  input: BudgetInput;
  jobFacts: JobFacts[];
}

/** These people's records in one frequency, with a query a table. `overtimeOf` gives a job's hours in a year. */
export async function loadBudgeted(
  scope: Scope,
  { payroll }: TypicalPayroll,
  codes: Codes,
  people: readonly ChosenPerson[],
  overtimeOf: (employeeId: string, jobCode: string) => Decimal | null = () => null,
): Promise<Budgeted[]> {
  const { db } = scope;
  const isNext = isNextYear(frequencyOf(payroll.frequency));
  const ids = people.map(({ id }) => id);
  const theirs = Prisma.sql`frequency = ${payroll.frequency} AND ${among("employeeId", ids)}`;
  const persons = indexBy(
    await selectColumns(db, "Employee", PERSON, among("id", ids)),
    ({ id }) => id,
  );
  const records = indexBy(
    await selectColumns(db, "PayRecord", RECORD, theirs),
    ({ employeeId }) => employeeId,
  );
  const facts = byEmployee(await selectColumns(db, "Job", JOB, theirs));
  const deductions = byEmployee(await selectRows(db, "Deduction", theirs));
  const dutyAmounts = indexBy(
    await selectColumns(db, "ExtraDuty", ["id", "amount"], theirs),
    ({ id }) => id,
  );
  const workOf = await loadWork(scope, payroll, theirs, codes);

  return people.map((person) => {
    const record = found(records.get(person.id), "pay record");
    const jobFacts = facts.get(person.id) ?? [];
    const { jobs, extraDuties } = workOf(person.id);
    const hasCover =
      record.groupLifeCover && (record.groupLifeEnd ?? payroll.periodEnd) >= payroll.periodEnd;
    const input: BudgetInput = {
      ...persons.get(person.id),
      ...record,
      retireeSurcharge: isNext ? person.nextYearRetireeSurcharge : person.retireeSurcharge,
      ersRetiree: isNext ? person.nextYearErsRetiree : person.ersRetiree,
      healthInsured: record.healthInsurance === "participating",
      groupLife: hasCover
        ? {
            cover: new Decimal(record.groupLifeCover ?? 0),
            monthlyPayment: new Decimal(record.groupLifePayment),
            beginDate: null,
            endDate: null,
          }
        : null,
      jobs: jobs.map((job) => {
        const own = found(
          jobFacts.find(({ id }) => id === job.id),
          "job",
        );
        return {
          ...job,
          monthsInContract: own.monthsInContract,
          estimatedTotal: decimalOrNull(own.estimatedTotal),
          overtimeHours: overtimeOf(person.id, job.code),
        };
      }),
      extraDuties,
      deductions: (deductions.get(person.id) ?? [])
        .map((row) => deductionOf(row, codes))
        .sort(byText(({ code }) => code)),
    };
    return {
      person,
      jobFacts,
      input: isNext ? input : wholeYear(input, (id) => dutyAmounts.get(id)?.amount),
    };
  });
}

/** This year is partly paid, and is compared as if it were all still to come. */
function wholeYear(
  input: BudgetInput,
  amountOf: (dutyId: string) => string | undefined,
): BudgetInput {
  const remainingPayments =
    input.jobs.find(({ primary }) => primary)?.contract?.annualPayments ?? 12;
  return {
    ...input,
    extraDuties: input.extraDuties.map((duty) => ({
      ...duty,
      remainingPayments,
      remainingAmount: new Decimal(amountOf(duty.id) ?? 0),
    })),
    deductions: input.deductions.map((one) => ({
      ...one,
      remainingPayments: one.remainingPayments && ONGOING,
    })),
  };
}
