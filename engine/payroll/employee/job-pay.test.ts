import { expect, test } from "vitest";
import { inWords } from "@/engine/explanation/step";
import { decimal, rulesOf } from "@/test/engine/amounts";
import { contract, hourlyJob, job, payroll } from "@/test/engine/employee";
import { jobPay } from "./job-pay";

test.each([
  ["the rate, as Red Oak ISD publishes it", "55000", 12, {}, "4583.33", "contract.balance"],
  ["the rate, with half a cent rounded up", "55000.02", 12, {}, "4583.34", "contract.balance"],
  ["the balance, on the last payment", "4583.37", 1, {}, "4583.37", "contract.last-payment"],
  [
    "the balance, on the payoff date",
    "13750.03",
    3,
    { payoffDate: "2026-03-25" },
    "13750.03",
    "contract.payoff",
  ],
  [
    "the rate, on any other date",
    "13750.03",
    3,
    { payoffDate: "2026-03-24" },
    "4583.33",
    "contract.balance",
  ],
  [
    "the rate, after the job has ended",
    "13750.03",
    3,
    { endDate: "2026-01-30" },
    "4583.33",
    "contract.balance",
  ],
  ["no more than the balance", "1200", 3, {}, "1200.00", "contract.remainder"],
  ["nothing once it is paid", "0", 3, {}, "0.00", undefined],
  ["nothing once it is overpaid", "-50", 1, {}, "0.00", undefined],
])("a contract pays %s", (_, balance, remainingPayments, dates, amount, rule) => {
  const total = decimal(balance).gt(55000) ? balance : "55000";
  const terms = contract(total, { balance: decimal(balance), remainingPayments });
  const pay = jobPay(job({ ...dates, contract: terms }), payroll());
  expect([pay.amount.toFixed(2), rulesOf(pay.steps).at(-1), pay.warnings]).toEqual([
    amount,
    rule,
    [],
  ]);
});

test.each([
  ["hourly", "86.67", "15.50", "1343.39", "86.67 regular hours × $15.50 an hour = $1,343.39"],
  ["substitute", "40", "15.125", "605.00", "40 regular hours × $15.125 an hour = $605.00"],
])("%s pay of %s hours at %s is %s", (payType, hours, rate, amount, words) => {
  const pay = jobPay(hourlyJob(hours, rate, { payType }), payroll());
  expect([pay.amount.toFixed(2), ...pay.steps.map(inWords)]).toEqual([amount, words]);
});

test.each([
  [{ beginDate: "2026-03-31" }, "150.00"],
  [{ beginDate: "2026-04-01" }, "0.00"],
  [{ endDate: "2026-03-01" }, "150.00"],
  [{ endDate: "2026-02-28" }, "0.00"],
  [{ regularHours: null, hourlyRate: null }, "0.00"],
])("in March, an hourly job with %j pays %s", (changes, amount) => {
  expect(jobPay(hourlyJob(10, 15, changes), payroll()).amount.toFixed(2)).toBe(amount);
});

test.each([
  ["is paid when the district enters its rates", false, {}, "4800.00"],
  ["is not used when the district computes them", true, {}, "5000.00"],
  [
    "gives way to the balance on the last payment",
    false,
    { balance: decimal(7200), remainingPayments: 1 },
    "7200.00",
  ],
  ["never pays more than the balance", false, { balance: decimal(300) }, "300.00"],
])("an entered pay rate %s", (_, computesPayRate, changes, amount) => {
  const terms = contract("60000", { payRate: decimal(4800), ...changes });
  const pay = jobPay(job({ contract: terms }), payroll({ computesPayRate }));
  expect(pay.amount.toFixed(2)).toBe(amount);
});

test("an entered pay rate of zero pays nothing, and says so", () => {
  const terms = contract("60000", { payRate: decimal(0) });
  const { amount, warnings } = jobPay(
    job({ contract: terms }),
    payroll({ computesPayRate: false }),
  );
  expect([amount.toFixed(2), ...rulesOf(warnings)]).toEqual(["0.00", "warning.zero-pay-rate"]);
});
