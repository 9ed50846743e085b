import { Decimal } from "decimal.js";
import { groupBy, indexBy } from "@/engine/collections";
import { allocate, sum, sumBy } from "@/engine/money";
import { firstFault } from "@/server/payroll/mass-updates/row-edit";
import type { Row } from "@/server/platform/database/rows";
import type { Fault } from "@/server/platform/tables/table";
import { type Distribution, distributions } from "@/server/staff/jobs/distribution-table";
import { NEEDS_ACCOUNT } from "@/server/staff/jobs/job-screen";
import { reviewSplit } from "@/server/staff/jobs/review-funding";
import { setPercents } from "@/server/staff/jobs/shares";

type Duties = ReadonlyMap<string | null, Row<"ExtraDuty">>;

const percentOf = (row: Distribution) => new Decimal(row.percent);

/** Makes percents that are only in proportion add up to 100. */
export function scaleToWhole(rows: Distribution[]): void {
  const shares = rows.map(percentOf);
  if (sum(shares).gt(0)) setPercents(rows, shares, sum(shares));
}

/**
 * A job's accounts once its total or its duties have changed, or why they cannot be worked out. A
 * duty inside the contract bears just its amount, and the job's own accounts keep their proportions.
 */
export function reshare(
  funding: { accounts: Distribution[]; duties: Row<"ExtraDuty">[] },
  total: string | null,
): Distribution[] | string {
  const accounts = funding.accounts.map((row) => ({ ...row }));
  const duties: Duties = indexBy(funding.duties, (duty): string | null => duty.extraDutyCodeId);
  const rows = accounts.filter(({ type }) => type === "G");
  const whole = Number(total) > 0 ? new Decimal(total ?? 0) : null;
  if (whole && rows.length === 0) return NEEDS_ACCOUNT;
  if (rows.length === 0) return accounts;

  const byAmount = whole !== null && rows.some(({ extraDutyCodeId }) => extraDutyCodeId);
  const problem = byAmount ? shareByAmount(rows, whole, duties) : null;
  if (problem) return problem;

  const faults: Fault[] = [];
  reviewSplit(
    { edited: [], fault: (_row, _column, message) => void faults.push(["", message]) },
    { rows, whole, byAmount },
    duties,
  );
  return firstFault(distributions, faults) ?? accounts;
}

function shareByAmount(rows: Distribution[], whole: Decimal, duties: Duties): string | null {
  const groups = [...groupBy(rows, ({ extraDutyCodeId }) => extraDutyCodeId)];
  const rest = whole.minus(sumBy(groups, ([id]) => duties.get(id)?.amount ?? 0));
  if (rest.lt(0)) return "The duties in this contract come to more than its total.";
  if (rows.some((row) => percentOf(row).isZero())) {
    return "One of its accounts would bear nothing. Give it a share, or delete it.";
  }
  const parts = groups.flatMap(([id, own]) =>
    allocate(new Decimal(duties.get(id)?.amount ?? rest), own, percentOf),
  );
  setPercents(
    parts.map(({ item }) => item),
    parts.map(({ amount }) => amount),
    whole,
  );
  return null;
}
