/** A yearly federal limit that several kinds share. */
export type DeductionLimit = "deferral403b" | "deferral457" | "healthSavings";

export interface DeductionKindRules {
  label: string;
  /** The liability object in the clearing fund, and its sub-object where that is not 00. */
  liability: { object: string; subObject?: string };
  /** The expenditure object of the district's contribution. */
  benefitObject: string;
  cafeteria: "allowed" | "barred" | "required";
  /** A deferral is a retirement saving; one made before tax lowers income tax wages. */
  deferral?: "beforeTax" | "roth";
  limit?: DeductionLimit;
  /** Which wages the district's contribution adds to. */
  contributionTaxed?: "incomeTaxAndFica" | "fica";
}

const OTHER = { liability: { object: "2159" }, benefitObject: "6149" };
const INSURANCE = { liability: { object: "2153" }, benefitObject: "6142" };
const PLAN_403B = { ...OTHER, cafeteria: "barred", limit: "deferral403b" } as const;
const PLAN_457 = {
  ...OTHER,
  cafeteria: "barred",
  limit: "deferral457",
  contributionTaxed: "fica",
} as const;

const KINDS = {
  // Mandatory in place of Social Security, so it is no elective deferral and has no such limit.
  A3: { ...OTHER, label: "403(b) FICA alternative", cafeteria: "barred", deferral: "beforeTax" },
  AC: { ...INSURANCE, label: "TRS health insurance", cafeteria: "allowed" },
  AN: { ...PLAN_403B, label: "403(b) annuity", deferral: "beforeTax" },
  CU: { ...OTHER, label: "Credit union", liability: { object: "2154" }, cafeteria: "barred" },
  D1: { ...PLAN_457, label: "457 deferred compensation, percent", deferral: "beforeTax" },
  D2: { ...PLAN_457, label: "457 deferred compensation, amount", deferral: "beforeTax" },
  DC: { ...OTHER, label: "Dependent care", benefitObject: "6148", cafeteria: "required" },
  HI: { ...INSURANCE, label: "Health insurance", cafeteria: "allowed" },
  HS: { ...OTHER, label: "Health savings account", cafeteria: "allowed", limit: "healthSavings" },
  IR: { ...OTHER, label: "Income replacement", cafeteria: "allowed" },
  LI: { ...INSURANCE, label: "Life insurance", cafeteria: "allowed" },
  M1: { ...OTHER, label: "Miscellaneous 1", cafeteria: "allowed" },
  M2: { ...OTHER, label: "Miscellaneous 2", cafeteria: "allowed" },
  M3: { ...OTHER, label: "Miscellaneous 3", cafeteria: "allowed" },
  R1: { ...PLAN_403B, label: "Roth 403(b)", deferral: "roth" },
  R2: { ...PLAN_457, label: "Roth 457(b)", deferral: "roth" },
  RI: {
    label: "Retiree TRS-Care surcharge",
    liability: { object: "2155", subObject: "07" },
    benefitObject: "6146",
    cafeteria: "barred",
  },
  SB: { ...OTHER, label: "Savings bond", cafeteria: "barred" },
  TC: {
    ...INSURANCE,
    label: "Employer-paid whole life insurance",
    cafeteria: "allowed",
    contributionTaxed: "incomeTaxAndFica",
  },
  TI: {
    ...INSURANCE,
    label: "Employer-paid group life over $50,000",
    cafeteria: "allowed",
    contributionTaxed: "fica",
  },
  TR: { ...OTHER, label: "TRS service purchase", cafeteria: "barred" },
  TS: { ...OTHER, label: "TSTA dues", cafeteria: "barred" },
  UD: { ...OTHER, label: "Union or association dues", cafeteria: "barred" },
  UF: { ...OTHER, label: "United fund", cafeteria: "barred" },
  WH: {
    ...OTHER,
    label: "Additional withholding",
    liability: { object: "2151" },
    cafeteria: "barred",
  },
} satisfies Record<string, DeductionKindRules>;

export type DeductionKind = keyof typeof KINDS;

/** The 25 kinds that every district deduction code belongs to. */
export const DEDUCTION_KINDS: Record<DeductionKind, DeductionKindRules> = KINDS;

/** Why this Cafe 125 choice is wrong for the kind, with the remedy, or null if it is allowed. */
export function cafeteriaProblem(kind: DeductionKind, cafeteria: boolean): string | null {
  const { label, cafeteria: rule } = DEDUCTION_KINDS[kind];
  if (cafeteria && rule === "barred") {
    return `kind ${kind} (${label}) cannot be part of a cafeteria plan. Turn Cafe 125 off.`;
  }
  if (!cafeteria && rule === "required") {
    return `kind ${kind} (${label}) must be part of a cafeteria plan. Turn Cafe 125 on.`;
  }
  return null;
}
