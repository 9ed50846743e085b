import { expect, test } from "vitest";
import { budgetTotals } from "./budget-totals";
import { reasonsFor } from "./reasons";

const COSTS = [
  { account: "19911611900001811000", amount: "100.30" },
  { account: "19911611900041811000", amount: "200.20" },
  { account: "21111611900001824000", amount: "50.49" },
];
const texts = (totals) => [...totals].map(([account, total]) => [account, total.toFixed(2)]);

test("the rule with most digits wins, and accounts are rounded after they are joined", () => {
  const rules = [
    { fromMask: "XXXXXXXXXXX001XXXXXX", toMask: "XXXXXXXXXXX041XXXXXX" },
    { fromMask: "211XXXXXXXX001XXXXXX", toMask: "282XXXXXXXXXXXXXXXXX" },
  ];
  expect(texts(budgetTotals(COSTS, rules, true))).toEqual([
    ["19911611900041811000", "301.00"],
    ["28211611900001824000", "50.00"],
  ]);
  expect(texts(budgetTotals(COSTS, [], false))).toEqual(COSTS.map(Object.values));
});

test("a change is put down to steps, raises, rates and headcount, which add up to it", () => {
  const year = (employeeId, isNextYear, salaries, benefits, insurance = "0", stepRaise = "0") => ({
    employeeId,
    isNextYear,
    salaries,
    benefits,
    insurance,
    stepRaise,
  });
  const reasons = reasonsFor([
    // Benefits that follow pay are 10% of it, and insurance rises by 600.
    year("stays", false, "50000", "8000", "3000"),
    year("stays", true, "52500", "8850", "3600", "500"),
    year("leaves", false, "40000", "4000"),
    year("joins", true, "30000", "3000"),
    year(null, true, "20000", "1000"),
  ]);
  expect(Object.values(reasons).map(String)).toEqual(["550", "2200", "600", "10000"]);
});
