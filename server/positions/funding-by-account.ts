import { z } from "zod";
import { groupBy } from "@/engine/collections";
import { formatAccountCode } from "@/engine/finance/account-code";
import { FREQUENCIES, type Frequency } from "@/engine/frequency";
import { sumBy } from "@/engine/money";
import { demandFrequency } from "@/server/platform/access/actor";
import { Prisma } from "@/server/platform/database/generated/client";
import type { Scope } from "@/server/platform/database/scope";
import { pageNumber } from "@/server/platform/form-fields";
import { type Page, pageOf } from "@/server/platform/paging";
import { loadCodes } from "@/server/tables/codes";
import { findPositions, type ListedPosition } from "./list-positions";
import { loadFunding } from "./load-positions";
import { amountsOf } from "./rules";

export const NO_ACCOUNT = "No account";

export interface Charge {
  position: ListedPosition;
  account: string;
  percent: string | null;
  amount: string;
}

/** What each active position costs each of its accounts in a year, by account. */
export async function loadCharges(scope: Scope, frequency: Frequency): Promise<Charge[]> {
  const positions = await findPositions(
    scope,
    Prisma.sql`frequency = ${frequency} AND standing <> 'inactive'`,
  );
  const [fundingOf, codes] = [await loadFunding(scope, positions), await loadCodes(scope)];
  const charges = positions.flatMap((position): Charge[] => {
    const priced = { employeeId: null, salary: null, budgetAmount: position.cost };
    if (!position.isFunded)
      return [{ position, account: NO_ACCOUNT, percent: null, amount: position.cost ?? "0.00" }];
    return amountsOf(priced, fundingOf(position)).map(({ item, amount }) => ({
      position,
      account: formatAccountCode(codes.Account(item.accountId).code),
      percent: item.percent,
      amount: amount.toFixed(2),
    }));
  });
  return charges.sort((a, b) => a.account.localeCompare(b.account));
}

export const fundingQuery = z.object({ frequency: z.enum(FREQUENCIES), page: pageNumber });

type Costs = Record<"filled" | "vacant" | "total", string>;
export type AccountCost = Costs & { account: string; positions: number };

function costsOf(charges: Charge[]): Costs {
  const of = (standing?: string) =>
    sumBy(charges, ({ position, amount }) =>
      !standing || position.standing === standing ? amount : 0,
    ).toFixed(2);
  return { filled: of("filled"), vacant: of("vacant"), total: of() };
}

export async function fundingByAccount(
  scope: Scope,
  { frequency, page }: z.output<typeof fundingQuery>,
): Promise<Page<AccountCost> & { totals: Costs }> {
  demandFrequency(scope, frequency);
  const charges = await loadCharges(scope, frequency);
  const accounts = [...groupBy(charges, ({ account }) => account)];
  const listed = await pageOf(page, accounts.length, ({ skip, take }) =>
    accounts.slice(skip, skip + take).map(([account, own]) => ({
      account,
      positions: new Set(own.map(({ position }) => position)).size,
      ...costsOf(own),
    })),
  );
  return { ...listed, totals: costsOf(charges) };
}
