import { expect, test } from "vitest";
import { decimal, decimals, rulesOf } from "@/test/engine/amounts";
import { payroll, standing } from "@/test/engine/employee";
import { deductionsDue } from "./deductions-due";

const annuityRates = {
  A3: decimals({ employee: "0.062", employer: "0.013" }),
  D1: decimals({ employee: "0.075", employer: "0" }),
};
const dueOn = (deduction) =>
  deductionsDue([deduction], decimal("1234.50"), payroll({ annuityRates }));
const employerContribution = decimal(225);

test.each([
  ["HI", { employerContribution }, ["80.00", "225.00"]],
  ["HI", { employerContribution, employerFactor: 4 }, ["80.00", "900.00"]],
  ["HI", { employerContribution, employerFactor: 0 }, ["80.00", "0.00"]],
  ["HI", { employerContribution, refund: true }, ["-80.00", "-225.00"]],
  ["HI", { remainingPayments: 1 }, ["80.00", "0.00"]],
  ["HI", { remainingPayments: 0 }, []],
  ["A3", { employerContribution }, ["76.54", "16.05"]],
  ["D1", {}, ["92.59", "0.00"]],
  ["D1", { employerContribution, refund: true }, ["-80.00", "-225.00"]],
  ["D2", {}, ["80.00", "0.00"]],
])("$80 of %s with %j, on pay of $1,234.50, is %j", (kind, changes, amounts) => {
  const sides = dueOn(standing(kind, 80, changes)).flatMap((one) => [one.employee, one.employer]);
  expect(sides.map(({ amount }) => amount.toFixed(2))).toEqual(amounts);
});

test("a last payment says so", () => {
  const [{ employee }] = dueOn(standing("UD", 20, { remainingPayments: 1 }));
  expect(rulesOf(employee.steps)).toEqual(["deduction.fixed", "deduction.last-payment"]);
});
