import { expect, test } from "vitest";
import { setOptions } from "@/server/payroll/options/set-options";
import { Prisma } from "@/server/platform/database/generated/client";
import { loadTrsLines } from "@/server/trs/load-lines";
import { expectReportsToAgree } from "@/test/support/agreement";
import {
  amountsOf,
  draftCheck,
  issueCheck,
  orderSupport,
  refusedFields,
  SALARY_ACCOUNT,
  voidCheck,
} from "@/test/support/closing";
import { ownDatabase } from "@/test/support/database";
import { driver, dues, newDistrict, teacher } from "@/test/support/district";
import { setToday, startEachTestOn } from "@/test/support/today";

ownDatabase();
startEachTestOn("2026-12-21");

const MEMBER = {
  fica: "medicare",
  trsStatus: "eligible",
  trsPosition: "teacher",
  stateStep: "05",
  daysEmployed: 200,
};
const GRANT = "211-11-6119-00-001-724000";
const row = (type: string, amount: string, more = {}) => ({
  type,
  amount,
  account: SALARY_ACCOUNT,
  ...more,
});
const contractOf = async (district) => (await district.record()).jobs[0].contract;

/** December is posted for employee 2 alone. */
async function leftOut(
  first = teacher(1, { fica: "socialSecurity" }),
  prepare = async (_district) => {},
) {
  const district = await newDistrict(first, teacher(2));
  await prepare(district);
  const [payDateId, other] = [await district.payDateId(), await district.employeeId(2)];
  await district.in((scope) => setOptions(scope, payDateId, { selection: { employees: [other] } }));
  await district.pay();
  return district;
}

async function accruing(district) {
  await district
    .table("accrual-codes", { frequency: "6" })
    .add({ code: "T", description: "Ten months" });
  await district
    .table("accrual-days", { frequency: "6" })
    .add({ accrualCodeId: "T", payDateId: "2026-12-18", days: "20" });
  await district.in(async ({ db }) => {
    const { id } = await db.accrualCode.findFirstOrThrow({ where: { code: "T" } });
    await db.job.updateMany({ where: { daysEmployed: 200 }, data: { accrualCodeId: id } });
  });
}

test("a reissue that is not edited comes to the very paycheck that it replaces", async () => {
  const district = await newDistrict(teacher(1, MEMBER));
  await district.import("deductions", [
    dues(1, { remainingPayments: 1 }),
    dues(1, {
      code: "902",
      kind: "HI",
      amount: "180.00",
      employerContribution: "300.00",
      cafeteria: true,
    }),
    dues(1, { code: "903", kind: "AN", amount: "400.00" }),
  ]);
  await orderSupport(district, 1);
  await accruing(district);
  const place = { frequency: "6", payDateId: await district.payDateId() };
  await district.table("absence-deductions", place).add({ employeeId: "1", units: "2" });
  await district
    .table("extra-duty-pay", place)
    .add({ employeeId: "1", extraDutyCodeId: "02", amount: "750" });
  await district
    .table("non-trs-pay", place)
    .add({ employeeId: "1", nonTrsKind: "Taxable fringe", amount: "25" });
  const runId = await district.pay();
  const original = await district.paycheck(runId);
  const contract = await contractOf(district);

  const reissued = await issueCheck(district, { replacesId: original.id });
  const figures = ({ lines, charges }) => [
    lines.map(({ kind, amount }) => `${kind} ${amount}`).sort(),
    charges.map(({ account, amount }) => `${account} ${amount}`).sort(),
  ];
  expect(figures(reissued)).toEqual(figures(original));
  expect(reissued.payments).toEqual([{ to: "Paper check", amount: original.totals.net }]);
  expect(await contractOf(district)).toEqual(contract);
  expect((await district.history()).yearToDate).toEqual(original.totals);
  await district.expectInvariants();
});

test("a reissue recovers the same overpayment once, keeps the hours past 40, and figures a percent plan afresh", async () => {
  const district = await newDistrict(driver(1, { frequency: "6", hourlyRate: "20.00" }));
  await district.import("deductions", [dues(1, { kind: "D1", amount: "0.00" })]);
  await district.in(async ({ db }) => {
    await db.job.updateMany({ data: { overtimeEligible: true } });
    await db.annuityRate.updateMany({
      data: { deferredCompEmployeePercent: 10, deferredCompEmployerPercent: 0 },
    });
    const { employeeId } = await db.job.findFirstOrThrow();
    await db.overpayment.create({
      data: {
        employeeId,
        frequency: "6",
        reason: "A test",
        year: 2026,
        amount: 100,
        balance: 100,
        remainingPayments: 1,
      },
    });
  });
  await district
    .table("overtime", { frequency: "6", payDateId: await district.payDateId() })
    .add({ employeeId: "1", units: "4", hoursPastForty: "1" });
  const { id: replacesId, totals } = await district.paycheck(await district.pay());
  expect(totals).toMatchObject({ gross: "820.00", deductions: "82.00" });

  const check = await issueCheck(district, { replacesId });
  expect(check.totals).toMatchObject({ gross: "820.00", deductions: "82.00" });
  expect(amountsOf(check, "overtimePremium")).toEqual(["10.00"]);
  expect(String((await district.in(({ db }) => db.overpayment.findFirstOrThrow())).balance)).toBe(
    "0",
  );
});

test("someone who was left out starts with what the payroll would have paid, and can be paid by deposit", async () => {
  const district = await leftOut(undefined, (one) =>
    one.import("deductions", [dues(1, { remainingPayments: 3 })]),
  );
  const { runId, totals } = await issueCheck(district, { payBy: "transfer" });
  // 5,000 − 418.33 − 310 − 72.50 − 20.
  expect(totals).toMatchObject({ gross: "5000.00", net: "4179.17" });
  expect(await contractOf(district)).toMatchObject({ balance: "55000.00", remainingPayments: 11 });
  expect((await district.record()).deductions[0].remainingPayments).toBe(2);
  expect((await district.api.adjustments.unfinished()).unsent).toEqual([runId]);
  expect(await district.bankFile(runId)).toMatch(/^5200.{65}261222[\s\S]*^622.{26}0000417917/m);
  expect((await district.api.adjustments.unfinished()).unsent).toEqual([]);
  await district.expectInvariants();
});

test("each calculated amount can be overridden, to zero too", async () => {
  const district = await leftOut(teacher(1, { ...MEMBER, fica: "socialSecurity" }), accruing);
  const overrides = {
    withholding: "0",
    socialSecurity: "0",
    employerSocialSecurity: "12.34",
    medicare: "50",
    unemployment: "7.50",
    accruedPay: "-40",
  };
  const check = await issueCheck(district, overrides);
  const kinds = [...Object.keys(overrides), "employerMedicare", "socialSecurityWages"];
  expect(kinds.map((kind) => amountsOf(check, kind).join())).toEqual([
    "0.00",
    "",
    "12.34",
    "50.00",
    "7.50",
    "-40.00",
    "72.50",
    "5000.00",
  ]);
  expect(check.lines.find(({ kind }) => kind === "medicare").steps).toEqual([
    "Entered as $50.00, in place of the $72.50 that was calculated",
  ]);
  await district.expectInvariants();
});

test("unticked payments are not reduced, though the balance is, and a void then gives none back", async () => {
  const district = await leftOut(undefined, (one) =>
    one.import("deductions", [dues(1, { remainingPayments: 3 })]),
  );
  const { runId } = await issueCheck(district, { reduces: [] });
  expect(await contractOf(district)).toMatchObject({ balance: "55000.00", remainingPayments: 12 });
  await voidCheck(district, runId);
  expect(await contractOf(district)).toMatchObject({ balance: "60000.00", remainingPayments: 12 });
  expect((await district.record()).deductions[0].remainingPayments).toBe(3);
});

test("deductions are edited, refunded, multiplied, and kept where payments left are given", async () => {
  const district = await leftOut(undefined, (one) =>
    one.import("deductions", [
      dues(1),
      dues(2, { code: "902", kind: "HI" }),
      dues(2, { code: "903" }),
    ]),
  );
  const check = await issueCheck(district, {
    deductions: [
      { code: "901", amount: "35", remainingPayments: "4" },
      {
        code: "902",
        amount: "100",
        employer: "200",
        employerFactor: "3",
        cafeteria: true,
        remainingPayments: "2",
      },
      { code: "903", amount: "15", refund: true },
    ],
  });
  expect(
    ["deduction", "cafeteriaDeduction", "benefit"].map((kind) => amountsOf(check, kind)),
  ).toEqual([["35.00", "-15.00"], ["100.00"], ["600.00"]]);
  expect((await district.record()).deductions).toMatchObject([
    { amount: "35.00", remainingPayments: 3 },
    { amount: "100.00", remainingPayments: 1 },
  ]);
  await district.expectInvariants();
});

test("a payoff pays the whole balance, over the accounts in their shares", async () => {
  const district = await leftOut(teacher(1, { contractTotal: "48000.00" }));
  const check = await issueCheck(district, {
    pay: [row("G", "3", { payoff: true }), row("G", "1", { account: GRANT })],
  });
  expect(check.charges.slice(0, 2).map(({ amount }) => amount)).toEqual(["36000.00", "12000.00"]);
  expect(await contractOf(district)).toMatchObject({ balance: "0.00", remainingPayments: 0 });
  await district.expectInvariants();
});

test("overtime hours stand for all of a job's overtime rows, and give the premium for Form W-2", async () => {
  const district = await leftOut(driver(1, { frequency: "6", hourlyRate: "20.00" }));
  await district.in(({ db }) => db.job.updateMany({ data: { overtimeEligible: true } }));
  const pay = [
    row("G", "800"),
    row("O", "150", { units: "10" }),
    row("O", "112.50", { account: GRANT }),
    row("O", "37.50"),
  ];
  const check = await issueCheck(district, { pay });
  // Ten hours at half of $20.
  expect(amountsOf(check, "overtimePremium").reduce((sum, one) => sum + Number(one), 0)).toBe(100);
  expect(check.totals.gross).toBe("1100.00");
});

test("supplemental pay is taxed flat on a check of its own or beside salary, and reduces nothing", async () => {
  const district = await leftOut();
  const beside = await issueCheck(district, {
    pay: [row("G", "5000"), row("S", "1000", { flatTax: true })],
  });
  expect(beside.totals.withholding).toBe("638.33"); // 418.33 + 22% of 1,000
  const alone = await issueCheck(district, { kind: "supplemental", pay: [row("S", "500")] });
  expect(alone.totals.withholding).toBe("110.00");
  expect(await contractOf(district)).toMatchObject({ balance: "55000.00", remainingPayments: 11 });
});

test("a row's activity and performance pay are kept, reach TRS, and come back on a reissue", async () => {
  const district = await newDistrict(teacher(1, MEMBER));
  await district.pay();
  const coded = ({ charges }) =>
    charges
      .filter(({ activityCode }) => activityCode)
      .map(({ amount, activityCode, performancePay }) => [amount, activityCode, performancePay]);
  const reported = async () => {
    const lines = await district.in((scope) => loadTrsLines(scope, Prisma.sql`true`));
    return lines
      .filter(({ kind }) => kind === "performancePay")
      .map(({ amount }) => amount)
      .sort();
  };
  const pay = [
    row("S", "400", { activity: "79", performancePay: "Y" }),
    row("S", "100", { activity: "78" }),
  ];
  const issued = await issueCheck(district, { kind: "supplemental", pay, deductions: [] });
  const kept = [
    ["400.00", "79", true],
    ["100.00", "78", false],
  ];
  expect(coded(issued)).toEqual(kept);

  // The job's flag is for pay to come, and changes nothing that was paid.
  await district.in(({ db }) => db.distribution.updateMany({ data: { performancePay: true } }));
  expect(await reported()).toEqual(["400.00"]);
  expect(coded(await issueCheck(district, { replacesId: issued.id }))).toEqual(kept);
  expect(await reported()).toEqual(["-400.00", "800.00"]);
  await district.expectInvariants();
});

test("the FICA alternative is taken on the ticked rows of a supplemental check alone", async () => {
  const district = await newDistrict(teacher(1), teacher(2));
  await district.import("deductions", [dues(1, { kind: "A3", amount: "0.00" })]);
  await district.in(({ db }) =>
    db.annuityRate.updateMany({
      data: { ficaAlternativeEmployeePercent: 7.5, ficaAlternativeEmployerPercent: 0 },
    }),
  );
  await district.pay();
  const pay = [row("S", "400", { ficaAlternative: true }), row("S", "100")];
  const form = { kind: "supplemental", pay, deductions: [] };
  expect(amountsOf(await issueCheck(district, form), "deduction")).toEqual(["30.00"]);
  expect(await refusedFields(draftCheck(district, { ...form, number: 2 }))).toEqual({
    "pay.0.ficaAlternative": expect.stringContaining("no deduction of kind A3 or D1"),
  });
  const regular = { pay: [pay[0], row("L", "5", { performancePay: "Y", activity: "x" })] };
  expect(Object.keys(await refusedFields(draftCheck(district, regular))).sort()).toEqual([
    "pay.0.ficaAlternative",
    "pay.1.activity",
    "pay.1.performancePay",
  ]);
  await district.expectInvariants();
});

test("a second check for a pay date brings no second state minimum, accrual days or fixed order", async () => {
  const district = await newDistrict(teacher(1, MEMBER));
  await orderSupport(district, 1);
  await accruing(district);
  const runId = await district.pay();
  const check = await issueCheck(district, { pay: [row("G", "100")] });
  expect(
    ["trsStateMinimum", "childSupport", "accruedPay"].map((kind) => amountsOf(check, kind)),
  ).toEqual([[], [], ["-100.00"]]);
  expect(check.warnings).toContainEqual(expect.stringMatching(/already have a paycheck/));
  await expectReportsToAgree(district, runId);

  // Each reissue takes the place of the paycheck that it replaces, whatever else stands.
  const first = await district.paycheck(runId);
  const contract = await contractOf(district);
  expect((await issueCheck(district, { replacesId: first.id })).totals).toMatchObject({
    gross: "5000.00",
    net: first.totals.net,
  });
  expect(amountsOf(await issueCheck(district, { replacesId: check.id }), "childSupport")).toEqual(
    [],
  );
  expect(await contractOf(district)).toEqual(contract);
  await district.expectInvariants();
});

test("a check that pays a left-out employee's transmittals marks them paid", async () => {
  const district = await leftOut(undefined, async (one) =>
    one
      .table("extra-duty-pay", { frequency: "6", payDateId: await one.payDateId() })
      .add({ employeeId: "1", extraDutyCodeId: "02", amount: "400" }),
  );
  const taken = async () =>
    (await district.in(({ db }) => db.transmittal.findFirstOrThrow())).taken;
  expect(await taken()).toBe(false);
  expect((await issueCheck(district)).totals.gross).toBe("5400.00");
  expect(await taken()).toBe(true);
  for (const data of [{ taken: false }, { amount: 1 }]) {
    await expect(district.in(({ db }) => db.transmittal.updateMany({ data }))).rejects.toThrow(
      /posted/,
    );
  }
  await district.expectInvariants();
});

test("wages paid in January for December count in the new year", async () => {
  const district = await leftOut();
  setToday("2027-01-06");
  const check = await issueCheck(district, { paidOn: "01/06/2027" });
  expect(check).toMatchObject({ payDate: "2027-01-06", trsMonth: "2026-12" });
  expect((await district.api.adjustments.unfinished()).flagged).toBe(0);
  expect((await district.history()).years).toEqual([2027]);
});

test("every wrong cell is named at once, and nothing is stored", async () => {
  const district = await leftOut();
  const fields = await refusedFields(
    draftCheck(district, {
      reason: "",
      withholding: "-1",
      pay: [
        row("G", "abc"),
        row("S", "5", { account: "199-00-2151-00-000-700000" }),
        row("O", "5"),
        row("S", "5", { duty: "ZZ" }),
      ],
      deductions: [{ code: "998", amount: "5" }],
    }),
  );
  expect(Object.keys(fields).sort()).toEqual([
    "deductions.0.code",
    "pay.0.amount",
    "pay.1.account",
    "pay.2.units",
    "pay.3.duty",
    "reason",
    "withholding",
  ]);
  await expect(draftCheck(district, { pay: [row("G", "60000.01")] })).rejects.toThrow(
    /has \$60,000\.00 left/,
  );
  await expect(draftCheck(district, { payDate: "2027-01-25" })).rejects.toThrow(
    /nothing to adjust/,
  );
  expect((await district.api.adjustments.list({ frequency: "6" })).total).toBe(0);
});

test("a draft voids nothing, goes stale, needs its second person, and posts once", async () => {
  const district = await newDistrict(teacher(1));
  const { id: replacesId } = await district.paycheck(await district.pay());
  const [clerk, approver] = [
    await district.user(["payrollClerk"]),
    await district.user(["payrollApprover"]),
  ];
  await district.api.admin.requireApproval({ required: true });
  const [runId, rival] = [
    await draftCheck(district, { replacesId }, clerk.api),
    await draftCheck(district, { replacesId }, clerk.api),
  ];
  expect((await district.history()).entries).toMatchObject([{ kind: "paycheck" }]);

  const post = (id: string) => clerk.api.adjustments.postIssue({ runId: id });
  await expect(post(runId)).rejects.toThrow(/not approved/);
  for (const id of [runId, rival]) await approver.api.payroll.approve({ runId: id, revision: 1 });
  await expect(
    clerk.api.payroll.post({ runId, revision: 1, allowFailures: false }),
  ).rejects.toThrow(/issued check/);
  const outcomes = await Promise.allSettled([post(runId), post(runId)]);
  expect(outcomes.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
  await expect(post(rival)).rejects.toThrow(/stale/);
  await clerk.api.payroll.discard({ runId: rival });
  expect((await district.history()).yearToDate.gross).toBe("5000.00");
  await district.expectInvariants();
});

test("a correction changes year to date with no cash, and only accrued pay reaches the journal", async () => {
  const district = await newDistrict(teacher(1, MEMBER));
  await accruing(district);
  await district.pay();
  const whose = {
    payDateId: await district.payDateId(),
    employeeId: await district.employeeId(1),
    reason: "Repaid by personal check",
  };
  const { adjustments, finance } = district.api;
  const owed = await finance.liabilities({});
  const before = (await district.history()).yearToDate;
  const totals = [
    { kind: "medicareWages", amount: "-1000" },
    { kind: "withholding", amount: "25" },
  ];
  const { id } = await adjustments.correct({
    ...whose,
    totals,
    accruals: [{ job: "0900", amount: "-300", days: "-1" }],
  });

  expect((await district.history()).yearToDate).toMatchObject({
    medicareWages: "4000.00",
    withholding: (Number(before.withholding) + 25).toFixed(2),
  });
  // 20 days at $300, less 5,000 paid, less the correction.
  expect(
    (await district.api.payroll.yearsToDate({ id: whose.employeeId, basis: "school" })).accruals[0],
  ).toEqual({ label: "Accrued pay", amount: "700.00", days: "19.00" });
  const { funds } = await finance.journal({ payDateId: whose.payDateId, adjustment: 1 });
  expect(
    funds.flatMap(({ lines }) =>
      lines.map(({ account, amount }) => [account.slice(7, 11), amount]),
    ),
  ).toEqual([
    ["2161", "300.00"],
    ["6119", "-300.00"],
  ]);
  expect(await finance.liabilities({})).toEqual(owed);
  await district.expectInvariants();

  await expect(
    adjustments.correct({ ...whose, totals: [{ kind: "medicareWages", amount: "-4000.01" }] }),
  ).rejects.toThrow(/below zero/);
  expect(
    Object.keys(
      await refusedFields(
        adjustments.correct({ ...whose, reason: "", totals: [{ kind: "deduction", amount: "5" }] }),
      ),
    ),
  ).toEqual(["reason", "totals.0.code"]);
  await voidCheck(district, id);
  expect((await district.history()).yearToDate).toEqual(before);
  await district.expectInvariants();
});
