import { expect, test } from "vitest";
import { inWords } from "@/engine/explanation/step";
import { due, earning, figure, yearSoFar } from "@/test/engine/paycheck";

test.each([
  ["AN", 2026, null, "24500.00"],
  ["AN", 2026, "1977-01-01", "24500.00"],
  // The age reached by December 31 counts all year.
  ["AN", 2026, "1976-12-31", "32500.00"],
  ["R1", 2026, "1967-01-01", "32500.00"],
  ["D2", 2026, "1966-12-31", "35750.00"],
  ["R2", 2026, "1963-01-01", "35750.00"],
  ["D1", 2026, "1962-12-31", "32500.00"],
  ["AN", 2024, "1963-01-01", "30500.00"],
  ["AN", 2025, "1963-01-01", "34750.00"],
  ["HS", 2026, "1972-01-01", "8750.00"],
  ["HS", 2026, "1971-12-31", "9750.00"],
  ["A3", 2026, null, "40000.00"],
])("of $40,000 to %s in %i, someone born on %s puts in %s", (kind, year, birthDate, taken) => {
  const changes = { earnings: [earning("90000")], deductions: [due(kind, "40000")] };
  expect(figure({ ...changes, birthDate, payDate: `${year}-03-25` }).totals.deductions).toBe(taken);
});

test.each([
  [
    "a plan shares its limit with its Roth",
    { deferral403b: "23900" },
    [due("AN", "500"), due("R1", "500")],
    { AN: "500.00", R1: "100.00" },
  ],
  [
    "403(b) and 457(b) are apart",
    { deferral403b: "24500", deferral457: "23900" },
    [due("AN", "500"), due("D2", "500"), due("R2", "500")],
    { D2: "500.00", R2: "100.00" },
  ],
  [
    "a year already over the limit takes nothing, and refunds nothing",
    { deferral457: "30000" },
    [due("D2", "500")],
    {},
  ],
  ["a refund is never limited", { deferral403b: "30000" }, [due("AN", "-500")], { AN: "-500.00" }],
  [
    "the district's HSA money counts first",
    { healthSavings: "8500" },
    [due("HS", "200", { employer: "100" })],
    { HS: "150.00" },
  ],
  [
    "so does its 457 money",
    { deferral457: "24250" },
    [due("D2", "200", { employer: "100" })],
    { D2: "150.00" },
  ],
  [
    "its 403(b) money does not count",
    { deferral403b: "24250" },
    [due("AN", "200", { employer: "100" })],
    { AN: "200.00" },
  ],
])("%s", (_, year, deductions, taken) => {
  expect(figure({ deductions, yearToDate: yearSoFar(year) }).taken).toEqual(taken);
});

test("only what was deferred escapes income tax", () => {
  const { totals } = figure({
    deductions: [due("AN", "800")],
    yearToDate: yearSoFar({ deferral403b: "24000" }),
  });
  expect(totals).toMatchObject({
    withholdingWages: "4500.00",
    withholding: "358.33",
    deferral403b: "500.00",
  });
});

test("the district's own money stops too, and the warnings say whose was cut", () => {
  const { amounts, warnings } = figure({
    deductions: [due("HS", "200", { employer: "100" })],
    yearToDate: yearSoFar({ healthSavings: "8700" }),
  });
  expect(amounts.benefit).toBe("50.00");
  expect(warnings.map(inWords)).toEqual([
    "HS reached its yearly limit, which leaves room for $50.00 of the $100.00 due from the district.",
    "HS reached its yearly limit, which leaves room for $0.00 of the $200.00 due from the employee.",
  ]);
});
