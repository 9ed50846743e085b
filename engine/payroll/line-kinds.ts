/**
 * Where a line stands on a paycheck. Earnings less what is withheld and deducted make net pay.
 * An employer line is a cost of the district's, and a wages line records what a tax was figured on.
 */
export type LineGroup = "earning" | "withheld" | "deduction" | "employer" | "wages";

const KINDS = {
  standardPay: { group: "earning", label: "Standard pay" },
  supplementalPay: { group: "earning", label: "Supplemental pay" },
  overtimePay: { group: "earning", label: "Overtime pay" },
  taxableAllowance: { group: "earning", label: "Taxable allowance" },
  nontaxableAllowance: { group: "earning", label: "Non-taxable allowance" },

  withholding: { group: "withheld", label: "Federal income tax" },
  socialSecurity: { group: "withheld", label: "Social Security" },
  medicare: { group: "withheld", label: "Medicare" },
  additionalMedicare: { group: "withheld", label: "Additional Medicare" },
  trsMember: { group: "withheld", label: "TRS retirement" },
  trsCare: { group: "withheld", label: "TRS-Care" },

  cafeteriaDeduction: { group: "deduction", label: "Cafeteria deduction" },
  deduction: { group: "deduction", label: "Deduction" },

  employerSocialSecurity: { group: "employer", label: "Employer Social Security" },
  employerMedicare: { group: "employer", label: "Employer Medicare" },
  benefit: { group: "employer", label: "Employer benefit" },
  employerTrsCare: { group: "employer", label: "Employer TRS-Care" },
  trsCareForMember: { group: "employer", label: "TRS-Care paid for the member" },
  trsStatutoryMinimum: { group: "employer", label: "TRS statutory minimum" },
  trsPublicEducation: { group: "employer", label: "TRS public education" },
  trsFederal: { group: "employer", label: "TRS federal fund" },
  trsFederalCare: { group: "employer", label: "TRS federal TRS-Care" },
  trsNewMember: { group: "employer", label: "TRS new member" },
  trsPensionSurcharge: { group: "employer", label: "TRS pension surcharge" },
  workersComp: { group: "employer", label: "Workers' compensation" },
  unemployment: { group: "employer", label: "Unemployment tax" },

  withholdingWages: { group: "wages", label: "Income tax wages" },
  socialSecurityWages: { group: "wages", label: "Social Security wages" },
  medicareWages: { group: "wages", label: "Medicare wages" },
  trsWages: { group: "wages", label: "TRS wages" },
  trsFederalWages: { group: "wages", label: "TRS federal wages" },
  trsStateMinimum: { group: "wages", label: "State minimum salary" },
  trsMinimumWages: { group: "wages", label: "Wages compared with the state minimum" },
  trsMinimumFederalWages: { group: "wages", label: "Federal wages compared with the minimum" },
  trsSeparateWages: { group: "wages", label: "TRS wages with no state minimum" },
  trsSurchargeWages: { group: "wages", label: "TRS surcharge wages" },
  workersCompWages: { group: "wages", label: "Workers' compensation wages" },
  unemploymentWages: { group: "wages", label: "Unemployment wages" },
  unemploymentTaxableWages: { group: "wages", label: "Taxable unemployment wages" },
} satisfies Record<string, { group: LineGroup; label: string }>;

export type LineKind = keyof typeof KINDS;

/** Every kind of ledger line, in the order that a paycheck shows them. */
export const LINE_KINDS: Record<LineKind, { group: LineGroup; label: string }> = KINDS;
