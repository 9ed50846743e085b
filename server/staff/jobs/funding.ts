import { isDeepStrictEqual } from "node:util";
import { Decimal } from "decimal.js";
import { groupBy, indexBy } from "@/engine/collections";
import { fundOf, withMask } from "@/engine/finance/account-code";
import { formatAmount } from "@/engine/money";
import type { Row } from "@/server/platform/database/rows";
import { fixedBy } from "@/server/platform/tables/columns";
import type { Sheet } from "@/server/platform/tables/sheet";
import { dutyCodesById, extraDuties } from "@/server/staff/records/extra-duties";
import { loadOptions } from "@/server/tables/options";
import type { Distribution } from "./distribution-table";
import { reviewRow, reviewSplit } from "./review-funding";
import { amountsOf, fillShares, type Split } from "./shares";

/** The rules of a job's distributions, which depend on its contract as it is being typed. */
export interface Funding {
  fill(): Promise<void>;
  review(): Promise<void>;
}

export async function openFunding(
  sheet: Sheet<Distribution>,
  contractTotal: () => string | null,
): Promise<Funding> {
  const { scope } = sheet;
  const { employeeId, frequency } = sheet.place;
  const { distributeByAmount } = await loadOptions(scope);
  const dutyCodes = await dutyCodesById(scope, sheet.place);
  const duties = indexBy(
    await extraDuties.store.rows(scope, { employeeId, frequency }),
    (duty): string | null => duty.extraDutyCodeId,
  );

  const totalBefore = contractTotal();
  const splits = (): Split[] =>
    [
      ...groupBy(sheet.rows, ({ type, extraDutyCodeId }) =>
        type === "G" || type === "X" ? type : extraDutyCodeId,
      ),
    ].map(([of, rows]) => {
      const total = of === "G" ? contractTotal() : duties.get(of)?.amount;
      const whole = Number(total) > 0 ? new Decimal(total ?? 0) : null;
      // A duty is an amount, which no typed percent gives to the cent.
      const hasDuty = rows.some(({ extraDutyCodeId }) => extraDutyCodeId);
      const isRepriced = of === "G" && totalBefore !== null && total !== totalBefore;
      const byAmount = whole !== null && (distributeByAmount || hasDuty);
      const keepsAmounts = byAmount && distributeByAmount && isRepriced && rows.length > 1;
      return { rows, whole, byAmount, keepsAmounts };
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
        const type = duties.has(row.extraDutyCodeId)
          ? dutyCodes.get(row.extraDutyCodeId)?.type
          : undefined;
        await reviewRow(sheet, row, type);
      }
      const isChanged =
        contractTotal() !== totalBefore ||
        sheet.removed.length > 0 ||
        sheet.rows.some((row) => !isDeepStrictEqual(row, sheet.before(row)));
      for (const split of isChanged ? splits() : []) reviewSplit(sheet, split, duties);
    },
  };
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
