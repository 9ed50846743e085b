import type { Decimal } from "decimal.js";
import { type Explained, percentOf, step } from "@/engine/explanation/step";
import type { TrsRates } from "@/engine/law/texas";
import { ZERO } from "@/engine/money";
import type { Line } from "@/engine/payroll/line";
import type { LineKind } from "@/engine/payroll/line-kinds";
import {
  NOTHING_DUE,
  newMember,
  publicEducation,
  statutoryMinimum,
  type TrsMonth,
} from "./formulas";

/** The sums of the lines already posted for an employee in this TRS month. */
export type MonthToDate = Partial<Record<LineKind, Decimal>>;

export interface Membership {
  /** In a TRS month that holds any of the member's first 90 days. */
  newMember: boolean;
  /** Who pays the member's TRS-Care. Nobody does for a retiree of the state's other system, ERS. */
  carePaidBy: "member" | "district" | "nobody";
}

/**
 * Each contribution is its formula on the whole month's pay, less what the month's earlier
 * paychecks carried, so that the month's total is what TRS will compute.
 */
export function trsContributions(
  wages: readonly Line[],
  membership: Membership,
  before: MonthToDate,
  rates: TrsRates,
): Line[] {
  const paid = (kind: LineKind) => before[kind] ?? ZERO;
  const total = (kind: LineKind) =>
    paid(kind).plus(wages.find((line) => line.kind === kind)?.amount ?? ZERO);
  const month: TrsMonth = {
    wages: total("trsWages"),
    federalWages: total("trsFederalWages"),
    stateMinimum: total("trsStateMinimum"),
    minimumWages: total("trsMinimumWages"),
    minimumFederalWages: total("trsMinimumFederalWages"),
    separateWages: total("trsSeparateWages"),
  };
  return dueForMonth(month, membership, rates).map(([kind, due]) => {
    // A district that takes over the member's TRS-Care in mid-month must not pay it a second time.
    const isCare = kind === "trsCare" || kind === "trsCareForMember";
    const charged = isCare ? paid("trsCare").plus(paid("trsCareForMember")) : paid(kind);
    if (paid("trsWages").isZero() && charged.isZero()) return { kind, ...due };
    const amount = due.amount.minus(charged);
    const opening = step("trs.month", paid("trsWages"));
    return {
      kind,
      amount,
      steps: [opening, ...due.steps, step("trs.month-less", charged, amount)],
    };
  });
}

function dueForMonth(
  month: TrsMonth,
  { newMember: isNew, carePaidBy }: Membership,
  rates: TrsRates,
): [LineKind, Explained][] {
  const due: [LineKind, Explained][] = [["trsMember", percentOf(month.wages, rates.member)]];
  if (carePaidBy !== "nobody") {
    const memberCare = carePaidBy === "member" ? "trsCare" : "trsCareForMember";
    due.push([memberCare, percentOf(month.wages, rates.memberCare)]);
    due.push(["employerTrsCare", percentOf(month.wages, rates.employerCare)]);
  }
  // The new member contribution stands in for the statutory minimum and the federal fund's.
  due.push(
    ["trsStatutoryMinimum", isNew ? NOTHING_DUE : statutoryMinimum(month, rates)],
    ["trsPublicEducation", publicEducation(month, rates)],
    ["trsFederal", isNew ? NOTHING_DUE : percentOf(month.federalWages, rates.state)],
    ["trsFederalCare", percentOf(month.federalWages, rates.federalCare)],
    ["trsNewMember", isNew ? newMember(month, rates) : NOTHING_DUE],
  );
  return due;
}
