import { describe, expect, test } from "vitest";
import { inWords } from "@/engine/explanation/step";
import { decimal, decimals } from "@/test/engine/amounts";
import { lawOn } from "@/test/engine/paycheck";
import { DEFAULT_W4 } from "./w4";
import { incomeTax } from "./withholding";

function figured(wages, w4 = {}, { year = 2026, periods = 12 } = {}) {
  return incomeTax(decimal(wages), { ...DEFAULT_W4, ...w4 }, periods, lawOn(`${year}-06-18`));
}
const tax = (...given) => figured(...given).amount.toFixed(2);

describe("the wage bracket tables of Publication 15-T (2026), which print whole dollars", () => {
  const expectCell = (amount, cell) => expect(Math.abs(amount - cell)).toBeLessThanOrEqual(0.5);

  // The wages are the midpoint of the printed row.
  test.each([
    [26, "1247.50", "headOfHousehold", false, 32],
    [26, "1795.00", "headOfHousehold", true, 156],
    [26, "1247.50", "married", false, 1],
    [26, "2570.00", "married", true, 226],
    [26, "617.50", "single", false, 0],
    [26, "3620.00", "single", false, 457],
    [26, "3620.00", "single", true, 652],
    [24, "4167.50", "headOfHousehold", false, 400],
    [24, "1017.50", "headOfHousehold", true, 54],
    [24, "3502.50", "married", false, 239],
    [24, "2802.50", "married", true, 249],
    [24, "3852.50", "single", false, 480],
    [24, "475.00", "single", true, 14],
    [12, "7660.00", "headOfHousehold", false, 651],
    [12, "3965.00", "headOfHousehold", true, 355],
    [12, "8360.00", "married", false, 640],
    [12, "4565.00", "married", true, 366],
    [12, "2020.00", "single", false, 68],
    [12, "6960.00", "single", true, 1201],
  ])("%i periods, %s, %s, step 2 %s: %i", (periods, wages, filingStatus, multipleJobs, cell) => {
    expectCell(tax(wages, { filingStatus, multipleJobs }, { periods }), cell);
  });

  test.each([
    ["1890", "single", 0, 131],
    ["1890", "single", 3, 19],
    ["1890", "single", 4, 0],
    ["6900", "single", 2, 782],
    ["4380", "married", 5, 98],
    ["6180", "married", 1, 464],
    ["8280", "married", 3, 630],
  ])("monthly %s, %s with %i allowances: %i", (wages, filingStatus, allowances, cell) => {
    expectCell(tax(wages, { filingStatus, allowances }), cell);
  });
});

// The figures below were worked through Worksheet 1A in exact fractions, apart from this code.

test.each([
  [2024, "single", false, "134.67", "759.59", "23815.48"],
  [2024, "single", true, "217.33", "1134.46", "25782.74"],
  [2024, "married", false, "6.67", "454.52", "20693.46"],
  [2024, "married", true, "134.67", "759.59", "24221.73"],
  [2024, "headOfHousehold", false, "67.50", "538.60", "23449.33"],
  [2024, "headOfHousehold", true, "176.71", "990.91", "25599.67"],
  [2025, "single", false, "130.13", "740.67", "23705.85"],
  [2025, "single", true, "215.06", "1122.33", "25727.93"],
  [2025, "married", false, "0.00", "445.44", "20496.88"],
  [2025, "married", true, "130.13", "740.67", "24123.44"],
  [2025, "headOfHousehold", false, "62.50", "531.85", "23329.75"],
  [2025, "headOfHousehold", true, "173.33", "974.87", "25539.88"],
  [2026, "single", false, "118.33", "703.67", "23583.35"],
  [2026, "single", true, "209.17", "1100.95", "25666.68"],
  [2026, "married", false, "0.00", "421.85", "20270.88"],
  [2026, "married", true, "118.33", "703.67", "24010.44"],
  [2026, "headOfHousehold", false, "48.75", "514.19", "23184.46"],
  [2026, "headOfHousehold", true, "164.50", "945.00", "25467.23"],
  [2027, "single", false, "112.67", "680.30", "23448.92"],
  [2027, "single", true, "206.33", "1086.00", "25599.46"],
  [2027, "married", false, "0.00", "410.52", "20029.67"],
  [2027, "married", true, "112.67", "680.30", "23889.83"],
  [2027, "headOfHousehold", false, "42.29", "505.52", "23036.52"],
  [2027, "headOfHousehold", true, "160.17", "924.79", "25393.26"],
])("%i, %s, step 2 %s", (year, filingStatus, multipleJobs, ...taxes) => {
  const monthly = ["2500", "6543.21", "75000"];
  expect(monthly.map((wages) => tax(wages, { filingStatus, multipleJobs }, { year }))).toEqual(
    taxes,
  );
});

test.each([
  [{}, "418.33"],
  [{ credits: 2200 }, "235.00"],
  [{ otherIncome: 12000 }, "584.17"],
  [{ deductions: 6000 }, "358.33"],
  [{ deductions: 90000 }, "0.00"],
  [{ extra: 25 }, "443.33"],
  [{ credits: 9000 }, "0.00"],
  // Credits left over do not eat into the extra amount.
  [{ credits: 9000, extra: 25 }, "25.00"],
])("$5,000 a month with the entries %j: %s", (entries, expected) => {
  expect(tax("5000", decimals(entries))).toBe(expected);
});

describe("a W-4 from before 2020", () => {
  test.each([
    [2024, "434.67", "269.33"],
    [2025, "430.13", "260.25"],
    [2026, "418.33", "236.67"],
    [2027, "412.67", "225.33"],
  ])("in %i, single with 2 allowances and married with 3", (year, single, married) => {
    expect(tax("5000", { allowances: 2 }, { year })).toBe(single);
    expect(tax("5000", { allowances: 3, filingStatus: "married" }, { year })).toBe(married);
  });

  test.each([
    ["is single for a head of household", { filingStatus: "headOfHousehold" }, "521.83"],
    ["has no step 2", { multipleJobs: true }, "521.83"],
    [
      "has no steps 3 and 4",
      decimals({ credits: 2200, otherIncome: 900, deductions: 50 }),
      "521.83",
    ],
    ["adds its extra amount to no less than zero", { allowances: 20, extra: decimal(10) }, "10.00"],
  ])("%s", (_, w4, expected) => {
    expect(tax("5000", { allowances: 0, ...w4 })).toBe(expected);
  });
});

test("an exemption stops the extra amount too", () => {
  expect(tax("5000", { exempt: true, extra: decimal(25) })).toBe("0.00");
});

test.each([
  [2024, "249.72", "233.88"],
  [2025, "244.38", "230.06"],
  [2026, "236.61", "229.67"],
  [2027, "230.16", "229.33"],
])("a nonresident alien in %i, on each kind of form", (year, biweekly, semimonthly) => {
  expect(tax("2000", { nonresidentAlien: true }, { year, periods: 26 })).toBe(biweekly);
  expect(tax("2000", { nonresidentAlien: true, allowances: 1 }, { year, periods: 24 })).toBe(
    semimonthly,
  );
});

test("a nonresident alien with no wages is not taxed on the added amount alone", () => {
  expect(tax("0", { nonresidentAlien: true, allowances: 0 })).toBe("0.00");
});

test("the explanation can be followed with a calculator", () => {
  const entries = decimals({ credits: 4400, otherIncome: 3000, deductions: 1000, extra: 10 });
  const { steps } = figured("5000", { filingStatus: "married", multipleJobs: true, ...entries });
  expect(steps.map(inWords)).toEqual([
    "Income tax wages of $5,000.00 × 12 pay periods = $60,000.00 a year",
    "Plus other income from W-4 step 4(a): $3,000.00",
    "Less deductions from W-4 step 4(b): $1,000.00",
    `The IRS's table is the one for "Married filing jointly" with the box in W-4 step 2 checked (more than one job)`,
    "A year's tax on $62,000.00: $1,240.00 + 12% of what is over $28,500.00 = $5,260.00",
    "Less $4,400.00 of credits from W-4 step 3, which leaves $860.00",
    "$860.00 ÷ 12 pay periods = $71.67",
    "Plus $10.00 extra asked for on the W-4 = $81.67",
  ]);
});
