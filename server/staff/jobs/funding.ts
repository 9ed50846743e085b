import { Decimal } from "decimal.js";
import { groupBy, indexBy } from "@/engine/collections";
import { fundOf, isExpenditure, withMask } from "@/engine/finance/account-code";
import { allocate, formatAmount, formatMoney, sumBy, toCents } from "@/engine/money";
import type { Row } from "@/server/platform/database/rows";
import { fixedBy } from "@/server/platform/tables/columns";
import type { Sheet } from "@/server/platform/tables/sheet";
import { dutyCodesById, extraDuties } from "@/server/staff/records/extra-duties";
import { loadOptions } from "@/server/tables/options";
import type { Distribution } from "./distribution-table";
import { fillShares, type Split } from "./shares";

/** The rules of a job's distributions, which depend on its contract as it is being typed. */
export interface Funding {
  fill(): Promise<void>;
  review(): Promise<void>;
}

export async function openFunding(
  sheet: Sheet<Distribution>,
  contractTotal: () => string | null,
): Promise<Funding> {
  const { scope, fault } = sheet;
  const { employeeId, frequency } = sheet.place;
  const { distributeByAmount } = await loadOptions(scope);
  const dutyCodes = await dutyCodesById(scope, sheet.place);
  const duties = indexBy(
    await extraDuties.store.rows(scope, { employeeId, frequency }),
    (duty): string | null => duty.extraDutyCodeId,
  );

  const splits = (): Split[] =>
    [
      ...groupBy(sheet.rows, ({ type, extraDutyCodeId }) =>
        type === "G" || type === "X" ? type : extraDutyCodeId,
      ),
    ].map(([of, rows]) => {
      const total = of === "G" ? contractTotal() : duties.get(of)?.amount;
      const whole = Number(total) > 0 ? new Decimal(total ?? 0) : null;
      return { rows, whole, byAmount: whole !== null && (distributeByAmount || of !== "G") };
    });
  const amounts = () => new Map(splits().flatMap(amountsOf));
  const amountsBefore = amounts();

  sheet.annotate = async () => {
    const funds = indexBy(
      await scope.db.fund.findMany({ where: { trsGrant: true } }),
      ({ code }) => code,
    );
    const [all, amountOf] = [splits(), amounts()];
    return (row) => {
      const amount = amountOf.get(row.id);
      const byAmount =
        all.find(({ rows }) => rows.includes(row))?.byAmount ??
        (distributeByAmount && !!contractTotal());
      const grant = funds.get(fundOf(sheet.cells.codeOf(row.accountId)));
      return {
        cells: {
          amount: amount ? formatAmount(amount) : "",
          grant: grant ? (grant.grantCode ?? "Yes") : "",
        },
        fixed: {
          ...(byAmount
            ? fixedBy("This follows from the amount.", "percent")
            : fixedBy("This follows from the percent.", "amount")),
          ...(row.type !== "G" &&
            fixedBy("Only standard pay bears benefits.", "employerContribution")),
          ...(row.type !== "G" &&
            row.type !== "S" &&
            fixedBy("This is for types G and S.", "performancePay")),
          ...(!row.extraDutyCodeId &&
            fixedBy("The job's own pay has the job's code.", "workersCompCodeId")),
        },
      };
    };
  };

  return {
    async fill() {
      for (const row of sheet.edited) await fillRow(sheet, row, dutyCodes.get(row.extraDutyCodeId));
      for (const split of splits()) fillShares(sheet, split, amountsBefore);
    },
    async review() {
      for (const row of sheet.edited) {
        if (!isExpenditure(sheet.cells.codeOf(row.accountId))) {
          fault(
            row,
            "accountId",
            "Pay is charged to objects in the 6000s. Choose an expenditure account.",
          );
        }
        if (!(Number(row.percent) > 0))
          fault(row, "", "This account would bear nothing. Give it a share, or delete it.");
        if (!row.extraDutyCodeId) continue;
        const { extraDutyCodeId, jobId } = row;
        const type = dutyCodes.get(extraDutyCodeId)?.type;
        if (!duties.has(extraDutyCodeId))
          fault(row, "extraDutyCodeId", "They do not have this duty. Add it on Pay info first.");
        else if (row.type !== type)
          fault(row, "type", `This duty is of type ${type}. Choose that.`);
        else if (
          await scope.db.distribution.findFirst({
            where: { employeeId: row.employeeId, extraDutyCodeId, jobId: { not: jobId } },
          })
        ) {
          fault(
            row,
            "extraDutyCodeId",
            "Another job's accounts bear this duty. Keep it with one job.",
          );
        }
      }
      for (const { rows, whole, byAmount } of splits()) {
        const percent = sumBy(rows, (row) => row.percent ?? 0);
        const last = rows.findLast((row) => sheet.edited.includes(row)) ?? rows.at(-1);
        if (percent.eq(100) || !last) continue;
        if (byAmount && whole) {
          fault(
            last,
            "amount",
            `These amounts add up to ${formatMoney(whole.times(percent).div(100))}. Make them add up to ${formatMoney(whole)}.`,
          );
        } else
          fault(
            last,
            "percent",
            `These add up to ${percent.toDecimalPlaces(3)}%. Make them add up to 100%.`,
          );
      }
    },
  };
}

function amountsOf({ rows, whole }: Split): [string, Decimal][] {
  const percentOf = (row: Distribution) => new Decimal(row.percent ?? 0);
  if (!whole) return [];
  if (sumBy(rows, percentOf).eq(100))
    return allocate(whole, rows, percentOf).map(({ item, amount }) => [item.id, amount]);
  return rows.map((row) => [row.id, toCents(whole.times(percentOf(row)).div(100))]);
}

/** A duty's row starts as its code says, and no row keeps a flag that its type cannot have. */
async function fillRow(
  sheet: Sheet<Distribution>,
  row: Distribution,
  code: Row<"ExtraDutyCode"> | undefined,
): Promise<void> {
  const isOpen = (column: string) => !sheet.entered(row, column);
  if (code && sheet.typed(row).extraDutyCodeId) {
    if (isOpen("type")) row.type = code.type;
    if (isOpen("activityCode")) row.activityCode = code.activityCode;
    if (isOpen("expense373")) row.expense373 = code.expense373;
    const main = sheet.rows.find(({ type, accountId }) => type === "G" && accountId);
    if (main && !row.accountId) {
      const masked = withMask(sheet.cells.codeOf(main.accountId), code.accountMask);
      const account = await sheet.scope.db.account.findFirst({
        where: { code: masked, active: true },
      });
      if (account) row.accountId = account.id;
    }
  }
  if (row.type !== "G" && isOpen("employerContribution")) row.employerContribution = false;
  if (row.type !== "G" && row.type !== "S" && isOpen("performancePay")) row.performancePay = false;
  if (!row.extraDutyCodeId && isOpen("workersCompCodeId")) row.workersCompCodeId = null;
}
