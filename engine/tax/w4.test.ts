import { expect, test } from "vitest";
import { decimal, rulesOf } from "@/test/engine/amounts";
import { figure } from "@/test/engine/paycheck";
import { DEFAULT_W4 } from "./w4";

test.each([
  [{ allowances: 0, credits: decimal(2200) }, ["warning.old-w4"]],
  [{ allowances: 2, otherIncome: decimal(1) }, ["warning.old-w4"]],
  [{ allowances: 2, deductions: decimal(1) }, ["warning.old-w4"]],
  [{ allowances: 2, multipleJobs: true }, ["warning.old-w4"]],
  [{ allowances: 2, extra: decimal(25) }, []],
  [{ credits: decimal(2200) }, []],
])("a W-4 with %j warns of %j", (entries, warnings) => {
  expect(rulesOf(figure({ w4: { ...DEFAULT_W4, ...entries } }).warnings)).toEqual(warnings);
});
