import { Decimal } from "decimal.js";
import { periodsPerYear } from "@/engine/frequency";
import { formatMoney, sumBy } from "@/engine/money";
import { positionLabel, unlessZero } from "@/engine/positions/position";
import { schoolYearBeginning } from "@/engine/school-year";
import { isSalaried } from "@/engine/staff/codes";
import { paymentOf } from "@/engine/staff/salary";
import { newId, type Row } from "@/server/platform/database/rows";
import type { Position } from "@/server/positions/stores";
import { type Contract, contracts, fillContract } from "@/server/staff/jobs/contract-table";
import { schoolYearOfFrequency } from "@/server/staff/jobs/job-figures";
import type { Job } from "@/server/staff/jobs/job-table";
import type { Move } from "./move";

/** The duties of type G that are part of a job's contract, as stored or as they will be. */
function dutiesIn(move: Move, job: Job, when: "before" | "after"): Decimal {
  const { employeeId } = move.record;
  const { stored } = move.books;
  const isAfter = when === "after";
  const rows = stored.Distribution(employeeId);
  const isInJob = ({ extraDutyCodeId: id }: Row<"ExtraDuty">) => {
    const source = isAfter && move.duties.find(({ extraDutyCodeId }) => extraDutyCodeId === id);
    const position = source && move.sources.get(source.id);
    const isFunded = position && move.books.fundingOf(position).length > 0;
    const bearer = isFunded
      ? move.hosts.get(id)?.id
      : rows.find((row) => row.extraDutyCodeId === id)?.jobId;
    // As the job's page has it, a duty with no accounts is in the primary job.
    return bearer ? bearer === job.id : !!(isAfter ? job : move.storedJob(job))?.primary;
  };
  const duties = (isAfter ? move.duties : stored.ExtraDuty(employeeId)).filter(
    (duty) => move.dutyCodeOf(duty.extraDutyCodeId)?.type === "G" && isInJob(duty),
  );
  return sumBy(duties, ({ amount }) => amount);
}

function openContract(move: Move, { id }: Job): Contract | undefined {
  return move.books.stored
    .Contract(move.record.employeeId)
    .find(({ jobId, ended }) => jobId === id && !ended);
}

/** What a job itself pays in a year: its position's salary, or its contract less the duties in it. */
export function salaryOf(move: Move, job: Job): Decimal | null {
  const salary = unlessZero(move.sources.get(job.id)?.salary ?? null);
  if (salary) return new Decimal(salary);
  const stored = openContract(move, job);
  return stored ? new Decimal(stored.total).minus(dutiesIn(move, job, "before")) : null;
}

/** Gives a job the contract that its position and duties come to. What was paid stays paid. */
export async function moveContract(move: Move, job: Job): Promise<void> {
  const [position, was] = [move.sources.get(job.id), move.storedJob(job)];
  const duties = dutiesIn(move, job, "after");
  if (!position && (!isSalaried(job.payType) || duties.eq(dutiesIn(move, job, "before")))) return;
  const refuse = (message: string) => move.refuse(job, message);
  const stored = openContract(move, job);
  const contract = move.contracts.find(({ id }) => id === stored?.id);
  const isBegun = !!stored && !new Decimal(stored.total).eq(stored.balance);
  const isLater = !!job.beginDate && !!was?.endDate && job.beginDate > was.endDate;
  if (job.endDate && was?.beginDate && job.endDate < was.beginDate)
    return refuse(
      "Its dates are those of an earlier contract than the job's. Bring the position up to date.",
    );

  const isOver = !isSalaried(job.payType) || (isLater && isBegun);
  if (contract && isOver) {
    if (Number(contract.balance) > 0) {
      return refuse(
        `This would end the job's contract with ${formatMoney(contract.balance)} unpaid. Pay it off first, or lower its total.`,
      );
    }
    contract.ended = true;
  }
  if (!isSalaried(job.payType)) return;
  const salary = salaryOf(move, job);
  if (!salary) return refuse("A contract needs its salary. Enter it on the position.");
  const isShorter =
    !!was &&
    ((job.daysEmployed ?? 0) < (was.daysEmployed ?? 0) ||
      (job.endDate ?? "") < (was.endDate ?? ""));
  if (position && !unlessZero(position.salary) && isShorter)
    return refuse(
      "The job would be shorter, and keep its whole salary. Enter the salary on the position.",
    );
  const total = salary.plus(duties).toFixed(2);

  if (!contract || isOver) return startContract(move, job, total, position);
  if (total !== contract.total) {
    Object.assign(contract, { total, payRate: null });
    fillContract({ before: () => stored, entered: () => false }, contract);
    // Rates that were typed went with the old total.
    if (!unlessZero(position?.rate ?? null)) job.dailyRate = null;
    job.accrualRate = null;
  }
  if (isLater && job.beginDate)
    contract.schoolYear = Math.max(contract.schoolYear, schoolYearBeginning(job.beginDate));
  move.refuseFaults(job, contracts, contracts.check?.(contract, stored) ?? []);
  if (position?.remainingPayments && position.remainingPayments !== contract.remainingPayments) {
    move.notes.push(
      `${positionLabel(position)} has ${position.remainingPayments} payments left. The contract keeps its own count, ${contract.remainingPayments}.`,
    );
  }
}

async function startContract(
  move: Move,
  job: Job,
  total: string,
  position: Position | undefined,
): Promise<void> {
  const { books } = move;
  const annualPayments = position?.annualPayments || periodsPerYear(books.frequency);
  const thisYear = schoolYearOfFrequency(books.options, books.frequency);
  const contract: Contract = {
    ...books.blank.Contract,
    ...move.owner,
    id: newId(),
    jobId: job.id,
    schoolYear: Math.max(thisYear, job.beginDate ? schoolYearBeginning(job.beginDate) : thisYear),
    ...{ total, balance: total, paidBefore: "0.00", whollySeparateAmount: "0.00", ended: false },
    annualPayments,
    remainingPayments: position?.remainingPayments || annualPayments,
  };
  const made = annualPayments - contract.remainingPayments;
  if (!position?.remainingPayments) {
    // As on the job's page, a late hire is paid off with everyone else.
    const { left, isComplete } = await books.payDatesLeft(job, contract);
    const count = isComplete ? Math.min(left.length, annualPayments) : annualPayments;
    Object.assign(contract, { annualPayments: count, remainingPayments: count });
  } else if (made > 0 && move.shortContract === "whole") {
    contract.annualPayments = contract.remainingPayments;
  } else if (made > 0 && move.shortContract === "paidElsewhere") {
    const paid = paymentOf(new Decimal(total), annualPayments).times(made);
    Object.assign(contract, {
      paidBefore: paid.toFixed(2),
      balance: paid.negated().plus(total).toFixed(2),
    });
  } else if (made > 0) {
    // The last payment pays the whole balance, so a guess could pay the earlier ones twice.
    move.refuse(
      job,
      `Only ${contract.remainingPayments} of ${annualPayments} payments remain. Preview again, and say what to do with a new contract that has fewer payments left.`,
    );
  }
  move.refuseFaults(job, contracts, contracts.check?.(contract, undefined) ?? []);
  move.contracts.push(contract);
}
