import { Decimal } from "decimal.js";
import { final, provisional, type Topic } from "./edition";
import { TABLES_2024 } from "./withholding/2024";
import { TABLES_2025 } from "./withholding/2025";
import { TABLES_2026 } from "./withholding/2026";
import { TABLES_2027 } from "./withholding/2027";
import type { WithholdingTables } from "./withholding/tables";

export const withholding: Topic<WithholdingTables> = {
  name: "withholding",
  title: "federal withholding tables",
  table: "Income tax brackets",
  period: "calendarYear",
  editions: {
    2024: final("IRS Publication 15-T (2024)", TABLES_2024),
    2025: final("IRS Publication 15-T (2025)", TABLES_2025),
    2026: final("IRS Publication 15-T (2026)", TABLES_2026),
    2027: provisional("the IRS's draft of Publication 15-T, dated 11/09/2026", TABLES_2027),
  },
};

/** Yearly amounts. The IRS prints each pay period's share to the dime. */
export interface NonresidentAddOn {
  before2020: Decimal;
  from2020: Decimal;
}

function addOn(before2020: string, from2020: string): NonresidentAddOn {
  return { before2020: new Decimal(before2020), from2020: new Decimal(from2020) };
}

const derivedAddOn = "the year's standard deduction, not the IRS's own table";

export const nonresidentAddOn: Topic<NonresidentAddOn> = {
  name: "nonresident-add-on",
  title: "amounts added to a nonresident alien's wages",
  table: "Income tax amounts",
  period: "calendarYear",
  editions: {
    2024: provisional(derivedAddOn, addOn("10300", "14600")),
    2025: provisional(derivedAddOn, addOn("10700", "15000")),
    2026: final("IRS Publication 15-T (2026)", addOn("11800", "16100")),
    2027: provisional(derivedAddOn, addOn("12300", "16600")),
  },
};

/** What step 3 of Form W-4 allows for each dependent. */
export interface W4Credits {
  perChild: Decimal;
  perOtherDependent: Decimal;
}

function credits(perChild: string): W4Credits {
  return { perChild: new Decimal(perChild), perOtherDependent: new Decimal("500") };
}

const derivedCredits = "the year's tax credits, not the Form W-4 itself";

export const w4Credits: Topic<W4Credits> = {
  name: "w4-credits",
  title: "Form W-4 credits for dependents",
  table: "Income tax amounts",
  period: "calendarYear",
  editions: {
    2024: provisional(derivedCredits, credits("2000")),
    2025: final("IRS Form W-4 (2025)", credits("2000")),
    2026: final("IRS Form W-4 (2026)", credits("2200")),
    2027: provisional(derivedCredits, credits("2300")),
  },
};

export interface FicaRates {
  socialSecurity: Decimal;
  employerSocialSecurity: Decimal;
  wageBase: Decimal;
  medicare: Decimal;
  additionalMedicare: Decimal;
  additionalMedicareThreshold: Decimal;
}

function ficaRates(wageBase: string): FicaRates {
  return {
    socialSecurity: new Decimal("0.062"),
    employerSocialSecurity: new Decimal("0.062"),
    wageBase: new Decimal(wageBase),
    medicare: new Decimal("0.0145"),
    additionalMedicare: new Decimal("0.009"),
    additionalMedicareThreshold: new Decimal("200000"),
  };
}

const ficaSource = "26 U.S.C. 3101 and 3111, and the Social Security Administration's wage base";

export const fica: Topic<FicaRates> = {
  name: "fica",
  title: "Social Security and Medicare rates",
  table: "FICA tax",
  period: "calendarYear",
  editions: {
    2024: final(ficaSource, ficaRates("168600")),
    2025: final(ficaSource, ficaRates("176100")),
    2026: final(ficaSource, ficaRates("184500")),
    2027: final(ficaSource, ficaRates("192300")),
  },
};

export interface DeferralLimits {
  /** For 403(b) and for 457(b) plans, each on its own. */
  deferral: Decimal;
  catchUpAt50: Decimal;
  catchUpAt60To63: Decimal;
}

function deferrals(deferral: string, catchUpAt50: string, catchUpAt60To63: string): DeferralLimits {
  return {
    deferral: new Decimal(deferral),
    catchUpAt50: new Decimal(catchUpAt50),
    catchUpAt60To63: new Decimal(catchUpAt60To63),
  };
}

const deferralSource = "26 U.S.C. 402(g), 414(v) and 457(e)(15), as adjusted for the year";

export const deferralLimits: Topic<DeferralLimits> = {
  name: "deferral-limits",
  title: "403(b) and 457(b) limits",
  table: "Yearly limits",
  period: "calendarYear",
  editions: {
    2024: provisional(
      "the 402(g) limit, with the 457(b) limit taken to be equal",
      deferrals("23000", "7500", "7500"),
    ),
    2025: final(deferralSource, deferrals("23500", "7500", "11250")),
    2026: final(deferralSource, deferrals("24500", "8000", "11250")),
    2027: final(deferralSource, deferrals("25500", "8500", "11750")),
  },
};

export interface BenefitLimits {
  familyHealthSavings: Decimal;
  healthSavingsCatchUpAt55: Decimal;
  dependentCare: Decimal;
}

function benefits(familyHealthSavings: string, dependentCare: string): BenefitLimits {
  return {
    familyHealthSavings: new Decimal(familyHealthSavings),
    healthSavingsCatchUpAt55: new Decimal("1000"),
    dependentCare: new Decimal(dependentCare),
  };
}

const benefitSource = "26 U.S.C. 129 and 223, as adjusted for the year";

export const benefitLimits: Topic<BenefitLimits> = {
  name: "benefit-limits",
  title: "health savings and dependent care limits",
  table: "Yearly limits",
  period: "calendarYear",
  editions: {
    2024: final(benefitSource, benefits("8300", "5000")),
    2025: final(benefitSource, benefits("8550", "5000")),
    2026: final(benefitSource, benefits("8750", "7500")),
    2027: final(benefitSource, benefits("9000", "7500")),
  },
};

/** From this age up to the next band, the monthly cost of $1,000 of cover above $50,000. */
export interface AgeBand {
  fromAge: number;
  monthlyCost: Decimal;
}

const uniformPremiums = final(
  "the IRS's uniform premiums under 26 U.S.C. 79",
  Object.entries({
    0: "0.05",
    25: "0.06",
    30: "0.08",
    35: "0.09",
    40: "0.10",
    45: "0.15",
    50: "0.23",
    55: "0.43",
    60: "0.66",
    65: "1.27",
    70: "2.06",
  }).map(([age, cost]) => ({ fromAge: Number(age), monthlyCost: new Decimal(cost) })),
);

export const groupTermLife: Topic<AgeBand[]> = {
  name: "group-term-life",
  title: "group-term life insurance costs",
  table: "Imputed income",
  period: "calendarYear",
  editions: {
    2024: uniformPremiums,
    2025: uniformPremiums,
    2026: uniformPremiums,
    2027: uniformPremiums,
  },
};
