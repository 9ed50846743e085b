import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { provisional } from "@/engine/law/edition";
import { Law } from "@/engine/law/law";
import { trsRates } from "@/engine/law/texas";
import { sumBy } from "@/engine/money";
import { payEmployee } from "@/engine/payroll/employee/pay-employee";
import { decimal } from "@/test/engine/amounts";
import {
  account,
  contract,
  duty,
  employee,
  hourlyJob,
  job,
  payroll,
  standing,
  teachingJob,
} from "@/test/engine/employee";
import { budgetCosts } from "./budget-costs";
import { newMemberPeriods, retireePeriods } from "./periods";

const TERMS = {
  firstMonth: "2025-09",
  hourlyDeductions: 99,
  onBehalfMask: "X".repeat(20),
  summarizesBenefits: false,
};
const SHIPPED = new Law("2025-09-30", "2025-09");

/** The rates that the published examples were worked at. */
const { figures } = trsRates.editions[2026];
const OLD_RATES = new Law("2025-09-30", "2025-09", [
  {
    ...trsRates,
    editions: {
      2026: provisional("an example", {
        ...figures,
        state: decimal("0.0658"),
        member: decimal("0.064"),
      }),
    },
  },
]);

const budgeted = (one, more = {}) => ({
  estimatedTotal: null,
  monthsInContract: null,
  overtimeHours: null,
  ...one,
  ...more,
});

function costsOf(record, { terms = {}, law = SHIPPED, ...run } = {}) {
  const { costs } = budgetCosts(
    employee(record),
    { ...TERMS, ...terms },
    payroll({ payDate: "2025-09-30", trsMonth: "2025-09", ...run }),
    law,
  );
  const total = (kind: string) =>
    sumBy(costs, (cost) => ((cost.plan ?? cost.kind) === kind ? cost.amount : 0)).toFixed(2);
  return { costs, total };
}

describe("a retiree", () => {
  test.each([
    ["F", 10, null, 10],
    ["F", 12, 12, 12],
    ["E", 10, null, 22],
    ["E", 12, null, 26],
    ["D", 10, 10, 22],
    ["D", 9, null, 20],
    ["D", 21, 21, 21],
  ])(
    "in %s for %i months, with %s premiums, has %i periods",
    (frequency, monthsInContract, workersCompPayments, periods) => {
      expect(retireePeriods(frequency, { monthsInContract, workersCompPayments })).toBe(periods);
    },
  );

  const retiree = (payments: number, more = {}) => ({
    fica: "none",
    trsStatus: "retired",
    retireeSurcharge: true,
    jobs: [
      budgeted(job({ contract: contract(48000, { annualPayments: payments }) }), {
        monthsInContract: 10,
      }),
    ],
    deductions: [standing("RI", 0, { employerContribution: decimal(535) })],
    ...more,
  });

  test("costs both surcharges for each period", () => {
    // 48,000 / 12 × 10 × 12.98%, and 535 × 10.
    const monthly = costsOf(retiree(12), { law: OLD_RATES, frequency: "F" });
    expect([monthly.total("trsPensionSurcharge"), monthly.total("RI")]).toEqual([
      "5192.00",
      "5350.00",
    ]);
    // 48,000 / 24 × 22 × 12.98%, and 535 × 22.
    const twice = costsOf(retiree(24), { law: OLD_RATES, frequency: "E" });
    expect([twice.total("trsPensionSurcharge"), twice.total("RI")]).toEqual([
      "5711.20",
      "11770.00",
    ]);
  });

  test("goes by that year's rates, and costs neither without the flag", () => {
    expect(costsOf(retiree(12)).total("trsPensionSurcharge")).toBe("6600.00");
    expect(costsOf(retiree(12, { retireeSurcharge: false })).costs.map(({ kind }) => kind)).toEqual(
      ["standardPay"],
    );
  });
});

describe("a new member", () => {
  const member = (payments: number, trsNewMemberEnd: string) => ({
    trsStatus: "eligible",
    trsNewMemberEnd,
    jobs: [budgeted(job({ contract: contract(24000, { annualPayments: payments }) }))],
  });

  test("costs the state's rate until the month of day 90, as in ASCENDER's examples", () => {
    expect(
      costsOf(member(12, "2025-11-05"), { law: OLD_RATES, frequency: "F" }).total("trsNewMember"),
    ).toBe("394.80");
    // The example has 242.95, as it rounds once. Each of the four paychecks rounds to 60.74.
    expect(
      costsOf(member(26, "2025-10-05"), { law: OLD_RATES, frequency: "D" }).total("trsNewMember"),
    ).toBe("242.96");
  });

  test("is counted from the fiscal year's first month, or from joining", () => {
    const periods = (trsBeginDate: string, first: string) =>
      newMemberPeriods("F", { trsBeginDate, trsNewMemberEnd: null }, first);
    expect([
      periods("2025-06-10", "2025-07"),
      periods("2025-06-10", "2025-09"),
      periods("2025-02-01", "2025-09"),
    ]).toEqual([3, 1, 0]);
    expect(periods("2026-01-05", "2025-09")).toBe(4);
  });
});

test("an hourly job is budgeted at its total, with its deductions as often as is asked and its overtime", () => {
  const driving = hourlyJob(40, 20, {
    primary: true,
    overtimeEligible: true,
    overtimeRate: decimal(30),
  });
  const record = (more) => ({
    trsStatus: "ineligible",
    jobs: [budgeted(driving, more)],
    deductions: [standing("HI", 10, { employerContribution: decimal(100) })],
  });
  const { total } = costsOf(
    record({ estimatedTotal: decimal(26000), overtimeHours: decimal(52) }),
    { frequency: "D", terms: { hourlyDeductions: 18 } },
  );
  // 52 × 30, 18 × 100, and 26 × 1.45% of 1,060.
  expect(["standardPay", "overtimePay", "HI", "employerMedicare"].map(total)).toEqual([
    "26000.00",
    "1560.00",
    "1800.00",
    "399.62",
  ]);
  expect(costsOf(record({}), { frequency: "D" }).total("standardPay")).toBe("20800.00");
});

test("on-behalf is the state's part of local pay, under the mask, and summarized benefits lose their sub-object", () => {
  const own = (fund: string) => account(fund, 50, { account: `${fund}11611905001611123` });
  const record = {
    trsStatus: "eligible",
    trsBeginDate: "2010-01-01",
    jobs: [budgeted(job({ distributions: [own("199"), own("211")] }))],
  };
  const onBehalf = (terms) =>
    costsOf(record, { terms })
      .costs.filter(({ kind }) => kind === "onBehalf")
      .map((cost) => [cost.account, cost.amount.toFixed(2)]);
  // 30,000 × (8.25% + 1.25%).
  expect(onBehalf({ onBehalfMask: "XX2XX9999XX999XXXXXX" })).toEqual([
    ["19211614405999611123", "2850.00"],
  ]);
  expect(onBehalf({ summarizesBenefits: true })).toEqual([["19911614400001611000", "2850.00"]]);
});

test("the budget is what a year of paychecks charges, within a cent each, past every limit", () => {
  const cents = (min: number, max: number) =>
    fc.integer({ min: min * 100, max: max * 100 }).map((n) => decimal(n).div(100));
  const years = fc.record({
    perMonth: fc.constantFrom(1, 2),
    total: fc.oneof(cents(20_000, 90_000), cents(180_000, 420_000)),
    second: cents(1000, 9000),
    federal: fc.integer({ min: 1, max: 99 }),
    premiums: fc.integer({ min: 1, max: 12 }),
    stipend: cents(100, 3000),
    fica: fc.constantFrom("medicare", "socialSecurity"),
  });
  const holds = ({ perMonth, total, second, federal, premiums, stipend, fica }) => {
    const payments = 12 * perMonth;
    const insured = { workersComp: { code: "A", rate: decimal("0.004") } };
    const terms = (amount, count: number, id: string) =>
      contract(amount, { id, annualPayments: count, remainingPayments: count });
    let record = employee({
      fica,
      trsStatus: "eligible",
      trsBeginDate: "2010-01-01",
      unemploymentEligible: true,
      jobs: [
        teachingJob({
          contract: terms(total, payments, "first"),
          distributions: [account("199", 100 - federal, insured), account("211", federal, insured)],
          workersCompPayments: 10 * perMonth,
          workersCompRemaining: 10 * perMonth,
        }),
        job({
          id: "other",
          code: "0902",
          primary: false,
          contract: terms(second, 9 * perMonth, "second"),
        }),
      ].map((one) => budgeted(one)),
      extraDuties: [duty("S", stipend, 2 * perMonth, { accountMask: "XXXXX6118XXXXXXXXXXX" })],
      deductions: [
        standing("HI", 150, {
          employerContribution: decimal(300),
          cafeteria: true,
          remainingPayments: premiums * perMonth,
        }),
      ],
    });
    const run = {
      frequency: perMonth === 1 ? "6" : "5",
      unemploymentTax: { rate: decimal("0.021"), maximumWages: decimal(9000) },
    };
    const left = new Map();
    const add = (charges, sign: number) => {
      for (const { account: code, amount } of charges)
        left.set(code, amount.times(sign).plus(left.get(code) ?? 0));
    };
    add(
      costsOf(record, run).costs.filter(({ kind }) => kind !== "onBehalf"),
      1,
    );

    for (let paid = 0; paid < payments; paid++) {
      const { lines, charges, totals } = payEmployee(
        record,
        payroll({ ...run, payDate: "2025-09-30", trsMonth: "2025-09" }),
        SHIPPED,
      ).paycheck;
      add(charges, -1);
      const from = (id: string) =>
        sumBy(lines, (line) =>
          line.source?.id === id && /Pay$/.test(line.kind) ? line.amount : 0,
        );
      const fewer = (count) => Math.max(0, count - 1);
      const opensMonth = perMonth === 2 && paid % 2 === 0;
      record = {
        ...record,
        jobs: record.jobs.map(({ contract: own, ...one }) => ({
          ...one,
          workersCompRemaining: fewer(one.workersCompRemaining),
          contract: {
            ...own,
            balance: own.balance.minus(from(own.id)),
            remainingPayments: fewer(own.remainingPayments),
          },
        })),
        extraDuties: record.extraDuties.map((one) => ({
          ...one,
          remainingAmount: one.remainingAmount.minus(from(one.id)),
          remainingPayments: fewer(one.remainingPayments),
        })),
        deductions: record.deductions.map((one) => ({
          ...one,
          remainingPayments: fewer(one.remainingPayments),
        })),
        yearToDate: {
          ...record.yearToDate,
          socialSecurityWages: record.yearToDate.socialSecurityWages.plus(
            totals.socialSecurityWages,
          ),
        },
        trsYearWages: record.trsYearWages.plus(totals.trsWages),
        unemploymentYearWages: record.unemploymentYearWages.plus(totals.unemploymentWages),
        trsMonthToDate: opensMonth
          ? Object.fromEntries(lines.map(({ kind, amount }) => [kind, amount]))
          : {},
      };
    }
    for (const [code, amount] of left)
      expect(amount.abs().times(100).toNumber(), code).toBeLessThanOrEqual(payments);
  };
  fc.assert(fc.property(years, holds), { seed: 8, numRuns: 40 });
});
