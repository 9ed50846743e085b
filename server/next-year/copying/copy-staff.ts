import { formatDate } from "@/engine/calendar-date";
import { chunksOf, groupBy } from "@/engine/collections";
import { frequencyOf, inOtherYear, periodsPerYear } from "@/engine/frequency";
import { sumBy } from "@/engine/money";
import { aYearOn } from "@/engine/next-year/a-year-on";
import { ONGOING } from "@/engine/payroll/employee/employee-input";
import { budgetAccountsFor } from "@/server/next-year/budget/budget-accounts";
import { NEXT_YEAR, nextSchoolYear } from "@/server/next-year/years";
import type { Plan } from "@/server/platform/change-sets/plan";
import type { Row } from "@/server/platform/database/rows";
import { either, flag } from "@/server/platform/layouts/fields/choices";
import { digits } from "@/server/platform/layouts/fields/codes";
import { wholeNumber } from "@/server/platform/layouts/fields/numbers";
import { defaulted, optional } from "@/server/platform/layouts/layout";
import { nameAllCodes } from "@/server/tables/codes";
import { loadOptions } from "@/server/tables/options";
import { type AnyPlanner, definePlanner } from "@/server/tools/planner";
import { fingerprints } from "./as-copied";
import { mirrorRows, putRows } from "./mirror";
import { inTwinYear } from "./twin-codes";
import {
  KEYS,
  loadYearRecords,
  peopleChosen,
  stillEmployed,
  type YearRecord,
} from "./year-records";

export const PEOPLE_AT_A_TIME = 2500;

interface Renewal {
  schoolYear: number;
  movesDates: boolean;
  remainingDeductions: number | null;
  accountFor(accountId: string): string;
  /** The ids of the duty codes that a contract pays. */
  inContracts: ReadonlySet<string>;
}

export const copyStaff: AnyPlanner = definePlanner({
  name: "copy-staff",
  title: "Copy staff to next year",
  about:
    "Gives each person next year's record, with new contracts that are wholly unpaid. It replaces any that they have there.",
  aliases: ["HRS4300", "Copy CYR Staff to NYR"],
  home: NEXT_YEAR,
  year: "this",
  needsBothYears: true,
  selector: { start: () => ({ payStatuses: ["active"] }) },
  inputs: {
    fiscalYear: optional("Next year's funding code", digits(1), {
      help: "The fiscal year digit of their accounts. Blank keeps this year's.",
    }),
    remainingDeductions: optional("Remaining deduction payments", wholeNumber(1, ONGOING), {
      help: "99 is until stopped. Blank keeps each count. One that has stopped stays so.",
    }),
    movesDates: defaulted("Job dates", either("A year later", "As they are"), {
      default: true,
      help: "Moving them also clears the payoff date.",
    }),
    includesTerminated: defaulted("Include employees with a termination date", flag(), {
      default: false,
    }),
    inactivates: defaulted("Make next year's records inactive", flag(), { default: false }),
  },
  async suggest(scope) {
    return { fiscalYear: String((Number((await loadOptions(scope)).fiscalYear) + 1) % 10) };
  },
  async plan(scope, { frequency, selection, values, progress }, plan) {
    const chosen = await peopleChosen(scope, selection);
    const people = values.includesTerminated ? chosen : stillEmployed(plan, chosen);
    const twinOf = await inTwinYear(scope, plan, frequency);
    const schoolYear = await nextSchoolYear(scope);
    const accountFor = await budgetAccountsFor(scope, plan, values.fiscalYear);
    const inContracts = new Set(
      (await scope.db.extraDutyCode.findMany({ where: { type: "G" } })).map(({ id }) => id),
    );
    await nameAllCodes(scope, plan);
    let [done, replaced] = [0, 0];
    for (const some of chunksOf(people, PEOPLE_AT_A_TIME)) {
      await progress(done, people.length);
      const thisYears = await loadYearRecords(scope, frequency, some);
      const nextYears = await loadYearRecords(scope, inOtherYear(frequency), some);
      for (const { id, label } of some) {
        const [now, stored] = [thisYears(id), nextYears(id)];
        const wanted = renewed(twinOf(now), { ...values, schoolYear, accountFor, inContracts });
        const asCopied = fingerprints(scope, now);
        wanted.record &&= {
          ...wanted.record,
          active: !values.inactivates,
          asCopied,
          copiedFor: schoolYear,
        };
        replaceRecord(plan, label, stored, wanted);
        if (stored.record) replaced += 1;
        for (const { jobCodeId, beginDate } of wanted.jobs) {
          if (!beginDate || beginDate < `${schoolYear - 1}-10-01` || !values.movesDates) continue;
          plan.notes.push(
            `${label}: job ${plan.nameOf(jobCodeId)} would begin on ${formatDate(beginDate)}, as it began late this year. Give it a whole year's dates, total and payments.`,
          );
        }
        for (const { deductionCodeId, remainingPayments: left } of now.deductions) {
          if (values.remainingDeductions === null || left === 0 || left === ONGOING) continue;
          plan.notes.push(
            `${label}: deduction ${plan.nameOf(deductionCodeId)} has ${left} left this year, and would have ${values.remainingDeductions}. Correct it in next year if it should end.`,
          );
        }
      }
      done += some.length;
    }
    if (replaced > 0) {
      plan.notes.unshift(
        `Next year already has a record for ${replaced.toLocaleString("en-US")} of them. Whatever was changed there is replaced.`,
      );
    }
  },
});

/** The record at the start of a year, with nothing paid. */
function renewed(own: YearRecord, renewal: Renewal): YearRecord {
  const { schoolYear, movesDates, remainingDeductions, accountFor } = renewal;
  const later = (date: string | null) => date && aYearOn(date);
  const dated = (job: Row<"Job">) =>
    movesDates && {
      // A job with no end runs on, and a later start would stop its regular hours until then.
      beginDate: job.endDate ? later(job.beginDate) : job.beginDate,
      endDate: later(job.endDate),
      payoffDate: null,
    };
  const primary = own.jobs.find((job) => job.primary);
  const paymentsOf = (duty: Row<"ExtraDuty">) =>
    own.contracts.find(({ jobId }) => jobId === primary?.id)?.annualPayments ??
    periodsPerYear(frequencyOf(duty.frequency));
  return {
    ...own,
    jobs: own.jobs.map((job) => ({
      ...job,
      ...dated(job),
      workersCompRemaining: job.workersCompPayments,
    })),
    contracts: own.contracts.map((contract) => ({
      ...contract,
      ...{ schoolYear, paidBefore: "0.00", levelRate: null, overpaid: null },
      balance: contract.total,
      remainingPayments: contract.annualPayments,
    })),
    duties: own.duties.map((duty) =>
      renewal.inContracts.has(duty.extraDutyCodeId)
        ? duty
        : { ...duty, remainingAmount: duty.amount, remainingPayments: paymentsOf(duty) },
    ),
    distributions: merged(
      own.distributions.map((row) => ({ ...row, accountId: accountFor(row.accountId) })),
    ),
    deductions: own.deductions.map((row) => {
      const left = row.refund ? 0 : row.remainingPayments;
      return { ...row, remainingPayments: left && (remainingDeductions ?? left) };
    }),
  };
}

/** Accounts that differed only in their fiscal year become one. */
function merged(rows: Row<"Distribution">[]): Row<"Distribution">[] {
  return [...groupBy(rows, KEYS.distribution).values()].flatMap((same) =>
    same
      .slice(0, 1)
      .map((row) => ({ ...row, percent: sumBy(same, (one) => one.percent).toFixed(9) })),
  );
}

/** For next year, where nothing has been paid and so nothing need be kept. */
function replaceRecord(plan: Plan, label: string, stored: YearRecord, wanted: YearRecord): void {
  const labelOf = () => label;
  const listed = ({ record }: YearRecord) => (record ? [record] : []);
  mirrorRows(plan, "PayRecord", {
    stored: listed(stored),
    wanted: listed(wanted),
    keyOf: labelOf,
    labelOf,
  });
  const jobs = putRows(plan, "Job", {
    stored: stored.jobs,
    wanted: wanted.jobs,
    keyOf: KEYS.job,
    labelOf,
  });
  for (const job of jobs.unwanted) plan.remove("Job", label, job);
  const jobIdOf = (id: string | null) =>
    jobs.rows[wanted.jobs.findIndex((job) => job.id === id)]?.id ?? "";
  const ofJobs = <Owned extends { jobId: string | null }>(rows: Owned[]) =>
    rows.map((row) => ({ ...row, jobId: jobIdOf(row.jobId) }));
  mirrorRows(plan, "Contract", {
    stored: stored.contracts,
    wanted: ofJobs(wanted.contracts),
    keyOf: ({ jobId, ended }) => `${jobId} ${ended}`,
    labelOf,
  });
  mirrorRows(plan, "ExtraDuty", {
    stored: stored.duties,
    wanted: wanted.duties,
    keyOf: KEYS.duty,
    labelOf,
  });
  mirrorRows(plan, "Distribution", {
    stored: stored.distributions,
    wanted: ofJobs(wanted.distributions),
    keyOf: KEYS.distribution,
    labelOf,
  });
  mirrorRows(plan, "Deduction", {
    stored: stored.deductions,
    wanted: wanted.deductions,
    keyOf: KEYS.deduction,
    labelOf,
  });
  mirrorRows(plan, "BankAccount", {
    stored: stored.bankAccounts,
    wanted: wanted.bankAccounts,
    keyOf: KEYS.bankAccount,
    labelOf,
  });
}
