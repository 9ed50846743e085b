import { expect, test } from "vitest";
import { inWords } from "@/engine/explanation/step";
import { DEFAULT_W4 } from "@/engine/tax/w4";
import { decimals } from "@/test/engine/amounts";
import { due, earning, figure, member } from "@/test/engine/paycheck";

test("the earnings register printed in ASCENDER's payroll guide", () => {
  const { totals, amounts } = figure({
    frequency: "5",
    earnings: [earning("2917.17"), earning("395.84", { type: "S" })],
    fica: "medicare",
    trs: member(),
    deductions: [
      due("HI", "261.27", { employer: "177.74", cafeteria: true }),
      due("AN", "250.00"),
      due("M1", "10.50", { employer: "0.89" }),
    ],
    overrides: decimals({ withholding: "233.64", trsMemberRate: "0.077" }),
  });
  expect(totals).toMatchObject({
    gross: "3313.01",
    withholdingWages: "2546.64",
    withholding: "233.64",
    medicareWages: "3051.74",
    medicare: "44.25",
    trsWages: "3313.01",
    trsMember: "255.10",
    deductions: "521.77",
    // The register prints 21.54 and 2,236.71, but 0.65% of its own TRS gross is 21.5346.
    trsCare: "21.53",
    net: "2236.72",
  });
  expect(amounts).toMatchObject({
    employerMedicare: "44.25",
    employerTrsCare: "24.85",
    benefit: "178.63",
  });
});

test("lines come in the order of a pay stub, without those that are zero", () => {
  const { lines } = figure({
    fica: "medicare",
    deductions: [due("UD", "20"), due("HI", "0", { employer: "225" })],
  });
  expect(lines.map(({ kind }) => kind)).toEqual([
    "standardPay",
    "withholding",
    "medicare",
    "deduction",
    "employerMedicare",
    "benefit",
    "withholdingWages",
    "medicareWages",
  ]);
});

test("withholding of zero keeps its line, to say why", () => {
  const { lines } = figure({ w4: { ...DEFAULT_W4, exempt: true } });
  expect(lines.find(({ kind }) => kind === "withholding").steps.map(inWords)).toEqual([
    "The W-4 claims exemption from withholding",
  ]);
});

test.each([
  ["4", "216.15"],
  ["5", "209.17"],
])("frequency %s withholds %s from $2,500", (frequency, withholding) => {
  expect(figure({ frequency, earnings: [earning("2500")] }).totals.withholding).toBe(withholding);
});

test("what is added for a nonresident alien is in no wages", () => {
  const { totals } = figure({ w4: { ...DEFAULT_W4, nonresidentAlien: true } });
  expect(totals).toMatchObject({ withholdingWages: "5000.00", medicareWages: "5000.00" });
});
