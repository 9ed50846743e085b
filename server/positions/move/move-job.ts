import { Decimal } from "decimal.js";
import { recordOf } from "@/engine/collections";
import { formatFrequency } from "@/engine/frequency";
import { positionLabel, standingOf, unlessZero } from "@/engine/positions/position";
import { isSalaried, type PayType, usualOvertime } from "@/engine/staff/codes";
import { newId } from "@/server/platform/database/rows";
import type { Position } from "@/server/positions/stores";
import { barred } from "@/server/staff/jobs/fill-job";
import type { Job } from "@/server/staff/jobs/job-table";
import type { Move } from "./move";

/** A substitute's pay type is what a job has while it waits for its position. */
function payTypeOf(
  position: Position,
  was: Job | undefined,
  usual: PayType | null,
): PayType | null {
  const kept =
    was?.payType === "substitute" && (usual || unlessZero(position.salary)) ? null : was?.payType;
  return position.payType ?? kept ?? usual;
}

/**
 * Makes a regular position the occupant's job with its code, or says why it cannot. What it leaves
 * blank, the job keeps.
 */
export function moveJob(move: Move, position: Position): string | undefined {
  const { books } = move;
  if (!position.jobCodeId) return "It has no job code. Give it one.";
  const code = books.codes.JobCode(position.jobCodeId);
  const existing = move.jobs.find(({ jobCodeId }) => jobCodeId === code.id);
  const was = existing && move.storedJob(existing);
  const twin = books
    .positionsOf(move.record.employeeId)
    .find((one) => one.id !== position.id && isJobOf(one, code.id));
  if (twin) {
    return `They are also in ${positionLabel(twin)}, and can have one job with code ${code.code}. Give one of the two another code.`;
  }
  const payType = payTypeOf(position, was, code.payType);
  if (!payType) return `Neither it nor job code ${code.code} has a pay type. Choose one on either.`;
  const calendar = books.calendars.find((one) => one.code === position.calendarCode);
  if (position.calendarCode && !calendar) {
    return `${formatFrequency(books.frequency)} has no calendar ${position.calendarCode}. Add it to Workday calendars, or correct the position.`;
  }

  const job = existing ?? {
    ...books.blank.Job,
    ...move.owner,
    id: newId(),
    jobCodeId: code.id,
    primary: false,
    percentAssigned: "100.00",
    incrementsStep: code.incrementsStep,
  };
  if (!existing && books.stored.Job(move.record.employeeId).length > 0)
    move.notes.push(`Job ${code.code} is added, and their other jobs go on being paid.`);
  if (!existing) move.jobs.push(job);
  move.sources.set(job.id, position);
  if (payType !== was?.payType) Object.assign(job, { payType }, usualOvertime(payType));
  const { overtimeEligible, shareOfDay, hoursPerDay, maximumDays, daysOff } = position;
  const given: { [Key in keyof Job]?: Job[Key] | null } = {
    campusId: position.campusId ?? job.campusId ?? move.record.campusId,
    department: position.department,
    calendarId: calendar?.id,
    beginDate: position.beginDate ?? job.beginDate ?? calendar?.beginDate,
    endDate: position.endDate ?? job.endDate ?? calendar?.endDate,
    payoffDate: position.payoffDate,
    payGrade: position.occupantPayGrade,
    payStep: position.occupantPayStep,
    schedule: position.occupantSchedule,
    stateStep: position.stateStep,
    incrementsStep: position.incrementsStep,
    trsPosition: position.trsPosition ?? job.trsPosition ?? code.trsPosition,
    statutoryDays: unlessZero(position.statutoryDays),
    percentAssigned: unlessZero(Number(shareOfDay))
      ? Decimal.mul(shareOfDay ?? 0, 100).toFixed(2)
      : null,
    hoursPerDay: unlessZero(hoursPerDay) && new Decimal(hoursPerDay ?? 0).toFixed(2),
    maximumDays: unlessZero(Math.round(Number(maximumDays))),
    daysOff: unlessZero(Math.round(Number(daysOff))),
    overtimeEligible,
    overtimeExempt: overtimeEligible ? false : null,
  };
  Object.assign(
    job,
    Object.fromEntries(Object.entries(given).filter(([, value]) => (value ?? null) !== null)),
  );
  // The old year's payoff date would otherwise come before the new contract.
  if (!position.payoffDate && job.payoffDate && job.beginDate && job.payoffDate < job.beginDate)
    job.payoffDate = null;
  if (position.primary) for (const one of move.jobs) one.primary = one === job;
  countDays(move, job, was);
  setRates(move, job, position);
  Object.assign(
    job,
    recordOf(Object.keys(barred(job)), () => null),
  );
}

function isJobOf(position: Position, jobCodeId: string): boolean {
  return (
    position.type === "regular" &&
    position.jobCodeId === jobCodeId &&
    standingOf(position) === "filled"
  );
}

/** Days that were entered stand until the dates move. With no calendar, the position's are the most. */
function countDays({ books }: Move, job: Job, was: Job | undefined): void {
  const { calendarId, beginDate, endDate, maximumDays } = job;
  if (!beginDate || !endDate || endDate < beginDate) return;
  const terms = ["calendarId", "beginDate", "endDate"] as const;
  if (job.daysEmployed !== null && terms.every((key) => job[key] === was?.[key])) return;
  const days = books.workdays(calendarId, beginDate, endDate);
  job.daysEmployed = calendarId ? days : Math.min(days, maximumDays ?? days);
}

/** The layout has one rate, for an hour or a day, and does not say which. */
function isByTheHour(job: Job, rate: string, salary: string | null): boolean {
  if (job.payType === "hourly") return true;
  if (job.payType === "substitute") return job.hoursPerDay !== null;
  if (job.payType === "exempt" || !salary || !job.daysEmployed) return false;
  // Nobody works under two hours a day, so an hour's pay is at most half of a day's.
  return Decimal.div(salary, job.daysEmployed).gte(Decimal.mul(rate, 2));
}

function setRates({ books: { options } }: Move, job: Job, position: Position): void {
  const [rate, salary] = [unlessZero(position.rate), unlessZero(position.salary)];
  if (!isSalaried(job.payType)) job.estimatedTotal = salary ?? job.estimatedTotal;
  if (!rate) return;
  if (isByTheHour(job, rate, salary)) job.hourlyRate = rate;
  else if (!isSalaried(job.payType) || !options.computesDailyRate) job.dailyRate = rate;
}
