import { Decimal } from "decimal.js";
import { formatMoney, sumBy } from "@/engine/money";
import type { Row } from "@/server/platform/database/rows";
import { KEYS, openContractOf, type YearRecord } from "./year-records";

/** One person's two years, and next year's record in this year's codes. */
export interface Years extends Record<"now" | "next" | "wanted", YearRecord> {
  label: string;
  /** The one that next year's record is for. */
  schoolYear: number;
}

type Contract = Row<"Contract">;

/** Whether they have been copied back before, so that what their duties have paid is of the new year. */
export function isRepeat({ now, schoolYear }: Years): boolean {
  return (now.record?.copiedFor ?? 0) >= schoolYear;
}

/** This year's contract for the same job, if it is already the new year's. It goes on, and does not end. */
export function continuedBy(
  { now, wanted, schoolYear }: Years,
  { jobId }: Contract,
): Contract | undefined {
  const job = wanted.jobs.find(({ id }) => id === jobId);
  const own = now.jobs.find(({ jobCodeId }) => jobCodeId === job?.jobCodeId);
  const contract = own && openContractOf(now, own.id);
  return contract && contract.schoolYear >= schoolYear ? contract : undefined;
}

function notContinued(years: Years): Contract[] {
  const continued = years.wanted.contracts.map((one) => continuedBy(years, one));
  return years.now.contracts.filter((one) => !continued.includes(one));
}

/** What copying someone back would leave unpaid for good, in words. */
export function unpaidOf(years: Years): string | null {
  const repeats = isRepeat(years);
  const ending = notContinued(years).filter(
    (one) => !one.ended && !(repeats && one.schoolYear >= years.schoolYear),
  );
  const ofContracts = sumBy(ending, ({ balance }) => balance);
  const ofDuties = sumBy(repeats ? [] : years.now.duties, ({ remainingAmount }) => remainingAmount);
  const parts = [
    ofContracts.gt(0) && `${formatMoney(ofContracts)} of this year's contract`,
    ofDuties.gt(0) && `${formatMoney(ofDuties)} of extra duty`,
  ];
  return parts.filter(Boolean).join(" with ") || null;
}

const BY_HAND = "Make any change on their page";

/** Why someone cannot be copied back. Most of these would pay the new year's first months twice. */
export function* obstaclesTo(
  years: Years,
  hasUnpaidEntries: (job: Row<"Job">) => boolean,
): Iterable<string> {
  const { now, wanted, schoolYear } = years;
  if (
    now.contracts.some((one) => !one.ended && one.schoolYear > schoolYear) ||
    (now.record?.copiedFor ?? 0) > schoolYear
  ) {
    yield "next year's record is older than this year's";
  }
  if (
    now.jobs.some(
      (job) => hasUnpaidEntries(job) && !wanted.jobs.some((one) => KEYS.job(one) === KEYS.job(job)),
    )
  ) {
    yield "transmittals or hours that are not yet paid name a job that next year lacks. Post their payroll first";
  }
  for (const contract of wanted.contracts) {
    const own = continuedBy(years, contract);
    const paid = Decimal.sub(own?.total ?? 0, own?.balance ?? 0);
    if (paid.gt(contract.total))
      yield `${formatMoney(paid)} has been paid, which is more than the new total`;
  }
  if (
    notContinued(years).some((one) => one.schoolYear >= schoolYear && one.total !== one.balance)
  ) {
    yield `the new year has paid a contract that has ended, or whose job next year lacks. ${BY_HAND}`;
  }
  // A duty of type G has no payments of its own.
  const paying = wanted.duties.filter(({ remainingPayments }) => remainingPayments > 0);
  for (const own of isRepeat(years) && paying.length > 0 ? now.duties : []) {
    const twin = wanted.duties.find((duty) => KEYS.duty(duty) === KEYS.duty(own));
    if (twin && !paying.includes(twin)) continue;
    if (Decimal.sub(own.amount, own.remainingAmount).gt(twin?.amount ?? 0)) {
      yield `the new year has paid more of an extra duty than next year has of it. ${BY_HAND}`;
    }
  }
}
