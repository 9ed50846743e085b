import { Decimal } from "decimal.js";
import { sumBy } from "@/engine/money";
import { newId, type Row } from "@/server/platform/database/rows";
import type { Roster, RosterRow } from "./roster";

/** A job's rows, one for each account, replace the accounts that its pay is charged to. */
export function planFunding(
  roster: Roster,
  rows: RosterRow[],
  { id: jobId, employeeId, frequency }: Row<"Job">,
  label: string,
): void {
  if (!isWholeSplit(roster, rows) || !roster.has("accountCode")) return;
  const leftOut = new Set(
    roster.stored.Distribution(employeeId).filter((d) => d.jobId === jobId && d.type === "G"),
  );
  for (const { values } of rows) {
    if (!values.accountCode) continue;
    const accountId = roster.codes.account(values.accountCode);
    const stored = [...leftOut].find((one) => one.accountId === accountId && !one.extraDutyCodeId);
    if (stored) leftOut.delete(stored);
    const flag = (key: "expense373" | "employerContribution") =>
      (roster.has(key) ? values[key] : stored?.[key]) ?? true;
    roster.plan.put("Distribution", label, stored, {
      ...(stored ?? roster.blank.Distribution),
      id: stored?.id ?? newId(),
      employeeId,
      frequency,
      jobId,
      type: "G",
      accountId,
      percent: new Decimal(values.accountPercent ?? 100).toFixed(9),
      expense373: flag("expense373"),
      employerContribution: flag("employerContribution"),
    });
  }
  for (const distribution of leftOut) roster.plan.remove("Distribution", label, distribution);
}

function isWholeSplit(roster: Roster, rows: RosterRow[]): boolean {
  const [first, ...repeats] = rows;
  if (!first) return false;
  const unexplained = repeats.filter(({ row, values: { accountCode, accountPercent } }) => {
    const earlier = rows.some((one) => one.row < row && one.values.accountCode === accountCode);
    return earlier || !accountCode || !accountPercent || !first.values.accountPercent;
  });
  for (const { row } of unexplained) {
    const message = `This repeats the job in row ${first.row}. Remove it, or to split the funding give each row its own account and percent.`;
    roster.problem(row, "jobCode", message);
  }
  if (unexplained.length > 0) return false;

  const percent = sumBy(rows, ({ values }) => values.accountPercent ?? 100);
  if (percent.eq(100) || !first.values.accountCode) return true;
  const message = `This job's accounts add up to ${percent}%. Make them add up to 100%.`;
  roster.problem(first.row, "accountPercent", message);
  return false;
}
