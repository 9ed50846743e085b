import { describe, expect, test } from "vitest";
import { Refusal } from "@/engine/refusal";
import { calculatePaychecks } from "./calculate-paychecks";

const pay = (amount, more = {}) => ({ type: "G", amount, ...more });
const BASIC = { payDate: "2026-03-25", frequency: "6", earnings: [pay("5000.00")] };
const calculated = (changes) => calculatePaychecks([{ ...BASIC, ...changes }])[0];

function problemsWith(input) {
  try {
    calculatePaychecks(input);
  } catch (error) {
    expect(error).toBeInstanceOf(Refusal);
    return error.message.split("\n");
  }
  return [];
}

test("a paycheck with every kind of result", () => {
  const { explanation, ...result } = calculated({
    earnings: [pay("3000.00"), pay("2000.00", { federal: true })],
    fica: "Y",
    trs: { status: "1", stateMinimum: "2830.00" },
    deductions: [{ kind: "HI", amount: "200.00", employer: "225.00", cafe125: true }],
  });
  expect(result).toEqual({
    gross: "5000.00",
    withholdingWages: "4387.50",
    withholding: "344.83",
    socialSecurityWages: "4800.00",
    socialSecurity: "297.60",
    medicareWages: "4800.00",
    medicare: "69.60",
    trsGross: "5000.00",
    trsMember: "412.50",
    trsCare: "32.50",
    deductions: "200.00",
    net: "3642.97",
    employer: {
      socialSecurity: "297.60",
      medicare: "69.60",
      benefits: "225.00",
      trsCare: "37.50",
      trsStatutoryMinimum: "179.03",
      trsPublicEducation: "56.60",
      trsFederal: "165.00",
      trsFederalCare: "25.00",
      trsNewMember: "0.00",
    },
    warnings: [],
  });
  expect(explanation).toContainEqual({
    line: "trsMember",
    label: "TRS retirement",
    amount: "412.50",
    steps: ["8.25% of $5,000.00 = $412.50"],
  });
});

const MEMBER = { status: "1" };

test.each([
  [{}, { withholding: "418.33", medicareWages: "0.00", trsGross: "0.00", net: "4581.67" }],
  [{ earnings: [pay(5000)] }, { net: "4581.67" }],
  [{ earnings: [] }, { gross: "0.00", net: "0.00" }],
  [{ w4: { form: "legacy", filingStatus: "M", allowances: 3 } }, { withholding: "236.67" }],
  [{ w4: { form: "legacy" } }, { withholding: "521.83" }],
  [{ w4: { credits: "2200.00" } }, { withholding: "235.00" }],
  [{ w4: { exempt: true } }, { withholdingWages: "5000.00", withholding: "0.00" }],
  [
    { fica: "M", yearToDate: { medicareWages: "198000.00" } },
    { medicare: "99.50", employer: { medicare: "72.50" } },
  ],
  [
    { fica: "Y", yearToDate: { socialSecurityWages: "182000.00" } },
    { socialSecurityWages: "2500.00" },
  ],
  [{ trs: { status: "5" } }, { trsGross: "0.00" }],
  [{ trs: MEMBER, yearToDate: { trsGross: "349000.00" } }, { trsGross: "1000.00" }],
  [{ trs: { ...MEMBER, newMember: true } }, { employer: { trsNewMember: "412.50" } }],
  [{ trs: { ...MEMBER, ersRetiree: true } }, { trsCare: "0.00", employer: { trsCare: "0.00" } }],
  [
    { trs: MEMBER, overrides: { trsMemberRate: "0.077", withholding: "0.00" } },
    { trsMember: "385.00", withholding: "0.00" },
  ],
  [
    { deductions: [{ kind: "AN", amount: "100.00", refund: true }] },
    { deductions: "-100.00", withholdingWages: "5100.00" },
  ],
  [
    {
      birthDate: "1970-01-01",
      deductions: [{ kind: "AN", amount: "900" }],
      yearToDate: { deferral403b: "32000" },
    },
    { deductions: "500.00" },
  ],
])("%j gives %j", (changes, expected) => {
  expect(calculated(changes)).toMatchObject(expected);
});

test("results keep their order, and each has its own warnings", () => {
  const results = calculatePaychecks([{ ...BASIC, payDate: "2027-01-25" }, BASIC]);
  expect(results).toMatchObject([
    {
      withholding: "412.67",
      warnings: [expect.stringContaining("tables for 2027 are provisional")],
    },
    { withholding: "418.33", warnings: [] },
  ]);
});

describe("bad input", () => {
  const AMOUNT =
    'is not an amount. Give up to ten digits and two decimals, with no sign or commas, such as "1234.50".';

  test.each([
    [
      { payDate: undefined },
      'payDate: it is missing. Give a day that exists, such as "2026-12-18".',
    ],
    [{ payDate: "2026-02-30" }, 'payDate: "2026-02-30" is not a date. Give a day that exists'],
    [{ payDate: "12/18/2026" }, 'payDate: "12/18/2026" is not a date.'],
    [{ payDate: "2035-01-25" }, "payDate: Pecan has no federal withholding tables for 2035. Check"],
    [
      { payDate: "2027-09-24", trs: MEMBER },
      "payDate: Pecan has no TRS contribution rates for 2027-28.",
    ],
    [
      { frequency: 6 },
      'frequency: 6 is not a pay frequency. Give "4", "5", "6", "D", "E" or "F", in quotes.',
    ],
    [{ earnings: pay("1") }, "earnings: an object is not a list. Give its items between [ and ]."],
    [{ earnings: [pay("1"), pay("1,200.00")] }, `earnings[1].amount: "1,200.00" ${AMOUNT}`],
    [{ earnings: [pay("-5.00")] }, `earnings[0].amount: "-5.00" ${AMOUNT}`],
    [{ earnings: [pay(1.005)] }, `earnings[0].amount: 1.005 ${AMOUNT}`],
    [{ earnings: [pay(1e21)] }, `earnings[0].amount: 1e+21 ${AMOUNT}`],
    [{ earnings: [pay(null)] }, `earnings[0].amount: null ${AMOUNT}`],
    [{ earnings: [pay("9".repeat(5000))] }, `earnings[0].amount: "${"9".repeat(40)}…" ${AMOUNT}`],
    [
      { earnings: [pay("1", { type: "X" })] },
      'earnings[0].type: "X" is not a type of earning. Give "G",',
    ],
    [{ w4: "S" }, 'w4: "S" is not an object. Give its fields between { and }.'],
    [{ w4: { exempt: "Y" } }, 'w4.exempt: "Y" is not a flag. Give true or false, without quotes.'],
    [
      { w4: { allowances: 2 } },
      "w4.allowances: only a W-4 from before 2020 has allowances. Set form",
    ],
    [
      { w4: { allowances: 1.5 } },
      "w4.allowances: 1.5 is not a count. Give a whole number from 0 to 99",
    ],
    [{ trs: {} }, 'trs.status: it is missing. Give "1", "2",'],
    [
      { trs: { ...MEMBER, minimum: "1" } },
      'trs: there is no field "minimum". Use status, stateMinimum, newMember or ersRetiree.',
    ],
    [{ deductions: [null] }, "deductions[0]: null is not an object."],
    [
      { deductions: [{ kind: "Z\nZ" }] },
      'deductions[0].kind: "Z\\nZ" is not a kind of deduction. Give "A3",',
    ],
    [
      { deductions: [{ kind: "AN", cafe125: true }] },
      "deductions[0].cafe125: kind AN (403(b) annuity) cannot be part of a cafeteria plan. Turn Cafe 125 off.",
    ],
    [
      { deductions: [{ kind: "DC" }] },
      "deductions[0].cafe125: kind DC (Dependent care) must be part",
    ],
    [
      { overrides: { trsMemberRate: "7.7" } },
      'overrides.trsMemberRate: "7.7" is not a rate. Give a fraction',
    ],
  ])("names its place, cause and remedy (%#)", (changes, problem) => {
    expect(problemsWith([BASIC, { ...BASIC, ...changes }])).toEqual([
      expect.stringContaining(`Paycheck 2, ${problem}`),
    ]);
  });

  test("that is no list is refused", () => {
    expect(problemsWith(BASIC)).toEqual([
      "The input is not a list of paychecks. Put them between [ and ].",
    ]);
  });

  test("is reported all at once, across paychecks and within one", () => {
    const problems = problemsWith([
      null,
      BASIC,
      {
        ...BASIC,
        payDate: "2035-01-25",
        w4: { allowances: 2, extra: "ten" },
        deductions: [{ kind: "AN", amount: "ten", cafe125: true }],
        bonus: "100.00",
      },
    ]);
    expect(problems.map((problem) => problem.split(":")[0])).toEqual([
      "Paycheck 1",
      "Paycheck 3, payDate",
      "Paycheck 3, w4.extra",
      "Paycheck 3, w4.allowances",
      "Paycheck 3, deductions[0].amount",
      "Paycheck 3, deductions[0].cafe125",
      "Paycheck 3",
    ]);
  });
});
