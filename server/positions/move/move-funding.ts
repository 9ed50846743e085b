import { Decimal } from "decimal.js";
import { groupBy } from "@/engine/collections";
import { formatAccountCode } from "@/engine/finance/account-code";
import { allocate, sumBy } from "@/engine/money";
import { asPercents } from "@/engine/positions/funding";
import { unlessZero } from "@/engine/positions/position";
import { newId, type Row } from "@/server/platform/database/rows";
import { whyNotChargeable } from "@/server/positions/rules";
import type { Position } from "@/server/positions/stores";
import type { Distribution } from "@/server/staff/jobs/distribution-table";
import type { Job } from "@/server/staff/jobs/job-table";
import type { Move } from "./move";

/** A position's accounts replace those of its job, or of its duty. With none, those stay. */
export function moveFunding(
  move: Move,
  position: Position,
  job: Job,
  duty?: Row<"ExtraDutyCode">,
): void {
  const { books } = move;
  const given = books.fundingOf(position).filter(({ percent }) => unlessZero(percent));
  if (given.length === 0) return;
  const [type, extraDutyCodeId] = [duty?.type ?? "G", duty?.id ?? null];
  const isReplaced = (row: Distribution) =>
    row.extraDutyCodeId === extraDutyCodeId &&
    (!!duty || (row.jobId === job.id && row.type === "G"));
  const former = move.distributions.filter(isReplaced);

  const rows = asPercents(given, ({ percent }) => percent).map(
    ({ item, percent }, at): Distribution => {
      const { accountId, activityCode, expense373 } = item;
      const { code, active } = books.codes.Account(accountId);
      const was = former.find((row) => row.accountId === accountId && row.jobId === job.id);
      const why = [
        whyNotChargeable(code),
        !active && !was && "It is inactive. Choose another, or make it active in Accounts.",
        item.type !== type &&
          `Its row is of type ${item.type}, and this pay is of type ${type}. Change the row.`,
        given.findIndex((one) => one.accountId === accountId) < at &&
          "It is listed twice. Make one row of the two.",
      ].find(Boolean);
      if (why) move.refuse(position, `Account ${formatAccountCode(code)}: ${why}`);
      return {
        ...(was ?? { ...books.blank.Distribution, ...move.owner, id: newId(), jobId: job.id }),
        ...{ type, extraDutyCodeId, accountId, percent, activityCode, expense373 },
        employerContribution: type === "G" && item.employerContribution,
      };
    },
  );
  move.distributions = [...move.distributions.filter((row) => !isReplaced(row)), ...rows];
}

/**
 * A job's rows of type G share its whole contract, duties and all. Each duty's accounts must bear
 * just that duty, so where it has any, the percents are worked out again from the amounts. Says why
 * that cannot be done, if that is so.
 */
export function shareContract(move: Move, job: Job): string | undefined {
  const rows = move.distributions.filter(({ jobId, type }) => jobId === job.id && type === "G");
  const parts = groupBy(rows, ({ extraDutyCodeId }) => extraDutyCodeId);
  const contract = move.contracts.find(({ jobId, ended }) => jobId === job.id && !ended);
  const total = new Decimal(contract?.total ?? 0);
  if ((total.gt(0) || Number(job.regularHours) > 0) && !parts.has(null))
    return "Its pay needs an account to be charged to. Add one to the position's funding.";

  const duties = move.duties.filter(({ extraDutyCodeId }) => parts.has(extraDutyCodeId));
  const own = total.minus(sumBy(duties, ({ amount }) => amount));
  if (duties.length > 0 && !own.gt(0))
    return "Its duties of type G need a contract that is more than they are. Enter its salary.";
  const weighed = [...parts].flatMap(([id, some]) => {
    const weightOf = (row: Distribution) => new Decimal(row.percent);
    if (duties.length === 0) return some.map((item) => ({ item, amount: weightOf(item) }));
    const duty = duties.find(({ extraDutyCodeId }) => extraDutyCodeId === id);
    return allocate(duty ? new Decimal(duty.amount) : own, some, weightOf);
  });
  const inOrder = weighed.toSorted((a, b) => a.item.id.localeCompare(b.item.id));
  for (const { item, percent } of asPercents(inOrder, ({ amount }) => amount)) {
    item.item.percent = percent;
    if (!Number(percent))
      move.refuse(
        job,
        "One of its accounts would bear nothing. Give it a larger share, or delete it.",
      );
  }
}
