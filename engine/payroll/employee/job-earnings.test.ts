import { expect, test } from "vitest";
import { decimal, shown, sumsByKind } from "@/test/engine/amounts";
import { account, contract, hourlyJob, paycheckFor, teachingJob } from "@/test/engine/employee";

const separately = (amount) => contract("60000", { whollySeparateAmount: decimal(amount) });
const halfTime = (id) =>
  teachingJob({ percentAssigned: decimal(50), contract: contract("30000", { id }) });

test.each([
  ["one teaching job", [teachingJob()], "2830.00", "179.03", "56.60"],
  ["two half-time jobs", [halfTime("one"), halfTime("other")], "2830.00", "179.03", "56.60"],
  [
    "a second job with no minimum",
    [teachingJob(), hourlyJob(25, 20)],
    "2830.00",
    "179.03",
    "66.60",
  ],
  [
    "$6,000 a year wholly separate",
    [teachingJob({ contract: separately("6000") })],
    "2830.00",
    "137.78",
    "66.60",
  ],
  [
    "more wholly separate than the contract",
    [teachingJob({ contract: separately("90000") })],
    "2830.00",
    undefined,
    "100.00",
  ],
  [
    "a tenth out of Expense 373",
    [
      teachingJob({
        distributions: [account("199", 90), account("240", 10, { expense373: false })],
      }),
    ],
    "2830.00",
    "137.78",
    "56.60",
  ],
  [
    "80% from a federal fund",
    [teachingJob({ distributions: [account("199", 20), account("211", 80)] })],
    "2830.00",
    "82.50",
    "56.60",
  ],
  [
    "a payoff of three payments",
    [
      teachingJob({
        payoffDate: "2026-03-25",
        contract: contract("60000", { balance: decimal(15000), remainingPayments: 3 }),
      }),
    ],
    "8490.00",
    "537.08",
    "169.80",
  ],
  [
    "a job that pays nothing now",
    [teachingJob({ contract: contract("0") }), hourlyJob(25, 20)],
    undefined,
    undefined,
    "10.00",
  ],
])("the state minimum with %s", (_, jobs, minimum, statutoryMinimum, publicEducation) => {
  const amounts = shown(sumsByKind(paycheckFor({ jobs }).lines));
  expect([
    amounts.trsStateMinimum,
    amounts.trsStatutoryMinimum,
    amounts.trsPublicEducation,
  ]).toEqual([minimum, statutoryMinimum, publicEducation]);
});

test("each job has its own line, which points to its contract if it has one", () => {
  const { lines } = paycheckFor({ jobs: [teachingJob(), hourlyJob(25, 20)] });
  const pay = lines.filter(({ kind }) => kind === "standardPay");
  expect(pay.map(({ source, amount }) => [source, amount.toFixed(2)])).toEqual([
    [{ id: "contract", code: "0900", description: "Teacher" }, "5000.00"],
    [{ id: "hourly", code: "0901", description: "Bus driver" }, "500.00"],
  ]);
});
