import { expect, test } from "vitest";
import { decimal, rulesOf } from "@/test/engine/amounts";
import { earning, figure, given, member } from "@/test/engine/paycheck";

const afterPay = (paidBefore, applies = true) => ({ applies, paidBefore: decimal(paidBefore) });

test.each([
  ["345000", true, "5000.00", "412.50", []],
  ["348000", true, "2000.00", "165.00", ["warning.salary-cap"]],
  ["350000", true, "0.00", "0.00", ["warning.salary-cap"]],
  ["360000", true, "0.00", "0.00", ["warning.salary-cap"]],
  ["360000", false, "5000.00", "412.50", []],
])(
  "after %s in 2025-26, with the cap %s, %s of $5,000 counts",
  (before, applies, trsWages, trsMember, warned) => {
    const { totals, warnings } = figure({ trs: member({ salaryCap: afterPay(before, applies) }) });
    expect(totals).toMatchObject({ gross: "5000.00", trsWages, trsMember });
    expect(rulesOf(warnings)).toEqual(warned);
  },
);

test("the cap cuts federal and local pay alike", () => {
  const earnings = [earning("3750"), earning("1250", { federal: true })];
  const { amounts } = figure({ earnings, trs: member({ salaryCap: afterPay("348000") }) });
  expect(amounts).toMatchObject({ trsWages: "2000.00", trsFederalWages: "500.00" });
});

test("past the cap the district owes TRS nothing, even for a job with a minimum", () => {
  const trs = member({ salaryCap: afterPay("350000"), stateMinimum: given("2830") });
  expect(Object.keys(figure({ trs }).amounts).filter((kind) => /trs/i.test(kind))).toEqual([]);
});
