import { expect, test } from "vitest";
import { ownDatabase } from "@/test/support/database";
import { newDistrict, teacher } from "@/test/support/district";

ownDatabase();

/** Gives employee 1 a duty, with accounts of its own where `accounts` has percents by code. */
async function assign(district, code, amount: string, remainingPayments: number, accounts = {}) {
  const owner = { employeeId: await district.employeeId(1), frequency: "6" };
  await district.in(async ({ db }) => {
    const { id: extraDutyCodeId } = await db.extraDutyCode.create({
      data: { frequency: "6", ...code },
    });
    const remainingAmount = code.type === "G" ? "0" : amount;
    await db.extraDuty.create({
      data: { ...owner, extraDutyCodeId, amount, remainingAmount, remainingPayments },
    });
    const { id: jobId } = await db.job.findFirstOrThrow({ where: owner });
    const { id: _, ...model } = await db.account.findFirstOrThrow();
    for (const [account, percent] of Object.entries(accounts)) {
      const { id: accountId } = await db.account.create({ data: { ...model, code: account } });
      const flags = { expense373: true, employerContribution: false };
      await db.distribution.create({
        data: { ...owner, ...flags, jobId, extraDutyCodeId, type: code.type, accountId, percent },
      });
    }
  });
}

const COACHING = { code: "91", description: "Coaching", type: "S" };
const PHONE = { code: "92", description: "Phone", type: "B", accountMask: "XXXXX6139XXXXXXXXXXX" };
const TRAVEL = {
  code: "93",
  description: "Travel",
  type: "T",
  accountMask: "XXXXX6411XXXXXXXXXXX",
};

const remaining = (district) =>
  district.in(async ({ db }) => {
    const duties = await db.extraDuty.findMany({ orderBy: { extraDutyCode: { code: "asc" } } });
    return duties.map((duty) => `${duty.remainingAmount.toFixed(2)} in ${duty.remainingPayments}`);
  });

test("a stipend and two allowances reach the paycheck, the register and the journal", async () => {
  const district = await newDistrict(
    teacher(1, { fica: "medicare", trsStatus: "eligible", w4ExemptYear: 2026 }),
  );
  await assign(district, COACHING, "3000.00", 6, {
    "19936611800001791000": "60",
    "21136611800001791000": "40",
  });
  await assign(district, PHONE, "1200.00", 12);
  await assign(district, TRAVEL, "600.00", 12);
  await district.in(({ db }) =>
    db.fund.updateMany({ where: { code: "211" }, data: { trsGrant: true } }),
  );
  const runId = await district.pay();

  // 5,650.00 less Medicare of 81.20 on 5,600, and TRS of 453.75 and 35.75 on 5,500.
  const { totals, lines } = await district.paycheck(runId);
  expect(totals).toMatchObject({ gross: "5650.00", withholdingWages: "5146.25", net: "5079.30" });
  expect(lines.slice(1, 4)).toMatchObject([
    {
      label: "Coaching",
      amount: "500.00",
      steps: ["$3,000.00 remaining ÷ 6 remaining payments = $500.00"],
    },
    { label: "Phone", kind: "taxableAllowance", amount: "100.00" },
    { label: "Travel", kind: "nontaxableAllowance", amount: "50.00" },
  ]);
  expect(lines.find(({ kind }) => kind === "trsFederal").amount).toBe("16.50");

  const journal = (await district.api.payroll.journal({ runId })).flatMap((fund) => fund.lines);
  expect(Object.fromEntries(journal.map(({ account, amount }) => [account, amount]))).toMatchObject(
    {
      "199-11-6119-00-001-711000": "5000.00",
      "199-36-6118-00-001-791000": "300.00",
      "211-36-6118-00-001-791000": "200.00",
      "199-11-6139-00-001-711000": "100.00",
      "199-11-6411-00-001-711000": "50.00",
    },
  );
  const { files } = (await district.payroll()).run;
  const register = await district.download(files.find(({ purpose }) => purpose === "register.csv"));
  expect(register).toMatch(/000001.*,5650\.00,.*,5079\.30,/);

  expect(await remaining(district)).toEqual(["2500.00 in 5", "1100.00 in 11", "550.00 in 11"]);
  await district.expectInvariants();
});

test("a stipend outlasts the contract's last payment, and adds up to the cent", async () => {
  const district = await newDistrict(teacher(1, { contractTotal: "5000.00", annualPayments: 1 }));
  await assign(district, COACHING, "1000.00", 3);
  await district.calculate();
  expect(await remaining(district)).toEqual(["1000.00 in 3"]);

  const gross = async (payDate: string) =>
    (await district.paycheck(await district.pay(payDate))).totals.gross;
  expect(await gross("2026-12-18")).toBe("5333.33");
  expect(await gross("2027-01-25")).toBe("333.34");
  expect(await gross("2027-02-25")).toBe("333.33");
  expect(await remaining(district)).toEqual(["0.00 in 0"]);
  await district.calculate("2027-03-25");
  expect((await district.payroll("2027-03-25")).run).toMatchObject({ paychecks: 0, failures: 0 });
  await district.expectInvariants();
});

test("the primary job's payoff date pays off a stipend, but not an allowance", async () => {
  const district = await newDistrict(
    teacher(1, { contractTotal: "12000.00", payoffDate: "2026-12-18" }),
  );
  await assign(district, COACHING, "900.00", 3);
  await assign(district, PHONE, "300.00", 3);

  expect((await district.paycheck(await district.pay())).totals.gross).toBe("13000.00");
  expect(await remaining(district)).toEqual(["0.00 in 0", "200.00 in 2"]);
  await district.expectInvariants();
});

test("a type G duty adds no pay, and its account shares the contract's", async () => {
  const district = await newDistrict(teacher(1));
  await district.in(({ db }) => db.distribution.updateMany({ data: { percent: "90" } }));
  await assign(district, { ...COACHING, type: "G" }, "6000.00", 0, {
    "19936611800001791000": "10",
  });

  expect((await district.paycheck(await district.pay())).charges).toMatchObject([
    { account: "199-11-6119-00-001-711000", amount: "4500.00" },
    { account: "199-36-6118-00-001-791000", amount: "500.00" },
  ]);
  await district.expectInvariants();
});

test("a new duty, or a change to its code, makes a draft stale", async () => {
  const district = await newDistrict(teacher(1));
  await district.calculate();
  await assign(district, COACHING, "900.00", 3);
  expect((await district.payroll()).run.stale).toMatch(/One employee's record/);

  await district.calculate();
  await district.in(({ db }) => db.extraDutyCode.updateMany({ data: { expense373: true } }));
  expect((await district.payroll()).run.stale).toMatch(/tables/);
});
