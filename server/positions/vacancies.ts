import { Decimal } from "decimal.js";
import type { AccountCode } from "@/engine/finance/account-code";
import { type Frequency, periodsPerYear } from "@/engine/frequency";
import { asPercents } from "@/engine/positions/funding";
import { costOf, positionLabel, unlessZero } from "@/engine/positions/position";
import type { FicaCoverage, TrsPosition, TrsStatus } from "@/engine/staff/codes";
import { demand, demandFrequency } from "@/server/platform/access/actor";
import { Prisma } from "@/server/platform/database/generated/client";
import type { Scope } from "@/server/platform/database/scope";
import { loadCodes } from "@/server/tables/codes";
import { loadFunding, loadPositions } from "./load-positions";
import { type Funding, standing } from "./stores";

export interface VacancyFunding
  extends Pick<Funding, "type" | "expense373" | "employerContribution"> {
  account: AccountCode;
  /** A vacancy's percents add up to exactly 100. */
  percent: Decimal;
}

/** What a position leaves blank is null here, and the budget decides what to assume. */
export interface Vacancy {
  id: string;
  label: string;
  campusId: string | null;
  isSupplement: boolean;
  /** For the year. Zero where it has no budget amount. */
  amount: Decimal;
  annualPayments: number;
  fica: FicaCoverage | null;
  trsStatus: TrsStatus | null;
  unemploymentEligible: boolean | null;
  trsPosition: TrsPosition | null;
  stateStep: number | null;
  days: number | null;
  /** Empty where it has no accounts yet. */
  funding: VacancyFunding[];
}

/** The positions that nobody is in, and that are active and in the budget. */
export async function loadVacancies(scope: Scope, frequency: Frequency): Promise<Vacancy[]> {
  demand(scope, "pay.view");
  demandFrequency(scope, frequency);
  const positions = await loadPositions(
    scope,
    frequency,
    Prisma.sql`budgeted AND ${standing("vacant")}`,
  );
  const [fundingOf, codes] = [await loadFunding(scope, positions), await loadCodes(scope)];
  return positions.map((position) => {
    const { id, campusId, fica, trsStatus, unemploymentEligible, trsPosition } = position;
    const jobCode = position.jobCodeId ? codes.JobCode(position.jobCodeId) : null;
    // A vacancy has no occupant's step, and a teacher's pay step counts the same years.
    const step = [position.stateStep, position.budgetPayStep].find((one) =>
      /^\d+$/.test(one ?? ""),
    );
    const charged = fundingOf(position).filter(({ percent }) => unlessZero(percent));
    return {
      ...{ id, campusId, fica, trsStatus, unemploymentEligible },
      label: positionLabel(position),
      isSupplement: position.type === "supplement",
      amount: costOf(position),
      annualPayments: position.paidOnce
        ? 1
        : (unlessZero(position.annualPayments) ?? periodsPerYear(frequency)),
      trsPosition: trsPosition ?? jobCode?.trsPosition ?? null,
      stateStep: step ? Number(step) : null,
      days: unlessZero(Number(position.maximumDays)),
      funding: asPercents(charged, ({ percent }) => percent).map(({ item, percent }) => ({
        account: codes.Account(item.accountId).code,
        percent: new Decimal(percent),
        type: item.type,
        expense373: item.expense373,
        employerContribution: item.employerContribution,
      })),
    };
  });
}
