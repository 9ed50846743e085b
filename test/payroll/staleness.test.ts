import { beforeAll, describe, expect, test } from "vitest";
import { holdLocks, ownDatabase } from "@/test/support/database";
import { driver, dues, newDistrict, opening, teacher } from "@/test/support/district";

const database = ownDatabase();

const post = (district, { id, revision }) =>
  district.api.payroll.post({ runId: id, revision, allowFailures: false });

describe("a draft", () => {
  let district: Awaited<ReturnType<typeof newDistrict>>;
  beforeAll(async () => {
    district = await newDistrict(teacher(1), teacher(2), driver(3));
    await district.import("deductions", [dues(1)]);
  });

  async function afterChange(change: () => Promise<unknown>) {
    await district.calculate();
    expect((await district.payroll()).run.stale).toBeNull();
    await change();
    return (await district.payroll()).run;
  }
  const staff = (differences) => () => district.import("staff", [teacher(1, differences)]);
  const sql = (text: string) => () => database.asOwner(text);

  test.each([
    ["the person", staff({ birthDate: "1960-01-01" })],
    ["the W-4", staff({ extraWithholding: "10.00" })],
    ["a job", staff({ daysEmployed: 187 })],
    ["an added deduction", () => district.import("deductions", [dues(1, { code: "902" })])],
    ["a changed deduction", () => district.import("deductions", [dues(1, { amount: "21.00" })])],
    ["a removed deduction", sql('DELETE FROM "Deduction"')],
    ["a contract", sql('UPDATE "Contract" SET "remainingPayments" = 11')],
    ["funding", sql('UPDATE "Distribution" SET expense373 = false')],
    ["a bank account", sql('UPDATE "BankAccount" SET prenote = true')],
    ["a new employee", () => district.import("staff", [teacher(4)])],
    ["who is active", () => district.import("staff", [teacher(2, { active: false })])],
    [
      "opening balances",
      () => district.import("opening-balances", opening(1, { standardPay: "1.00" })),
    ],
    ["the options", () => district.changeOptions({ districtPaysTrsCare: "Y" })],
    ["the grant funds", () => district.table("funds").change({ code: "199" }, { trsGrant: "Y" })],
    ["a job code", sql(`UPDATE "JobCode" SET title = 'Tutor' WHERE code = '0900'`)],
    [
      "an account",
      sql(`UPDATE "Account" SET code = '19911611900002711000' WHERE code = '19911611900001711000'`),
    ],
    ["a bank", sql(`UPDATE "Bank" SET name = 'Another Bank'`)],
    ["a deduction code", sql(`UPDATE "DeductionCode" SET kind = 'CU' WHERE code = '901'`)],
    ["the pay date", sql(`UPDATE "PayDate" SET "periodEnd" = "periodEnd" + 1`)],
    ["Pecan's rules", sql(`UPDATE "PayRun" SET "rulesVersion" = 'older' WHERE status = 'draft'`)],
  ])("is stale, and cannot post, after a change to %s", async (_, change) => {
    const run = await afterChange(change);
    expect(run.stale).toMatch(/changed/);
    await expect(post(district, run)).rejects.toThrow(/stale and cannot post/);
    await district.expectInvariants();
  });

  test.each([
    [
      "someone in another frequency",
      () => district.import("deductions", [dues(3, { code: "903" })]),
    ],
    ["another frequency's payroll", () => district.pay("2026-12-11", "4")],
    ["another draft", () => district.calculate("2027-01-25")],
    ["the bank file's settings", () => district.changeBankSettings({ lineEnding: "lf" })],
    ["nothing, as in a preview", () => district.preview("staff", [teacher(9)])],
  ])("stays fresh after a change to %s", async (_, change) => {
    expect((await afterChange(change)).stale).toBeNull();
    await district.expectInvariants();
  });
});

test("calculating again redoes only those who changed, and drops those who left", async () => {
  const district = await newDistrict(teacher(1), teacher(2), teacher(3));
  const runId = await district.calculate();
  const listed = async () =>
    (await district.api.payroll.paychecks({ runId, sort: "number" })).items;
  const before = await listed();

  await district.calculate();
  expect(await listed()).toEqual(before);
  expect((await district.payroll()).run.revision).toBe(1);

  await district.import("staff", [
    teacher(2, { contractTotal: "72000.00" }),
    teacher(3, { active: false }),
  ]);
  await district.calculate();
  const [first, second, ...rest] = await listed();
  expect(first).toEqual(before[0]);
  expect(second).toMatchObject({ employeeNumber: "000002", gross: "6000.00" });
  expect(rest).toEqual([]);
  await district.expectInvariants();
});

test("results that were calculated after the review cannot post", async () => {
  const district = await newDistrict(teacher(1));
  await district.calculate();
  const reviewed = (await district.payroll()).run;
  await district.import("staff", [teacher(1, { contractTotal: "72000.00" })]);
  await district.calculate();

  await expect(post(district, reviewed)).rejects.toThrow(/calculated again after you reviewed/);
  await district.finished(post(district, (await district.payroll()).run));
  expect((await district.history()).yearToDate.gross).toBe("6000.00");
  await district.expectInvariants();
});

test.each([
  ["an employee", 'UPDATE "PayRecord" SET "w4Extra" = 10'],
  ["the options", 'UPDATE "PayrollOptions" SET "maximumGross" = 1'],
])("an edit of %s that commits while posting is under way stops it", async (_, edit) => {
  const district = await newDistrict(teacher(1));
  await district.calculate();
  const { run } = await district.payroll();

  const { districtId } = district.caller;
  const editing = await holdLocks(database.ownerUrl, `${edit} WHERE "districtId" = ${districtId}`);
  const started = await post(district, run);
  await editing.someoneWaits();
  await editing.release("COMMIT");

  await expect(district.finished(started)).rejects.toThrow(/stale and cannot post/);
  expect((await district.payroll()).status).toBe("draft");
  await district.expectInvariants();
});
