import { Decimal } from "decimal.js";
import type { Plan } from "@/server/platform/change-sets/plan";
import { type RowStore, tableStore } from "@/server/platform/change-sets/row-store";
import { newId, type Row } from "@/server/platform/database/rows";
import { mirrorRows, putRows } from "./mirror";
import { continuedBy, isRepeat, type Years } from "./roll-checks";
import { KEYS } from "./year-records";

/** Elsewhere a job that has been paid is never removed. Its lines keep its code, and its contracts stay. */
export const FORMER_JOBS: RowStore = { ...tableStore("Job", "Jobs that end"), table: "FormerJob" };

type Contract = Row<"Contract">;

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
    const own = continuedBy(years, contract);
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

  for (const duty of repeats ? wanted.duties : []) {
    if (now.duties.some((one) => KEYS.duty(one) === KEYS.duty(duty))) continue;
    plan.notes.push(
      `${label}: extra duty ${plan.nameOf(duty.extraDutyCodeId)} is added in full. Check that the new year has not paid it.`,
    );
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
