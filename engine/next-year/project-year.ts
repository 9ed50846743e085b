import type { Decimal } from "decimal.js";
import { Failure } from "@/engine/explanation/failure";
import { periodsPerYear } from "@/engine/frequency";
import { fica } from "@/engine/law/federal";
import type { Law } from "@/engine/law/law";
import { trsSalaryCap } from "@/engine/law/texas";
import { allocate, sumBy, ZERO } from "@/engine/money";
import type { Charge } from "@/engine/payroll/employee/charges";
import type { EmployeeInput, Payroll } from "@/engine/payroll/employee/employee-input";
import { type Paycheck, payEmployee } from "@/engine/payroll/employee/pay-employee";
import { LINE_KINDS } from "@/engine/payroll/line-kinds";

/** A paycheck, and how many of the year's are the same. */
export interface Repeated extends Pick<Paycheck, "lines" | "charges"> {
  times: number;
}

/** A last payment within this of the others is only their rounding, and is not figured again. */
const ROUNDING = 1;

const [LONG_AGO, FAR_OFF] = ["1900-01-01", "9999-12-31"];

/**
 * A year of paychecks by payroll's own rules, until the contracts and duties are paid. One is
 * calculated for each stretch in which nothing runs out or reaches a limit, and stands for the rest.
 */
export function projectYear(
  start: EmployeeInput,
  newMemberPeriods: number,
  payroll: Payroll,
  law: Law,
): Repeated[] {
  const year: Repeated[] = [];
  let [employee, asNewMember] = [start, newMemberPeriods];
  for (;;) {
    const member = { ...employee, trsNewMemberEnd: asNewMember > 0 ? FAR_OFF : LONG_AGO };
    const first = paid(member, payroll, law);
    if (!first) return year;
    const lasting = [
      ...paymentsLeft(employee, first),
      ...beforeLimits(employee, first, payroll, law),
    ];
    const times = Math.max(1, Math.min(...[...lasting, asNewMember].filter((count) => count > 0)));
    // TRS's formulas round by the month, so a month's second paycheck can differ by a cent.
    const seconds =
      periodsPerYear(payroll.frequency) > 12 && first.totals.trsWages.gt(0)
        ? Math.floor(times / 2)
        : 0;
    const second = seconds > 0 && paid({ ...member, trsMonthToDate: monthOf(first) }, payroll, law);
    year.push({ ...first, times: second ? times - seconds : times });
    if (second) year.push({ ...second, times: seconds });
    year.push(...premiumsOver(employee, first, times));
    const next = after(employee, first, times);
    year.push({ lines: [], charges: next.oddCents, times: 1 });
    [employee, asNewMember] = [next.employee, asNewMember - times];
  }
}

function paid(employee: EmployeeInput, payroll: Payroll, law: Law): Paycheck | null {
  const isOwed =
    employee.jobs.some(({ contract }) => contract?.balance.gt(0)) ||
    employee.extraDuties.some(({ remainingPayments }) => remainingPayments > 0);
  if (!isOwed) return null;
  const { paycheck, failure } = payEmployee(employee, payroll, law);
  if (failure) throw new Failure(failure);
  return paycheck && sourcesOf(employee).some(({ id }) => payFrom(paycheck, id).gt(0))
    ? paycheck
    : null;
}

function monthOf({ lines }: Paycheck): EmployeeInput["trsMonthToDate"] {
  return Object.fromEntries(
    lines.filter(({ source }) => !source).map(({ kind, amount }) => [kind, amount]),
  );
}

interface Source {
  id: string;
  balance: Decimal;
  remainingPayments: number;
}

function sourcesOf({ jobs, extraDuties }: EmployeeInput): Source[] {
  return [
    ...jobs.flatMap(({ contract }) => contract ?? []),
    ...extraDuties.map((duty) => ({ ...duty, balance: duty.remainingAmount })),
  ];
}

function chargesFrom({ charges }: Paycheck, id: string): Charge[] {
  return charges.filter(
    ({ kind, sourceId }) => sourceId === id && LINE_KINDS[kind].group === "earning",
  );
}

function payFrom(paycheck: Paycheck, id: string): Decimal {
  return sumBy(chargesFrom(paycheck, id), ({ amount }) => amount);
}

/** How long each contract, duty, deduction and premium goes on as it is on this paycheck. */
function paymentsLeft(employee: EmployeeInput, paycheck: Paycheck): number[] {
  const ofPay = sourcesOf(employee).map(({ id, balance, remainingPayments: left }) => {
    const each = payFrom(paycheck, id);
    if (each.isZero()) return 0;
    if (balance.minus(each.times(left)).abs().lt(ROUNDING)) return left;
    return Math.max(1, Math.min(left - 1, balance.divToInt(each).toNumber()));
  });
  return [
    ...ofPay,
    ...employee.deductions.map(({ remainingPayments }) => remainingPayments),
    // The premium on overtime stops with its job's.
    ...employee.jobs.map(
      ({ workersCompRemaining }) => (employee.transmittals.length > 0 && workersCompRemaining) || 0,
    ),
  ];
}

/** Takes back a job's premiums past its last. They change nothing else, so no paycheck is figured without them. */
function premiumsOver({ jobs }: EmployeeInput, { charges }: Paycheck, times: number): Repeated[] {
  return jobs.map(({ id, workersCompRemaining }) => ({
    lines: [],
    charges: charges.filter(({ kind, sourceId }) => kind === "workersComp" && sourceId === id),
    times: Math.min(0, (workersCompRemaining ?? 0) - times),
  }));
}

/** How many such paychecks each wage limit has room for. The one that passes it stands alone. */
function beforeLimits(
  employee: EmployeeInput,
  { totals }: Paycheck,
  { unemploymentTax }: Payroll,
  law: Law,
): number[] {
  const room = (each: Decimal, soFar: Decimal, limit: () => Decimal | null | undefined) => {
    const left = each.gt(0) ? limit()?.minus(soFar) : null;
    return left?.gt(0) ? Math.max(1, left.divToInt(each).toNumber()) : 0;
  };
  return [
    room(
      totals.socialSecurityWages,
      employee.yearToDate.socialSecurityWages,
      () => law.on(fica).wageBase,
    ),
    room(totals.trsWages, employee.trsYearWages, () => law.on(trsSalaryCap)),
    room(
      totals.unemploymentWages,
      employee.unemploymentYearWages,
      () => unemploymentTax?.maximumWages,
    ),
  ];
}

/** The record after so many such paychecks, and what the last payments differ by. */
function after(
  employee: EmployeeInput,
  paycheck: Paycheck,
  times: number,
): { employee: EmployeeInput; oddCents: Charge[] } {
  const oddCents: Charge[] = [];
  const fewer = (count: number) => Math.max(0, count - times);
  const countedDown = ({ id, balance: before, remainingPayments: left }: Source) => {
    const charges = chargesFrom(paycheck, id);
    const balance = before.minus(sumBy(charges, ({ amount }) => amount).times(times));
    if (fewer(left) > 0) return { balance, remainingPayments: fewer(left) };
    const parts = charges.length > 0 ? allocate(balance, charges, ({ amount }) => amount) : [];
    oddCents.push(...parts.map(({ item, amount }) => ({ ...item, amount })));
    return { balance: ZERO, remainingPayments: 0 };
  };
  const jobs = employee.jobs.map((job) => ({
    ...job,
    contract: job.contract && { ...job.contract, ...countedDown(job.contract) },
    workersCompRemaining: fewer(job.workersCompRemaining ?? 0),
  }));
  const extraDuties = employee.extraDuties.map((duty) => {
    const { balance, remainingPayments } = countedDown({ ...duty, balance: duty.remainingAmount });
    return { ...duty, remainingAmount: balance, remainingPayments };
  });
  const { totals } = paycheck;
  const { yearToDate } = employee;
  const isPaid = (code: string | null) =>
    jobs.some((job) => job.code === code && job.contract?.balance.gt(0));
  return {
    oddCents,
    employee: {
      ...employee,
      jobs,
      extraDuties,
      deductions: employee.deductions.map((one) => ({
        ...one,
        remainingPayments: fewer(one.remainingPayments),
      })),
      transmittals: employee.transmittals.filter(
        (one) => one.kind === "overtime" && isPaid(one.jobCode),
      ),
      yearToDate: {
        ...yearToDate,
        socialSecurityWages: yearToDate.socialSecurityWages.plus(
          totals.socialSecurityWages.times(times),
        ),
      },
      trsYearWages: employee.trsYearWages.plus(totals.trsWages.times(times)),
      unemploymentYearWages: employee.unemploymentYearWages.plus(
        totals.unemploymentWages.times(times),
      ),
    },
  };
}
