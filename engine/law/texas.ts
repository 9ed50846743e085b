import { Decimal } from "decimal.js";
import { final, provisional, type Topic } from "./edition";

export interface TrsRates {
  member: Decimal;
  state: Decimal;
  memberCare: Decimal;
  employerCare: Decimal;
  federalCare: Decimal;
  publicEducation: Decimal;
}

function rates(publicEducation: string): TrsRates {
  return {
    member: new Decimal("0.0825"),
    state: new Decimal("0.0825"),
    memberCare: new Decimal("0.0065"),
    employerCare: new Decimal("0.0075"),
    federalCare: new Decimal("0.0125"),
    publicEducation: new Decimal(publicEducation),
  };
}

const ratesSource = "TRS's table of contribution rates";

export const trsRates: Topic<TrsRates> = {
  name: "trs-rates",
  title: "TRS contribution rates",
  table: "TRS rates",
  period: "schoolYear",
  editions: {
    2024: final(ratesSource, rates("0.019")),
    2025: final(ratesSource, rates("0.02")),
    2026: final(ratesSource, rates("0.02")),
    2027: provisional("the rates of 2025-26, carried forward", rates("0.02")),
  },
};

const capSource = "TRS's salary cap, which follows 26 U.S.C. 401(a)(17)";

export const trsSalaryCap: Topic<Decimal> = {
  name: "trs-salary-cap",
  title: "TRS salary cap figures",
  table: "TRS rates",
  period: "schoolYear",
  editions: {
    2024: final(capSource, new Decimal("330000")),
    2025: final(capSource, new Decimal("345000")),
    2026: final(capSource, new Decimal("350000")),
    2027: provisional("the IRS's limit for 2026, not a notice from TRS", new Decimal("360000")),
  },
};

export interface MinimumSalaries {
  /** The days of service that the schedule pays for. */
  days: number;
  /** By years of experience from 0. The last step also holds for every later year. */
  byStep: Decimal[];
}

function schedule(salaries: string): MinimumSalaries {
  return { days: 187, byStep: salaries.split(/\s+/).map((salary) => new Decimal(salary)) };
}

const from2019 = final(
  "TEA's minimum salary schedule of 2019-20",
  schedule(`33660 34390 35100 35830 37350 38880 40410 41830 43170 44440 45630
            46770 47850 48850 49810 50710 51570 52370 53140 53860 54540`),
);

const from2025 = provisional(
  "the factors of Education Code 21.402 and a basic allotment of $6,215, not TEA's own table",
  schedule(`33960 34690 35410 36150 37690 39230 40770 42200 43550 44840 46040
            47180 48280 49280 50250 51160 52030 52840 53610 54340 55030`),
);

export const minimumSalaries: Topic<MinimumSalaries> = {
  name: "minimum-salaries",
  title: "state minimum salaries",
  table: "State minimum salaries",
  period: "schoolYear",
  editions: { 2024: from2019, 2025: from2019, 2026: from2025, 2027: from2025 },
};
