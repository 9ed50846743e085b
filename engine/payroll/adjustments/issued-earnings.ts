import { groupBy } from "@/engine/collections";
import { Failure } from "@/engine/explanation/failure";
import { step } from "@/engine/explanation/step";
import type { Law } from "@/engine/law/law";
import { allocate, sumBy, ZERO } from "@/engine/money";
import type { Accrual } from "@/engine/payroll/accruals/accrued-pay";
import { accrue } from "@/engine/payroll/accruals/accrued-pay";
import type { Dock } from "@/engine/payroll/employee/docks";
import { dailyRateOf, dockEarnings, dockedJobs } from "@/engine/payroll/employee/docks";
import type { Earnings } from "@/engine/payroll/employee/earnings";
import type {
  Distribution,
  EmployeeInput,
  Job,
  PayCoding,
  Payroll,
} from "@/engine/payroll/employee/employee-input";
import { minimumFor, whollySeparatePay } from "@/engine/payroll/employee/job-earnings";
import type { Part, Pay } from "@/engine/payroll/employee/portions";
import {
  accountsOf,
  jobFor,
  jobName,
  portionsOf,
  sourceOf,
  standIn,
} from "@/engine/payroll/employee/portions";
import { extraPay, NO_CODE } from "@/engine/payroll/transmittals/extra-pay";
import { overtimeEarnings } from "@/engine/payroll/transmittals/overtime";
import type { NonTrsKind, Overtime, Transmittal } from "@/engine/payroll/transmittals/transmittal";
import { isSalaried } from "@/engine/staff/codes";
import { toRate } from "@/engine/staff/salary";
import type { Issue, PayRow, PayRowType } from "./issue";
import { withEnteredPremium } from "./overrides";

/** All that an issued check pays, charged to exactly the accounts of its rows. */
export function issuedEarnings(
  employee: EmployeeInput,
  issue: Issue,
  recovered: readonly Dock[],
  payroll: Payroll,
  law: Law,
): Earnings {
  const rowsOfType = (...types: PayRowType[]) =>
    issue.pay.filter(({ type }) => types.includes(type));
  const byJob = (type: PayRowType) => [
    ...groupBy(rowsOfType(type), ({ jobCode }) => jobFor(employee.jobs, jobCode)),
  ];

  const isMember = employee.trsStatus === "eligible";
  const hasMinimum = (job: Job) => isMember && minimumFor(job, payroll, law) !== null;
  const standard = byJob("G").map(([job, rows]) =>
    standardPay(job, rows, hasMinimum(job), payroll),
  );
  const regular = standard.map(({ pay }) => pay);
  const hours = byJob("O").flatMap(([, rows]) => asOvertime(rows, issue));
  const overtime = overtimeEarnings({ ...employee, transmittals: hours }, regular, payroll);
  const extras = rowsOfType("S", "B", "T", "L", "R", "F", "N").map((row) =>
    extraOf(row, employee, issue, payroll),
  );
  refuseIfOverdrawn(
    employee,
    extras.flatMap(({ earnings }) => earnings),
  );
  const paid = [
    ...regular,
    ...overtime.earnings.map((pay) => withActivities(pay, rowsOfType("O"))),
    ...extras.flatMap(({ earnings }) => earnings),
  ];
  const docks = rowsOfType("A").map((row) => dockOf(row, employee, issue, regular));
  const docked = dockEarnings(
    [...docks, ...(paid.length > 0 ? recovered : [])],
    employee,
    paid,
    payroll,
  );

  const minimums = standard.flatMap(({ job }) => (isMember && minimumFor(job, payroll, law)) || []);
  // Standard pay on a supplemental check is back pay, which belongs to no period.
  const carried = issue.isAdditional || payroll.supplemental ? [] : minimums;
  const accruals = payroll.supplemental ? [] : accrualsOf(standard, issue, payroll);
  return {
    earnings: [...paid, ...docked.earnings.map((pay) => withActivities(pay, rowsOfType("A")))],
    reported: [
      ...extras.flatMap(({ fringes }) => fringes),
      ...withEnteredPremium(overtime.premiums, issue.overrides.overtimePremium),
    ],
    stateMinimum: {
      amount: sumBy(carried, ({ amount }) => amount),
      steps: carried.flatMap(({ steps }) => steps),
    },
    hasMinimum: employee.jobs.some(hasMinimum),
    accruals,
    warnings: [...docked.warnings, ...accruals.flatMap(({ warnings }) => warnings)],
  };
}

interface Standard {
  /** As it is on file, but for its payoff date, which is this check's to say. */
  job: Job;
  pay: Pay;
}

function standardPay(stored: Job, rows: PayRow[], hasMinimum: boolean, payroll: Payroll): Standard {
  const contract = isSalaried(stored.payType) ? stored.contract : null;
  const paysOff = contract !== null && rows.some(({ payoff }) => payoff);
  const job = { ...stored, payoffDate: paysOff ? payroll.payDate : null };
  const entered = sumBy(rows, ({ amount }) => amount);
  const amount = paysOff ? contract.balance : entered;
  if (contract?.balance.lt(entered) && !paysOff) {
    throw new Failure(step("failure.over-balance", jobName(job), entered, contract.balance));
  }
  if (amount.isZero())
    throw new Failure(step("failure.over-balance", jobName(job), entered, amount));

  const own = accountsOf(job, "G");
  const parts = allocate(amount, rows, (row) => row.amount).map(
    ({ item: row, amount: part }): Part => {
      const usual = standIn(row.account ?? "", own);
      const item: Distribution = {
        ...usual,
        ...codingOf(row, usual),
        percent: part.times(100).div(amount).toDecimalPlaces(9),
        expense373: row.expense373 ?? usual.expense373,
        employerContribution: row.employerContribution ?? usual.employerContribution,
        workersComp: row.workersComp ?? usual.workersComp,
      };
      return { item, amount: part };
    },
  );
  const steps = [paysOff ? step("issue.payoff", amount) : step("given", amount)];
  if (contract)
    steps.push(step("contract.balance", contract.balance, contract.balance.minus(amount)));
  const units = sumBy(rows, (row) => row.units ?? 0);
  const pay: Pay = {
    type: "G",
    amount,
    steps,
    units: units.gt(0) ? units : undefined,
    job,
    source: sourceOf(job),
    portions: portionsOf(parts, hasMinimum ? whollySeparatePay(job, amount) : amount, payroll),
    insuredAsPaid: parts.map(({ item }) => item),
  };
  return { job, pay };
}

/** An entered accrual is that of the first job that accrues. */
function accrualsOf(standard: Standard[], issue: Issue, payroll: Payroll): Accrual[] {
  const given = issue.overrides.accruedPay;
  const accruing = standard.filter(({ job }) => job.accrual && job.contract);
  if (given && accruing.length === 0) throw new Failure(step("failure.nothing-accrues"));
  return accruing.flatMap(({ job, pay }, at) => {
    const { accrual } = job;
    const calendar =
      accrual?.calendar && issue.isAdditional
        ? { ...accrual.calendar, days: ZERO }
        : (accrual?.calendar ?? null);
    const terms = { ...job, accrual: accrual && { ...accrual, calendar } };
    const own = accountsOf(job, "G");
    const accounts = own.length > 0 ? own : (pay.insuredAsPaid ?? []);
    const accrued = accrue(terms, pay.amount, accounts, payroll, at === 0 ? given : undefined);
    return accrued ? { ...accrued, job } : [];
  });
}

/** A job's hours stand for all of its overtime, whichever of its rows they are on. */
function asOvertime(rows: PayRow[], { id }: Issue): Overtime[] {
  const hours = sumBy(rows, ({ units }) => units ?? 0);
  const rate = toRate(sumBy(rows, ({ amount }) => amount).div(hours));
  return allocate(hours, rows, ({ amount }) => amount).map(({ item, amount: units }) => {
    return {
      ...item,
      id,
      kind: "overtime",
      units,
      rate,
      reason: null,
      hoursPastForty: null,
      regularRate: null,
    };
  });
}

const NON_TRS: Partial<Record<PayRowType, NonTrsKind>> = {
  B: "taxableAllowance",
  T: "nontaxableAllowance",
  L: "supplemental",
  R: "reimbursement",
  F: "taxableFringe",
  N: "nontaxableFringe",
};

function extraOf(
  row: PayRow,
  employee: EmployeeInput,
  issue: Issue,
  payroll: Payroll,
): ReturnType<typeof extraPay> {
  const { type, duty, expense373, workersComp } = row;
  const standing = employee.extraDuties.find((one) => one.code === duty?.code && one.type === type);
  const id = standing && issue.reducedDuties.includes(type) ? standing.id : issue.id;
  const work = { ...row, id, rate: null, reason: null };
  const nonTrsKind = NON_TRS[type];
  const code = duty ?? { ...NO_CODE, type: "S", description: "Extra duty" };
  const transmittal: Transmittal =
    nonTrsKind && !duty
      ? { ...work, kind: "nonTrs", nonTrsKind, base: null }
      : {
          ...work,
          kind: "extraDuty",
          duty: { ...code, expense373: expense373 ?? code.expense373 },
        };
  const { earnings, fringes } = extraPay({ ...employee, transmittals: [transmittal] }, payroll);
  const usual = standing?.distributions.find(({ account }) => account === row.account);
  const recoded = ({ insured, ...pay }: Pay): Pay => ({
    ...pay,
    portions: pay.portions.map((one) => ({ ...one, ...codingOf(row, usual ?? one) })),
    insured: insured && {
      ...insured,
      accounts: insured.accounts.map((one) => ({
        ...one,
        workersComp: workersComp ?? one.workersComp,
      })),
    },
  });
  return { fringes, earnings: earnings.map(recoded) };
}

function codingOf(row: PayRow, usual: PayCoding): PayCoding {
  return {
    activityCode: row.activityCode ?? usual.activityCode,
    performancePay: row.performancePay ?? usual.performancePay,
  };
}

/** Overtime and absences are figured by the job, so a row's code finds its pay by the account. */
function withActivities(pay: Pay, rows: readonly PayRow[]): Pay {
  const portions = pay.portions.map((one) => {
    const row = rows.find(({ account, activityCode }) => activityCode && account === one.account);
    return { ...one, activityCode: row?.activityCode ?? one.activityCode };
  });
  return { ...pay, portions };
}

function refuseIfOverdrawn({ extraDuties }: EmployeeInput, earnings: readonly Pay[]): void {
  for (const { id, description, remainingAmount } of extraDuties) {
    const paid = sumBy(earnings, ({ source, amount }) => (source?.id === id ? amount : 0));
    if (paid.gt(remainingAmount))
      throw new Failure(step("failure.over-duty", description, paid, remainingAmount));
  }
}

function dockOf(
  row: PayRow,
  employee: EmployeeInput,
  { id }: Issue,
  regular: readonly Pay[],
): Dock {
  const stored = row.jobCode && jobFor(employee.jobs, row.jobCode);
  const paid = dockedJobs(employee, regular);
  const jobs = stored ? [paid.find((one) => one.id === stored.id) ?? stored] : paid;
  const [amount, isRefund] = [row.amount.abs(), row.amount.gt(0)];
  const rate = dailyRateOf(jobs);
  return {
    type: isRefund ? "absenceRefund" : "absence",
    amount,
    steps: [step("given", amount)],
    units: row.units ?? (rate ? amount.div(rate).toDecimalPlaces(3) : undefined),
    source: { id, code: "", description: isRefund ? "Absence refund" : "Absence deduction" },
    jobs,
    account: row.account,
  };
}
