import { Decimal } from "decimal.js";
import { formatMoney } from "@/engine/money";
import type { Plan } from "@/server/platform/change-sets/plan";
import { type RowStore, tableStore } from "@/server/platform/change-sets/row-store";
import { newId, type Row } from "@/server/platform/database/rows";
import { mirrorRows, putRows } from "./mirror";
import { KEYS, openContractOf, type YearRecord } from "./year-records";

/** One person's two years, and next year's record in this year's codes. */
export interface Years extends Record<"now" | "next" | "wanted", YearRecord> {
  label: string;
}

/** Elsewhere a job that has been paid is never removed. Its lines keep its code, and its contracts stay. */
export const FORMER_JOBS: RowStore = { ...tableStore("Job", "Jobs that end"), table: "FormerJob" };

type Contract = Row<"Contract">;

/** Whether the new year has already begun for them, so that what it has paid must not be paid again. */
export function isRepeat({ now, next, wanted }: Years): boolean {
  const isOfNewYear = ({ ended, schoolYear }: Contract) =>
    !ended && wanted.contracts.some((one) => one.schoolYear <= schoolYear);
  return !!next.record?.copiedBack || now.contracts.some(isOfNewYear);
}

function twinContract({ now, wanted }: Years, { jobId }: Contract): Contract | undefined {
  const job = wanted.jobs.find(({ id }) => id === jobId);
  const own = now.jobs.find(({ jobCodeId }) => jobCodeId === job?.jobCodeId);
  return own && openContractOf(now, own.id);
}

/** Why someone cannot be copied back, if they cannot. */
export function obstacleTo(years: Years): string | null {
  if (!isRepeat(years)) return null;
  const { now, wanted } = years;
  const continued = new Set<string>();
  for (const contract of wanted.contracts) {
    const own = twinContract(years, contract);
    if (!own) continue;
    continued.add(own.id);
    if (own.schoolYear > contract.schoolYear)
      return "next year's record is older than their contract";
    const paid = Decimal.sub(own.total, own.balance);
    if (paid.gt(contract.total))
      return `${formatMoney(paid)} has been paid, which is more than the new total`;
  }
  const isCutOff = ({ id, ended, total, balance }: Contract) =>
    !ended && !continued.has(id) && total !== balance;
  if (now.contracts.some(isCutOff))
    return "a job that next year lacks has been paid in the new year. Change their jobs on their page";
  const isOverpaid = (own: Row<"ExtraDuty">) =>
    wanted.duties.some(
      (duty) =>
        KEYS.duty(duty) === KEYS.duty(own) &&
        Decimal.sub(own.amount, own.remainingAmount).gt(duty.amount) &&
        Number(duty.remainingAmount) > 0,
    );
  return now.duties.some(isOverpaid)
    ? "an extra duty has been paid more than its new amount"
    : null;
}

/** Makes next year's jobs, contracts, duties and accounts current. */
export function rollJobs(
  plan: Plan,
  years: Years,
  raisesOf: (jobId: string) => Row<"Raise">[],
): void {
  const { label, now, wanted } = years;
  const labelOf = () => label;
  const repeats = isRepeat(years);
  const insured = (job: Row<"Job">) => {
    const own = repeats && now.jobs.find((one) => KEYS.job(one) === KEYS.job(job));
    const used = own ? (own.workersCompPayments ?? 0) - (own.workersCompRemaining ?? 0) : 0;
    return {
      ...job,
      workersCompRemaining:
        job.workersCompRemaining && Math.max(0, job.workersCompRemaining - used),
    };
  };
  const jobs = putRows(plan, "Job", {
    stored: now.jobs,
    wanted: wanted.jobs.map(insured),
    keyOf: KEYS.job,
    labelOf,
  });
  const jobIdOf = (id: string | null) =>
    jobs.rows[wanted.jobs.findIndex((job) => job.id === id)]?.id ?? "";

  const continued = new Set<string>();
  for (const contract of wanted.contracts) {
    const own = repeats ? twinContract(years, contract) : undefined;
    if (own) continued.add(own.id);
    const row = own ? carriedOn(own, contract) : { ...contract, id: newId() };
    plan.put("Contract", label, own, { ...row, jobId: jobIdOf(contract.jobId) });
  }
  for (const contract of now.contracts) {
    const losesJob = jobs.unwanted.some(({ id }) => id === contract.jobId);
    if (continued.has(contract.id) || (contract.ended && !losesJob)) continue;
    plan.changeFirst("Contract", label, contract, {
      ...contract,
      ended: true,
      jobId: losesJob ? null : contract.jobId,
    });
  }
  for (const job of jobs.unwanted) {
    for (const raise of raisesOf(job.id)) plan.remove("Raise", label, raise);
    plan.remove(FORMER_JOBS.table, label, job);
  }

  // A new year's duty is a new row, or voiding an old paycheck would add to what it has left.
  const ownKey = (row: { id: string }, key: string) => (repeats ? key : row.id);
  mirrorRows(plan, "ExtraDuty", {
    stored: now.duties,
    wanted: wanted.duties.map((duty) => (repeats ? partlyPaid(duty, now.duties) : duty)),
    keyOf: (row) => ownKey(row, KEYS.duty(row)),
    labelOf,
  });
  mirrorRows(plan, "Distribution", {
    stored: now.distributions,
    wanted: wanted.distributions.map((row) => ({ ...row, jobId: jobIdOf(row.jobId) })),
    keyOf: (row) =>
      row.extraDutyCodeId ? ownKey(row, KEYS.distribution(row)) : KEYS.distribution(row),
    labelOf,
  });
}

/** The same contract on new terms. What it has paid stays paid. */
function carriedOn(own: Contract, terms: Contract): Contract {
  const balance = Decimal.sub(terms.total, own.total).plus(own.balance);
  const left = terms.annualPayments - (own.annualPayments - own.remainingPayments);
  const isSame = own.total === terms.total && own.annualPayments === terms.annualPayments;
  return {
    ...terms,
    id: own.id,
    paidBefore: own.paidBefore,
    balance: balance.toFixed(2),
    remainingPayments: Math.max(left, balance.gt(0) ? 1 : 0),
    levelRate: isSame ? own.levelRate : null,
    overpaid: isSame ? own.overpaid : null,
  };
}

function partlyPaid(duty: Row<"ExtraDuty">, current: Row<"ExtraDuty">[]): Row<"ExtraDuty"> {
  const own = current.find((one) => KEYS.duty(one) === KEYS.duty(duty));
  if (!own || !Number(duty.remainingAmount) || own.amount === own.remainingAmount) return duty;
  const left = Decimal.sub(duty.amount, own.amount).plus(own.remainingAmount);
  const remainingPayments = Math.max(own.remainingPayments, left.gt(0) ? 1 : 0);
  return { ...duty, remainingAmount: left.toFixed(2), remainingPayments };
}
