import { Decimal } from "decimal.js";
import { formatDate } from "@/engine/calendar-date";
import { formatFrequency, periodsPerYear } from "@/engine/frequency";
import { formatMoney, toCents } from "@/engine/money";
import { positionLabel, standingOf, unlessZero } from "@/engine/positions/position";
import { isSalaried } from "@/engine/staff/codes";
import { toRate } from "@/engine/staff/salary";
import { newId, type Row } from "@/server/platform/database/rows";
import type { Position } from "@/server/positions/stores";
import type { Job } from "@/server/staff/jobs/job-table";
import { extraDuties } from "@/server/staff/records/extra-duties";
import type { Move } from "./move";
import { salaryOf } from "./move-contract";

/** The job of the position that it goes with, or else the one that bears its duty, or the primary one. */
function hostOf(move: Move, position: Position, dutyCodeId: string): Job | undefined {
  const { attachedNumber, attachedBillet } = position;
  if (attachedNumber) {
    const attached = move.books
      .positionsOf(move.record.employeeId)
      .find(
        (one) =>
          one.type === "regular" && one.number === attachedNumber && one.billet === attachedBillet,
      );
    return move.jobs.find(({ jobCodeId }) => jobCodeId === attached?.jobCodeId);
  }
  const bearer = move.distributions.find(({ extraDutyCodeId }) => extraDutyCodeId === dutyCodeId);
  return move.jobs.find(({ id, primary }) => (bearer ? id === bearer.jobId : primary));
}

/** Null where it is paid by a daily rate that its job does not have. */
function amountOf(
  move: Move,
  position: Position,
  host: Job,
  code: Row<"ExtraDutyCode">,
): Decimal | null {
  const [salary, days] = [unlessZero(position.salary), unlessZero(position.extraDays)];
  if (salary) return new Decimal(salary);
  if (!position.basedOnDailyRate || !days)
    return new Decimal(unlessZero(position.budgetAmount) ?? code.amount);
  const yearly = salaryOf(move, host);
  return yearly && host.daysEmployed
    ? toCents(toRate(yearly.div(host.daysEmployed)).times(days))
    : null;
}

/** Makes a supplement an extra duty, or says why it cannot. What was paid of it stays paid. */
export function moveSupplement(move: Move, position: Position): string | undefined {
  const { books } = move;
  const code = books.dutyCodes.find((one) => one.code === position.extraDutyCode);
  if (!code) {
    return `It needs one of the extra duty codes of ${formatFrequency(books.frequency)}. Give it one, or add its own to Extra duty codes.`;
  }
  if ((position.supplementType ?? code.type) !== code.type)
    return `It is of type ${position.supplementType}, and duty ${code.code} of type ${code.type}. Make them agree.`;
  const twin = books
    .positionsOf(move.record.employeeId)
    .find(
      (one) =>
        one.id !== position.id &&
        one.type === "supplement" &&
        one.extraDutyCode === code.code &&
        standingOf(one) === "filled",
    );
  if (twin)
    return `They are also in ${positionLabel(twin)}, and can have duty ${code.code} once. Give one of the two another code.`;
  const host = hostOf(move, position, code.id);
  if (!host)
    return "They do not have the job that it goes with. Fill and move that position first.";
  if (code.type === "G" && !isSalaried(host.payType))
    return "A duty of type G is paid by a contract, and their job has none. Use a duty of type S.";
  const isBorne = move.distributions.some(({ extraDutyCodeId }) => extraDutyCodeId === code.id);
  if (code.type === "G" && !host.primary && !isBorne && books.fundingOf(position).length === 0)
    return "With no accounts it would join their primary job's contract. Give it its funding.";
  const earned = amountOf(move, position, host, code);
  if (!earned?.gt(0)) return "Nothing says what it pays. Enter its salary.";
  const amount = Decimal.min(earned, unlessZero(position.supplementMaximum) ?? earned);
  if (amount.lt(earned))
    move.notes.push(
      `${positionLabel(position)} comes to ${formatMoney(earned)}, and pays its most, ${formatMoney(amount)}.`,
    );

  const existing = move.duties.find(({ extraDutyCodeId }) => extraDutyCodeId === code.id);
  const { paidOnce, paidOnceDate } = position;
  const [next] = books.openPayDates;
  // A duty has no date of its own, so the very next payroll would pay it.
  if (
    !existing &&
    code.type !== "G" &&
    paidOnce &&
    paidOnceDate &&
    (!next || paidOnceDate > next)
  ) {
    move.notes.push(
      `${positionLabel(position)} is left out. Move it when the payroll of ${formatDate(paidOnceDate)} is the next.`,
    );
    return;
  }
  const duty = existing ?? {
    ...books.blank.ExtraDuty,
    ...move.owner,
    id: newId(),
    extraDutyCodeId: code.id,
    amount: "0.00",
  };
  if (code.type !== "G") {
    duty.remainingAmount = amount.minus(duty.amount).plus(duty.remainingAmount).toFixed(2);
  }
  duty.amount = amount.toFixed(2);
  if (!existing) move.duties.push(duty);
  move.sources.set(duty.id, position);
  move.hosts.set(code.id, host);
}

/** A new duty is paid off with the contract of its job, so this follows the contracts. */
export function settleDuties(move: Move): void {
  const stored = move.books.stored.ExtraDuty(move.record.employeeId);
  for (const duty of move.duties) {
    const position = move.sources.get(duty.id);
    if (!position) continue;
    const hostId = move.hosts.get(duty.extraDutyCodeId)?.id;
    if (
      move.dutyCodeOf(duty.extraDutyCodeId)?.type !== "G" &&
      !stored.some(({ id }) => id === duty.id)
    ) {
      const contract = move.contracts.find(({ jobId, ended }) => jobId === hostId && !ended);
      duty.remainingPayments = position.paidOnce
        ? 1
        : position.remainingPayments ||
          contract?.remainingPayments ||
          position.annualPayments ||
          periodsPerYear(move.books.frequency);
    }
    move.refuseFaults(position, extraDuties, extraDuties.check?.(duty, undefined) ?? []);
  }
}
