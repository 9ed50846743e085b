import { expect, test } from "vitest";
import { decimal, shown, sumsByKind } from "@/test/engine/amounts";
import { account, duty, job, paycheckFor, standing } from "@/test/engine/employee";

const TAX = { rate: decimal("0.004985"), maximumWages: decimal(9000) };

function figures(person, unemploymentTax) {
  const { lines } = paycheckFor({ unemploymentEligible: true, ...person }, { unemploymentTax });
  const sums = shown(sumsByKind(lines));
  return [sums.unemploymentWages, sums.unemploymentTaxableWages, sums.unemployment];
}

test.each([
  ["0", "5000.00", "24.93"],
  ["4000", "5000.00", "24.93"],
  ["5000", "4000.00", "19.94"],
  ["9000", undefined, undefined],
  ["20000", undefined, undefined],
])("after %s this year, %s of 5,000 is under the maximum, and costs %s", (before, taxable, tax) => {
  const person = { unemploymentYearWages: decimal(before) };
  expect(figures(person, TAX)).toEqual(["5000.00", taxable, tax]);
});

test("with no maximum, all wages are taxed", () => {
  const person = { unemploymentYearWages: decimal(90000) };
  expect(figures(person, { ...TAX, maximumWages: null })).toEqual(["5000.00", "5000.00", "24.93"]);
});

test("a district that pays no tax still keeps the wages", () => {
  expect(figures({}, null)).toEqual(["5000.00", undefined, undefined]);
});

test("someone who is not eligible has no wages", () => {
  expect(figures({ unemploymentEligible: false }, TAX)).toEqual([undefined, undefined, undefined]);
});

test("wages leave out a non-taxable allowance, and no deduction lowers them", () => {
  const extraDuties = [duty("B", 1000, 1), duty("T", 50, 1)];
  const deductions = [standing("HI", 200, { cafeteria: true }), standing("AN", 100)];
  expect(figures({ extraDuties, deductions }, TAX)).toEqual(["6000.00", "6000.00", "29.91"]);
});

test("the tax follows the pay, under object 6145", () => {
  const jobs = [job({ distributions: [account("199", 80), account("211", 20)] })];
  const { charges } = paycheckFor({ jobs, unemploymentEligible: true }, { unemploymentTax: TAX });
  const own = charges.filter(({ kind }) => kind === "unemployment");
  expect(own.map(({ account, amount }) => [account, amount.toFixed(2)])).toEqual([
    ["19911614500001611000", "19.94"],
    ["21111614500001611000", "4.99"],
  ]);
});
