import { expect, test } from "vitest";
import { decimal, shown } from "@/test/engine/amounts";
import { totalsOf } from "./totals";

test.each([
  ["nontaxableAllowance", null, { gross: "10.00", net: "10.00" }],
  ["additionalMedicare", null, { medicare: "10.00", net: "-10.00" }],
  ["trsCareForMember", null, { employerCost: "10.00" }],
  ["trsWages", null, { trsWages: "10.00" }],
  ["trsStateMinimum", null, {}],
  ["deduction", "WH", { deductions: "10.00", net: "-10.00" }],
  ["deduction", "R1", { deductions: "10.00", deferral403b: "10.00", net: "-10.00" }],
  ["cafeteriaDeduction", "DC", { deductions: "10.00", dependentCare: "10.00", net: "-10.00" }],
  ["benefit", "AN", { employerCost: "10.00" }],
  ["benefit", "D1", { employerCost: "10.00", deferral457: "10.00" }],
  ["benefit", "DC", { employerCost: "10.00", dependentCare: "10.00" }],
  ["benefit", "HS", { employerCost: "10.00", healthSavings: "10.00" }],
])("a $10 line of %s (%s) moves %j", (kind, deductionKind, expected) => {
  const totals = shown(totalsOf([{ kind, amount: decimal(10), source: { deductionKind } }]));
  const moved = Object.entries(totals).filter(([, amount]) => amount !== "0.00");
  expect(Object.fromEntries(moved)).toEqual(expected);
});
