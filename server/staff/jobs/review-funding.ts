import { groupBy } from "@/engine/collections";
import { isExpenditure } from "@/engine/finance/account-code";
import { formatMoney, sumBy } from "@/engine/money";
import { isOutsideBudget } from "@/server/next-year/budget/budget-accounts";
import type { Row } from "@/server/platform/database/rows";
import type { Sheet } from "@/server/platform/tables/sheet";
import type { Distribution } from "./distribution-table";
import { amountsOf, type Split } from "./shares";

/** `dutyType` is that of the duty that the row names, if the employee has it. */
export async function reviewRow(
  sheet: Sheet<Distribution>,
  row: Distribution,
  dutyType: string | undefined,
): Promise<void> {
  const fault = (column: string, message: string) => sheet.fault(row, column, message);
  const { accountId, employeeId, extraDutyCodeId, jobId } = row;
  if (!isExpenditure(sheet.cells.codeOf(accountId))) {
    fault("accountId", "Pay is charged to objects in the 6000s. Choose an expenditure account.");
  }
  const isNewlyChosen = accountId !== sheet.before(row)?.accountId;
  if (
    isNewlyChosen &&
    (await isOutsideBudget(sheet.scope, row.frequency, sheet.cells.codeOf(accountId)))
  ) {
    fault(
      "accountId",
      "This account is not in next year's budget. Add it in Tables, Next year's budget, or choose another.",
    );
  }
  if (!extraDutyCodeId) return;
  if (!dutyType) {
    return fault("extraDutyCodeId", "They do not have this duty. Add it on Pay info first.");
  }
  if (row.type !== dutyType) fault("type", `This duty is of type ${dutyType}. Choose that.`);
  const where = { employeeId, extraDutyCodeId, jobId: { not: jobId } };
  if (await sheet.scope.db.distribution.findFirst({ where })) {
    fault("extraDutyCodeId", "Another job's accounts bear this duty. Keep it with one job.");
  }
}

export function reviewSplit(
  { fault, edited }: Pick<Sheet<Distribution>, "fault" | "edited">,
  split: Split,
  duties: ReadonlyMap<string | null, Row<"ExtraDuty">>,
): void {
  const { rows, whole, byAmount } = split;
  for (const row of rows.filter(({ percent }) => !Number(percent))) {
    fault(row, "", "This account would bear nothing. Give it a share, or delete it.");
  }
  const refuse = (some: Distribution[], column: string, message: string) =>
    fault(some.findLast((row) => edited.includes(row)) ?? some.at(-1) ?? null, column, message);
  const amounts = new Map(amountsOf(split));
  const borneBy = (some: Distribution[]) => sumBy(some, ({ id }) => amounts.get(id) ?? 0);

  const percent = sumBy(rows, (row) => row.percent ?? 0);
  if (!percent.eq(100) && byAmount && whole) {
    refuse(
      rows,
      "amount",
      `These amounts add up to ${formatMoney(borneBy(rows))}. Make them add up to ${formatMoney(whole)}.`,
    );
  } else if (!percent.eq(100)) {
    refuse(
      rows,
      "percent",
      `These add up to ${percent.toDecimalPlaces(3)}%. Make them add up to 100%.`,
    );
  }
  // A duty inside a contract would otherwise grow and shrink with the contract's total.
  for (const [id, own] of byAmount ? groupBy(rows, (row) => row.extraDutyCodeId) : []) {
    const amount = duties.get(id)?.amount;
    if (!amount || borneBy(own).eq(amount)) continue;
    refuse(
      own,
      "amount",
      `This duty pays ${formatMoney(amount)}, and its accounts would bear ${formatMoney(borneBy(own))}. Enter their amounts.`,
    );
  }
}
