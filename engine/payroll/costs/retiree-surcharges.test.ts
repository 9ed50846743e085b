import { expect, test } from "vitest";
import { decimal, decimals, rulesOf, shown, sumsByKind } from "@/test/engine/amounts";
import { account, duty, hourlyJob, job, outcomeFor, standing } from "@/test/engine/employee";

function retiree(changes = {}) {
  const { paycheck, warnings } = outcomeFor({
    trsStatus: "retired",
    retireeSurcharge: true,
    retireeEmploymentType: "fullTime",
    retirementDate: "2024-05-31",
    ...changes,
  });
  return { ...paycheck, sums: shown(sumsByKind(paycheck.lines)), warnings: rulesOf(warnings) };
}

// 16.5% of 5,000, which is TRS's published rate for 2025-26.
const DUE = "825.00";

test.each([
  [{}, DUE, []],
  [{ trsStatus: "retirementWaived" }, DUE, []],
  [{ retirementDate: null }, DUE, []],
  [{ retirementDate: "2005-09-01" }, DUE, []],
  [{ retireeEmploymentType: "halfTimeOrLess" }, DUE, ["warning.surcharge-half-time"]],
  [{ retireeEmploymentType: "combination" }, DUE, ["warning.surcharge-half-time"]],
  [{ retireeSurcharge: false }, undefined, []],
  [{ trsStatus: "ineligible" }, undefined, ["warning.surcharge-status"]],
  [{ retirementDate: "2005-08-31" }, undefined, ["warning.surcharge-retired-early"]],
  [{ retireeEmploymentType: "substitute" }, undefined, ["warning.surcharge-substitute"]],
])("a retiree with %o owes a pension surcharge of %s", (changes, due, warned) => {
  const { sums, warnings } = retiree(changes);
  expect([sums.trsPensionSurcharge, sums.trsMember, warnings]).toEqual([due, undefined, warned]);
});

// The table of ASCENDER's help page "Calculating Retiree Surcharge", for types S, H, F and C.
test.each([
  ["surge", [undefined, undefined, undefined, undefined]],
  ["tutorSubstitute", [undefined, DUE, DUE, DUE]],
  ["tutorHalfTime", [DUE, DUE, DUE, DUE]],
  ["tutorFullTime", [DUE, DUE, DUE, DUE]],
])("the exception %s", (retireeException, expected) => {
  const due = ["substitute", "halfTimeOrLess", "fullTime", "combination"].map(
    (retireeEmploymentType) =>
      retiree({ retireeEmploymentType, jobs: [job({ retireeException })] }).sums
        .trsPensionSurcharge,
  );
  expect(due).toEqual(expected);
});

test("a stipend is surcharged, but not an allowance or an exempt job, nor their accounts", () => {
  const surge = hourlyJob(10, 20, { retireeException: "surge", distributions: [account("211")] });
  const { sums, charges } = retiree({
    jobs: [job(), surge],
    extraDuties: [duty("S", 1000, 1), duty("B", 100, 1)],
  });
  expect(sums).toMatchObject({ trsSurchargeWages: "6000.00", trsPensionSurcharge: "990.00" });
  expect(charges.filter(({ kind }) => kind === "trsPensionSurcharge")).toMatchObject([
    { account: "19911614600001611000", amount: decimal(990) },
  ]);
});

test("a month's paychecks add up to the formula on the month: 330.01 on 2,000.06", () => {
  const jobs = [hourlyJob(1, "1000.03")];
  expect(retiree({ jobs }).sums.trsPensionSurcharge).toBe("165.00");
  const trsMonthToDate = decimals({ trsSurchargeWages: "1000.03", trsPensionSurcharge: "165.00" });
  expect(retiree({ jobs, trsMonthToDate }).sums.trsPensionSurcharge).toBe("165.01");
});

test("an RI deduction bears the TRS-Care surcharge as entered, and only when one is due", () => {
  // TRS's example: $535 shared by two employers.
  const deductions = [standing("RI", 0, { employerContribution: decimal("267.50") })];
  expect(retiree({ deductions }).sums.benefit).toBe("267.50");
  const { sums, warnings } = retiree({ deductions, retireeSurcharge: false });
  expect([sums.benefit, warnings]).toEqual([undefined, ["warning.care-surcharge-not-due"]]);
});

test("an RI refund is paid back whether or not a surcharge is due", () => {
  const deductions = [standing("RI", 535, { refund: true })];
  expect(retiree({ deductions, retireeSurcharge: false }).sums.deduction).toBe("-535.00");
});
