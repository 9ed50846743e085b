import { expect, test } from "vitest";
import { shown, sumsByKind } from "@/test/engine/amounts";
import { given, lawOn, yearSoFar } from "@/test/engine/paycheck";
import { ficaLines } from "./fica";

function fica(wages, coverage, year = {}) {
  return shown(sumsByKind(ficaLines(given(wages), coverage, yearSoFar(year), lawOn("2026-12-18"))));
}

test("coverage decides which taxes are due", () => {
  const medicare = { medicareWages: "3051.74", medicare: "44.25", employerMedicare: "44.25" };
  expect(fica("3051.74", "none")).toEqual({});
  expect(fica("3051.74", "medicare")).toEqual(medicare);
  expect(fica("3051.74", "socialSecurity")).toEqual({
    ...medicare,
    socialSecurityWages: "3051.74",
    socialSecurity: "189.21",
    employerSocialSecurity: "189.21",
  });
});

test.each([
  ["179500.00", "5000.00", "310.00"],
  ["182000.00", "2500.00", "155.00"],
  ["184499.99", "0.01", "0.00"],
  ["184500.00", "0.00", "0.00"],
  ["190000.00", "0.00", "0.00"],
])("after %s in the year, Social Security is due on %s of $5,000", (before, wages, tax) => {
  expect(fica("5000", "socialSecurity", { socialSecurityWages: before })).toMatchObject({
    socialSecurityWages: wages,
    socialSecurity: tax,
    employerSocialSecurity: tax,
    medicare: "72.50",
  });
});

test("the wage base paid at once gives the IRS's maximum tax for 2026", () => {
  expect(fica("250000", "socialSecurity").socialSecurity).toBe("11439.00");
});

test.each([
  ["195000", undefined],
  ["198000", "27.00"],
  ["200000", "45.00"],
  ["300000", "45.00"],
])(
  "after %s in the year, additional Medicare on $5,000 is %s, and is not matched",
  (before, tax) => {
    expect(fica("5000", "medicare", { medicareWages: before })).toEqual({
      medicareWages: "5000.00",
      medicare: "72.50",
      employerMedicare: "72.50",
      additionalMedicare: tax,
    });
  },
);
