import { expect, test } from "vitest";
import { inWords } from "@/engine/explanation/step";
import { DEFAULT_W4 } from "@/engine/tax/w4";
import { decimals } from "@/test/engine/amounts";
import { due, earning, figure, member } from "@/test/engine/paycheck";

const w4With = (entries) => ({ ...DEFAULT_W4, ...decimals(entries) });

test.each([
  ["50", { WH: "50.00" }, 5],
  ["150", { WH: "100.00", HI: "50.00" }, 4],
  ["250", { WH: "100.00", HI: "100.00", R1: "50.00" }, 3],
  ["350", { WH: "100.00", HI: "100.00", R1: "100.00", AN: "50.00" }, 2],
  ["400", { WH: "100.00", HI: "100.00", R1: "100.00", AN: "100.00" }, 1],
  ["500", { WH: "100.00", HI: "100.00", R1: "100.00", AN: "100.00", UD: "100.00" }, 0],
])(
  "untaxed pay of %s goes to withholding, cafeteria, deferrals, then the rest",
  (pay, expected, short) => {
    const { taken, totals, warnings } = figure({
      earnings: [earning(pay)],
      fica: "none",
      deductions: [
        due("UD", "100"),
        due("R1", "100"),
        due("AN", "100"),
        due("HI", "100", { cafeteria: true }),
        due("WH", "100"),
      ],
    });
    expect(taken).toEqual(expected);
    expect(totals.net).toBe("0.00");
    expect(warnings).toHaveLength(short);
  },
);

test("taxes come first, and the shortfall is a warning", () => {
  const { totals, warnings } = figure({
    earnings: [earning("300")],
    fica: "medicare",
    deductions: [due("UD", "450")],
  });
  expect(totals).toMatchObject({ medicare: "4.35", deductions: "295.65", net: "0.00" });
  expect(warnings.map(inWords)).toEqual([
    "Pay ran short: $295.65 of the $450.00 due for UD was taken. Arrange to collect the rest.",
  ]);
});

// A search of every cent, apart from this code, found these to be the only amounts that net zero.
test.each([
  [
    "HI",
    true,
    { deductions: "1611.17", withholdingWages: "223.83", withholding: "205.19", medicare: "5.64" },
  ],
  [
    "AN",
    false,
    { deductions: "1584.62", withholdingWages: "250.38", withholding: "208.38", medicare: "29.00" },
  ],
])("taxes follow the part of %s that was really taken", (kind, cafeteria, expected) => {
  const { totals } = figure({
    earnings: [earning("2000")],
    w4: w4With({ otherIncome: 36000 }),
    fica: "medicare",
    trs: member(),
    deductions: [due(kind, "2500", { cafeteria })],
  });
  expect(totals).toMatchObject({ ...expected, trsMember: "165.00", trsCare: "13.00", net: "0.00" });
});

test("a refund helps to pay the other deductions", () => {
  const deductions = [due("UD", "500"), due("CU", "-50")];
  const { taken } = figure({ earnings: [earning("300")], fica: "none", deductions });
  expect(taken).toEqual({ UD: "350.00", CU: "-50.00" });
});

test("the district pays its part of a deduction that the employee cannot", () => {
  const deductions = [due("HI", "400", { employer: "225" })];
  expect(figure({ earnings: [earning("100")], deductions }).amounts.benefit).toBe("225.00");
});

test("extra withholding gives way to TRS and FICA, and leaves nothing for deductions", () => {
  const { totals, warnings } = figure({
    earnings: [earning("200")],
    w4: w4With({ extra: 500 }),
    trs: member(),
    deductions: [due("UD", "20")],
  });
  expect(totals).toMatchObject({
    trsMember: "16.50",
    trsCare: "1.30",
    socialSecurity: "12.40",
    medicare: "2.90",
    withholding: "166.90",
    deductions: "0.00",
    net: "0.00",
  });
  expect(warnings.map(([, name]) => name)).toEqual(["Federal income tax", "UD"]);
});

test("when the tax on a benefit is more than the cash, the district's share is still whole", () => {
  const { amounts, totals } = figure({
    earnings: [earning("50")],
    deductions: [due("TI", "0", { employer: "950" })],
  });
  expect(totals).toMatchObject({ socialSecurity: "50.00", medicare: "0.00", net: "0.00" });
  expect(amounts).toMatchObject({ employerSocialSecurity: "62.00", employerMedicare: "14.50" });
});
