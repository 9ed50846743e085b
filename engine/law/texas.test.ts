import { expect, test } from "vitest";
import { minimumSalaries, trsRates, trsSalaryCap } from "./texas";

test.each([
  [2024, "0.019", "330000"],
  [2025, "0.02", "345000"],
  [2026, "0.02", "350000"],
  [2027, "0.02", "360000"],
])("TRS's figures for the year that ends in %i", (year, publicEducation, cap) => {
  expect(JSON.parse(JSON.stringify(trsRates.editions[year].figures))).toEqual({
    member: "0.0825",
    state: "0.0825",
    memberCare: "0.0065",
    employerCare: "0.0075",
    federalCare: "0.0125",
    publicEducation,
  });
  expect(trsSalaryCap.editions[year].figures.toFixed()).toBe(cap);
});

// Education Code 21.402, in ten-thousandths.
const FACTORS = [
  5464, 5582, 5698, 5816, 6064, 6312, 6560, 6790, 7008, 7214, 7408, 7592, 7768, 7930, 8086, 8232,
  8372, 8502, 8626, 8744, 8854,
];

test.each([
  [2024, 6160],
  [2025, 6160],
  [2026, 6215],
  [2027, 6215],
])("the minimum salaries of %i are ten months of each factor times $%i", (year, allotment) => {
  const { days, byStep } = minimumSalaries.editions[year].figures;
  expect(days).toBe(187);
  expect(byStep.map(Number)).toEqual(
    FACTORS.map((factor) => Math.round((factor * allotment) / 10_000) * 10),
  );
});
