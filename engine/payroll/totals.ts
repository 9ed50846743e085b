import type { Decimal } from "decimal.js";
import { recordOf } from "@/engine/collections";
import { ZERO } from "@/engine/money";
import { DEDUCTION_KINDS, type DeductionKind } from "./deduction-kinds";
import { LINE_KINDS, type LineGroup, type LineKind } from "./line-kinds";

/** What a paycheck's header holds. Each is a sum of its lines, and year to date is a sum of these. */
export const TOTALS = [
  "gross",
  "withholdingWages",
  "withholding",
  "socialSecurityWages",
  "socialSecurity",
  "medicareWages",
  "medicare",
  "trsWages",
  "trsMember",
  "trsCare",
  "deductions",
  "net",
  "employerCost",
  "dependentCare",
  "deferral403b",
  "deferral457",
  "healthSavings",
  "unemploymentWages",
] as const;

export type Total = (typeof TOTALS)[number];
export type Totals<Amount = Decimal> = Record<Total, Amount>;

export function eachTotal<Amount>(amountOf: (total: Total) => Amount): Totals<Amount> {
  return recordOf(TOTALS, amountOf);
}

const BY_GROUP: Partial<Record<LineGroup, Total>> = {
  earning: "gross",
  deduction: "deductions",
  employer: "employerCost",
};

/** The totals that a line adds to, net pay aside. */
export function totalsTouched(kind: LineKind, deductionKind?: DeductionKind | null): Total[] {
  const name = kind === "additionalMedicare" ? "medicare" : kind;
  const own = BY_GROUP[LINE_KINDS[kind].group] ?? TOTALS.find((total) => total === name);
  const limited = deductionKind && limitedTotal(kind, deductionKind);
  return [own, limited].flatMap((total) => total ?? []);
}

/** The district's money counts toward every yearly limit but that on 403(b) deferrals. */
function limitedTotal(kind: LineKind, deductionKind: DeductionKind): Total | undefined {
  if (deductionKind === "DC") return "dependentCare";
  const { limit } = DEDUCTION_KINDS[deductionKind];
  return kind === "benefit" && limit === "deferral403b" ? undefined : limit;
}

interface Counted {
  kind: LineKind;
  amount: Decimal;
  source?: { deductionKind?: DeductionKind | null };
}

/** What a line does to net pay: 1 adds, -1 takes and 0 leaves it alone. */
export function effectOnNet(kind: LineKind): number {
  const { group } = LINE_KINDS[kind];
  if (group === "earning") return 1;
  return group === "withheld" || group === "deduction" ? -1 : 0;
}

export function netOf(lines: readonly Counted[]): Decimal {
  let net = ZERO;
  for (const { kind, amount } of lines) {
    const effect = effectOnNet(kind);
    if (effect !== 0) net = effect > 0 ? net.plus(amount) : net.minus(amount);
  }
  return net;
}

export function totalsOf(lines: readonly Counted[]): Totals {
  const totals = eachTotal(() => ZERO);
  for (const { kind, amount, source } of lines) {
    for (const total of totalsTouched(kind, source?.deductionKind)) {
      totals[total] = totals[total].plus(amount);
    }
  }
  return { ...totals, net: netOf(lines) };
}
