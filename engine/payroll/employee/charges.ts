import type { Decimal } from "decimal.js";
import { groupBy } from "@/engine/collections";
import { Failure } from "@/engine/explanation/failure";
import { step } from "@/engine/explanation/step";
import { type AccountCode, withObject } from "@/engine/finance/account-code";
import { allocate, sumBy } from "@/engine/money";
import { DEDUCTION_KINDS } from "@/engine/payroll/deduction-kinds";
import { EARNING_TYPES, type EarningType } from "@/engine/payroll/earning";
import { type Line, labelOf } from "@/engine/payroll/line";
import { LINE_KINDS, type LineKind } from "@/engine/payroll/line-kinds";
import type { Job, PayCoding } from "./employee-input";
import { accountsOf, type Pay } from "./portions";

/** The part of an earning or an employer cost that one account bears. */
export interface Charge extends PayCoding {
  kind: LineKind;
  sourceId: string | null;
  account: AccountCode;
  amount: Decimal;
}

/** An employer cost whose own rule chooses its accounts, with the wages that it was figured on. */
export interface Cost {
  lines: Line[];
  charges: Charge[];
}

interface Share {
  account: AccountCode;
  amount: Decimal;
}

export const FICA_OBJECT = "6141";
export const TRS_OBJECT = "6146";

/** Charges pay to its accounts, and each cost to the same accounts under the cost's own object. */
export function chargesFor(
  earnings: readonly Pay[],
  lines: readonly Line[],
  jobs: readonly Job[],
): Charge[] {
  const pay = earnings.flatMap(payCharges);
  const costs = lines
    .filter(({ kind }) => LINE_KINDS[kind].group === "employer")
    .flatMap((line) => {
      if (line.amount.isZero()) return [];
      return spreadCost(line, chooseBearers(line, earnings, jobs), objectFor(line));
    });
  return [...pay, ...costs].filter((charge) => !charge.amount.isZero());
}

function payCharges({ type, source, portions }: Pay): Charge[] {
  const alike = groupBy(
    portions,
    (one) => `${one.account} ${one.activityCode} ${!!one.performancePay}`,
  );
  return [...alike.values()].flatMap((same) =>
    same.slice(0, 1).map(({ account, activityCode, performancePay = false }) => ({
      kind: EARNING_TYPES[type].kind,
      sourceId: source?.id ?? null,
      account,
      amount: sumBy(same, ({ amount }) => amount),
      activityCode,
      performancePay: performancePay && (type === "G" || type === "S"),
    })),
  );
}

export function chooseBearers(line: Line, earnings: readonly Pay[], jobs: readonly Job[]): Share[] {
  const portions = earnings.flatMap((earning) => earning.portions);
  const choices = [...bearersOf(line.kind, earnings), portions, usualShares(jobs)];
  const bearers = choices.find((shares) => sumBy(shares, ({ amount }) => amount).gt(0));
  if (!bearers) throw new Failure(step("failure.cost-no-account", labelOf(line), line.amount));
  return bearers;
}

/** For a paycheck with no pay, such as a refund: the jobs' accounts, by percent assigned. */
function usualShares(jobs: readonly Job[]): Share[] {
  return jobs.flatMap((job) =>
    accountsOf(job, "G").map(({ account, percent }) => ({
      account,
      amount: percent.times(job.percentAssigned),
    })),
  );
}

/** Splits a cost in proportion to what these accounts pay after docks, under its own object. */
export function spreadCost(line: Line, bearers: readonly Share[], object: string): Charge[] {
  const shares = bearers.map(({ account, amount }) => ({
    account: withObject(account, object),
    amount,
  }));
  const paying = byAccount(shares).filter(({ amount }) => amount.gt(0));
  if (line.amount.isZero()) return [];
  return allocate(line.amount, paying, (share) => share.amount).map(({ item, amount }) => ({
    kind: line.kind,
    sourceId: line.source?.id ?? null,
    account: item.account,
    amount,
  }));
}

function objectFor({ kind, source }: Line): string {
  if (source?.deductionKind) return DEDUCTION_KINDS[source.deductionKind].benefitObject;
  return kind === "employerSocialSecurity" || kind === "employerMedicare"
    ? FICA_OBJECT
    : TRS_OBJECT;
}

/** Who bears a cost, best choice first. A cost that finds nobody here follows all the pay. */
function bearersOf(kind: LineKind, earnings: readonly Pay[]): Share[][] {
  const portionsOf = (counts: (type: EarningType) => boolean) =>
    earnings.filter(({ type }) => counts(type)).flatMap((earning) => earning.portions);
  const trsPay = () => portionsOf((type) => EARNING_TYPES[type].trsEligible);
  switch (kind) {
    case "employerSocialSecurity":
    case "employerMedicare":
      return [portionsOf((type) => EARNING_TYPES[type].taxable)];
    case "benefit":
    case "teaContribution": {
      const standard = portionsOf((type) => type === "G");
      return [standard.filter((portion) => portion.employerContribution), standard];
    }
    case "trsFederal":
    case "trsFederalCare":
      return [trsPay().filter((portion) => portion.federal), trsPay()];
    case "trsStatutoryMinimum": {
      const compared = (federal: boolean) =>
        earnings.flatMap((earning) => minimumBearers(earning, federal));
      return [compared(false), compared(true), trsPay()];
    }
    default:
      return [trsPay()];
  }
}

/** A job's type X accounts stand in for those of its accounts that would bear the contribution. */
function minimumBearers({ portions, job, type }: Pay, federal: boolean): Share[] {
  const own = portions.filter((part) => part.minimum === "compared" && part.federal === federal);
  const named = job && type !== "S" ? accountsOf(job, "X") : [];
  if (own.length === 0 || named.length === 0) return own;
  const pay = sumBy(own, (portion) => portion.amount);
  return named.map(({ account, percent }) => ({ account, amount: pay.times(percent).div(100) }));
}

function byAccount(shares: readonly Share[]): Share[] {
  return [...groupBy(shares, (share) => share.account)].map(([account, same]) => ({
    account,
    amount: sumBy(same, (share) => share.amount),
  }));
}
