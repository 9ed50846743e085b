import { expect, test } from "vitest";
import { inWords } from "@/engine/explanation/step";
import { decimal } from "@/test/engine/amounts";
import { teachingJob } from "@/test/engine/employee";
import { lawOn } from "@/test/engine/paycheck";
import { annualMinimum, stateMinimumShare } from "./state-minimum";

test.each([
  ["step 0 in twelve payments, as in TRS's examples", {}, 12, "2830.00"],
  ["step 0 in ten payments, as in TRS's examples", {}, 10, "3396.00"],
  ["step 10: 46,040", { stateStep: 10 }, 12, "3836.67"],
  ["a step past 20: 55,030", { stateStep: 31 }, 10, "5503.00"],
  ["half time", { percentAssigned: decimal(50) }, 12, "1415.00"],
  [
    "a state percent comes before the percent assigned",
    { statePercent: decimal(75) },
    12,
    "2122.50",
  ],
  ["a state percent of zero means no minimum", { statePercent: decimal(0) }, 12, undefined],
  ["a late hire: 120 of 187 days", { daysEmployed: 120 }, 8, "2724.06"],
  [
    "a counselor's days stop at 187",
    { trsPosition: "nurseOrCounselor", daysEmployed: 207 },
    12,
    "2830.00",
  ],
  [
    "a principal's 226 days all count",
    { trsPosition: "professional", daysEmployed: 226 },
    12,
    "3420.21",
  ],
  [
    "an entered figure comes before the step",
    { stateMinimumSalary: decimal(48000) },
    12,
    "4000.00",
  ],
  ["an entered zero means no minimum", { stateMinimumSalary: decimal(0) }, 12, undefined],
  ["no step means no minimum", { stateStep: null }, 12, undefined],
  ["support staff have none", { trsPosition: "support" }, 12, undefined],
])("%s", (_, terms, payments, share) => {
  const minimum = stateMinimumShare(teachingJob(terms), payments, lawOn("2025-10-24"));
  expect(minimum?.amount.toFixed(2)).toBe(share);
});

test("the yearly figure says which percent it used", () => {
  const job = teachingJob({ percentAssigned: decimal(50), statePercent: decimal(75) });
  expect(annualMinimum(job, lawOn("2025-10-24"))?.steps.map(inWords)).toEqual([
    "For its state minimum, the job counts as 75% assigned",
    "State step 0: $33,960.00 ÷ 187 days × 187 days × 75% assigned = $25,470.00 a year",
  ]);
});
