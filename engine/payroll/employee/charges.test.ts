import { describe, expect, test } from "vitest";
import { formatAccountCode, fundOf, objectOf } from "@/engine/finance/account-code";
import { decimal } from "@/test/engine/amounts";
import {
  account,
  contract,
  hourlyJob,
  job,
  paycheckFor,
  standing,
  teachingJob,
} from "@/test/engine/employee";

/** The charges of one kind, as `fund-object amount`. */
function charged(kind, person) {
  return paycheckFor(person)
    .charges.filter((charge) => charge.kind === kind)
    .map((one) => `${fundOf(one.account)}-${objectOf(one.account)} ${one.amount.toFixed(2)}`);
}

const teacherOn = (...distributions) => ({ jobs: [teachingJob({ distributions })] });
const benefit = (kind) => standing(kind, 0, { employerContribution: decimal(200) });

test("1,000.10 split 50/25/25 loses no cent", () => {
  const distributions = [account("199", 50), account("211", 25), account("240", 25)];
  const jobs = [job({ contract: contract("12001.20"), distributions })];
  expect(charged("standardPay", { jobs })).toEqual([
    "199-6119 500.05",
    "211-6119 250.03",
    "240-6119 250.02",
  ]);
});

test("a cost keeps the salary account's code, but for its object", () => {
  const jobs = [job({ distributions: [account("199", 100, { account: "19936611901002691423" })] })];
  const medicare = paycheckFor({ jobs }).charges.find(({ kind }) => kind === "employerMedicare");
  expect(formatAccountCode(medicare.account)).toBe("199-36-6141-01-002-691423");
});

test.each([
  ["employerSocialSecurity", ["199-6141 186.00", "211-6141 124.00"]],
  ["employerMedicare", ["199-6141 43.50", "211-6141 29.00"]],
  ["employerTrsCare", ["199-6146 22.50", "211-6146 15.00"]],
  ["trsPublicEducation", ["199-6146 33.96", "211-6146 22.64"]],
  ["trsStatutoryMinimum", ["199-6146 179.03"]],
  ["trsFederal", ["211-6146 165.00"]],
  ["trsFederalCare", ["211-6146 25.00"]],
])("with 40 percent federal pay, %s goes to %j", (kind, expected) => {
  const person = teacherOn(account("199", 60), account("211", 40));
  expect(charged(kind, { ...person, fica: "socialSecurity" })).toEqual(expected);
});

describe("a benefit", () => {
  test.each([
    ["HI", "199-6142 200.00"],
    ["DC", "199-6148 200.00"],
    ["AN", "199-6149 200.00"],
    ["RI", "199-6146 200.00"],
  ])("of kind %s goes to %s", (kind, expected) => {
    const retiree = { trsStatus: "retired", retireeSurcharge: true };
    expect(charged("benefit", { ...retiree, deductions: [benefit(kind)] })).toEqual([expected]);
  });

  test.each([
    [
      [true, true],
      ["199-6142 150.00", "240-6142 50.00"],
    ],
    [[false, true], ["240-6142 200.00"]],
    [
      [false, false],
      ["199-6142 150.00", "240-6142 50.00"],
    ],
  ])("with the Employer Contribution flags %j goes to %j", ([first, second], expected) => {
    const person = teacherOn(
      account("199", 75, { employerContribution: first }),
      account("240", 25, { employerContribution: second }),
    );
    expect(charged("benefit", { ...person, deductions: [benefit("HI")] })).toEqual(expected);
  });

  test("is credited when refunded", () => {
    const deductions = [{ ...benefit("HI"), refund: true }];
    expect(charged("benefit", { deductions })).toEqual(["199-6142 -200.00"]);
  });
});

describe("the statutory minimum", () => {
  const typeX = (fund, percent) => account(fund, percent, { type: "X" });
  const minimum = (person) => charged("trsStatutoryMinimum", person);

  test("spares an account that is out of Expense 373", () => {
    const person = teacherOn(account("199", 90), account("240", 10, { expense373: false }));
    expect(minimum(person)).toEqual(["199-6146 137.78"]);
  });

  test("goes to type X accounts, which bear nothing else", () => {
    const person = teacherOn(account("199"), typeX("197", 75), typeX("198", 25));
    expect(minimum(person)).toEqual(["197-6146 134.27", "198-6146 44.76"]);
    expect(paycheckFor(person).charges.filter((one) => fundOf(one.account) !== "199")).toHaveLength(
      2,
    );
  });

  test("goes to a job's type X account for that job's share only", () => {
    const half = (id, total, distributions) =>
      teachingJob({
        percentAssigned: decimal(50),
        contract: contract(total, { id }),
        distributions,
      });
    const jobs = [
      half("one", "45000", [account("199"), typeX("198", 100)]),
      half("other", "15000", [account("240")]),
    ];
    expect(minimum({ jobs })).toEqual(["198-6146 134.27", "240-6146 44.76"]);
  });

  test.each([0, 10])(
    "ignores the type X account of a job with no minimum and %i hours",
    (hours) => {
      const driving = hourlyJob(hours, 20, { distributions: [account("199"), typeX("198", 100)] });
      expect(minimum({ jobs: [teachingJob(), driving] })).toEqual(["199-6146 179.03"]);
    },
  );
});
