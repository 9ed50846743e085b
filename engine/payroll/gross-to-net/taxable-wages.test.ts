import { describe, expect, test } from "vitest";
import { inWords } from "@/engine/explanation/step";
import { cafeteriaProblem, DEDUCTION_KINDS } from "@/engine/payroll/deduction-kinds";
import { rulesOf } from "@/test/engine/amounts";
import { due, earning, figure, member, yearSoFar } from "@/test/engine/paycheck";

/** How a change moves the income tax, FICA and TRS wages of a member who is paid $5,000. */
function effectOf(changes) {
  const { totals } = figure({ trs: member(), ...changes });
  expect(totals.socialSecurityWages).toBe(totals.medicareWages);
  return [totals.withholdingWages - 4587.5, totals.medicareWages - 5000, totals.trsWages - 5000];
}

test.each([
  // TRS takes 8.25 of each 100 before income tax.
  ["G", [91.75, 100, 100]],
  ["S", [91.75, 100, 100]],
  ["O", [91.75, 100, 100]],
  ["B", [100, 100, 0]],
  ["T", [0, 0, 0]],
])("$100 of type %s moves wages by %j", (type, effect) => {
  const earnings = [earning("5000"), earning("100", { type })];
  expect(effectOf({ earnings })).toEqual(effect);
  expect(figure({ earnings }).totals.gross).toBe("5100.00");
});

const BARRED = null;
const NONE = [0, 0, 0];
const DEFERRED = [-100, 0, 0];
const SHELTERED = [-100, -100, 0];
const FICA_ONLY = [0, 100, 0];
const TAXED = [100, 100, 0];

// The effect of $100: from the employee, from the employee under Cafe 125, and from the district.
const KINDS = [
  ["A3", DEFERRED, BARRED, NONE],
  ["AC", NONE, SHELTERED, NONE],
  ["AN", DEFERRED, BARRED, NONE],
  ["CU", NONE, BARRED, NONE],
  ["D1", DEFERRED, BARRED, FICA_ONLY],
  ["D2", DEFERRED, BARRED, FICA_ONLY],
  ["DC", BARRED, SHELTERED, NONE],
  ["HI", NONE, SHELTERED, NONE],
  ["HS", NONE, SHELTERED, NONE],
  ["IR", NONE, SHELTERED, NONE],
  ["LI", NONE, SHELTERED, NONE],
  ["M1", NONE, SHELTERED, NONE],
  ["M2", NONE, SHELTERED, NONE],
  ["M3", NONE, SHELTERED, NONE],
  ["R1", NONE, BARRED, NONE],
  ["R2", NONE, BARRED, FICA_ONLY],
  ["RI", NONE, BARRED, NONE],
  ["SB", NONE, BARRED, NONE],
  ["TC", NONE, SHELTERED, TAXED],
  ["TI", NONE, SHELTERED, FICA_ONLY],
  ["TR", NONE, BARRED, NONE],
  ["TS", NONE, BARRED, NONE],
  ["UD", NONE, BARRED, NONE],
  ["UF", NONE, BARRED, NONE],
  ["WH", NONE, BARRED, NONE],
];

test("the table above has every kind", () => {
  expect(KINDS.map(([kind]) => kind)).toEqual(Object.keys(DEDUCTION_KINDS));
});

describe.each(KINDS)("kind %s", (kind, plain, inCafeteria, fromDistrict) => {
  const effects = (amount) => [
    ...[false, true].map((cafeteria) =>
      cafeteriaProblem(kind, cafeteria)
        ? BARRED
        : effectOf({ deductions: [due(kind, amount, { cafeteria })] }),
    ),
    effectOf({ deductions: [due(kind, "0", { employer: amount })] }),
  ];

  test("moves wages as the law says", () => {
    expect(effects("100")).toEqual([plain, inCafeteria, fromDistrict]);
  });

  test("moves them back when refunded", () => {
    const reversed = (effect) => effect?.map((amount) => 0 - amount) ?? BARRED;
    expect(effects("-100")).toEqual([plain, inCafeteria, fromDistrict].map(reversed));
  });
});

test.each([
  ["up to the limit", "2026", "7000", "500", "0", -500, false],
  ["across it", "2026", "7300", "500", "0", -200, true],
  ["past it", "2026", "7500", "500", "0", 0, true],
  ["across the lower limit of 2025", "2025", "4900", "500", "0", -100, true],
  ["with the district's money using up the room", "2026", "7000", "400", "300", -200, true],
  ["with the district's money past it", "2026", "7500", "400", "300", 300, true],
  ["refunded from past it", "2026", "7700", "-500", "0", 300, false],
])("dependent care %s", (_, year, before, amount, employer, change, warns) => {
  const changes = {
    payDate: `${year}-11-25`,
    deductions: [due("DC", amount, { employer })],
    yearToDate: yearSoFar({ dependentCare: before }),
  };
  expect(effectOf(changes)).toEqual([change, change, 0]);
  const { taken, warnings } = figure(changes);
  expect(taken).toEqual({ DC: `${amount}.00` });
  expect(rulesOf(warnings)).toEqual(warns ? ["warning.dependent-care"] : []);
});

test("a refund is paid out, less the tax that it had saved", () => {
  const { totals } = figure({
    earnings: [earning("4500")],
    deductions: [due("HI", "-500", { cafeteria: true })],
  });
  // 5,000.00 - 418.33 - 310.00 - 72.50
  expect(totals).toMatchObject({ gross: "4500.00", deductions: "-500.00", net: "4199.17" });
});

test("wages stop at zero when an untaxed allowance pays for a cafeteria deduction", () => {
  const { totals } = figure({
    earnings: [earning("100"), earning("400", { type: "T" })],
    deductions: [due("HI", "300", { cafeteria: true })],
  });
  expect(totals).toMatchObject({ withholdingWages: "0.00", medicareWages: "0.00", net: "200.00" });
});

test("the explanation names each thing that moved the wages", () => {
  const deductions = [
    due("HI", "179.50", { cafeteria: true }),
    due("D2", "200", { employer: "50" }),
  ];
  const { lines } = figure({ trs: member(), deductions });
  const words = (kind) => lines.find((line) => line.kind === kind).steps.map(inWords);
  const start = [
    "Taxable earnings: $5,000.00",
    "Less benefits paid for before tax (the cafeteria plan): $179.50",
  ];
  expect(words("withholdingWages")).toEqual([
    ...start,
    "Less TRS retirement: $412.50",
    "Less retirement savings before tax (403(b) and 457): $200.00",
  ]);
  expect(words("medicareWages")).toEqual([
    ...start,
    "Plus the district's contribution to a 457 plan: $50.00",
  ]);
});
