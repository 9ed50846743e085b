import { describe, expect, test } from "vitest";
import { issueCheck, refusedFields, voidCheck } from "@/test/support/closing";
import { ownDatabase } from "@/test/support/database";
import { driver, newDistrict, teacher } from "@/test/support/district";
import { carryOut, preview } from "@/test/support/planners";
import { adding, changing, faultsOf, removing } from "@/test/support/sheets";
import { startEachTestOn } from "@/test/support/today";
import { copied, endOfYear, jobsOf, jobTab, PAID_OFF, PLACED, tab } from "./years";

ownDatabase();
startEachTestOn("2026-12-21");

const codesOf = async (district, frequency: string) =>
  Object.keys(await jobsOf(district, 1, frequency)).sort();
const recode = async (district, frequency: string, from: string, jobCodeId: string) =>
  (await jobTab(district, 1, frequency, from)).save({ job: { jobCodeId } });
const deductionsOf = async (district, number: number, frequency = "6") =>
  (await (await tab(district, "deductions", number, frequency)).rows("deductions")).map(
    (row) => `${row.deductionCodeId.slice(0, 3)} ${row.amount} ${row.remainingPayments}`,
  );
const only = (...numbers: number[]) => ({ employees: numbers.map(String) });

async function withTwoJobs() {
  const district = await newDistrict(
    teacher(1, { ...PAID_OFF, jobCode: "TEA1", primary: true }),
    teacher(1, { ...PAID_OFF, jobCode: "BUSD", primary: false, contractTotal: "6000.00" }),
  );
  await district.table("job-codes").add({ code: "ADM1", title: "Administrator" });
  await carryOut(district, "copy-staff");
  return district;
}

describe("staff, to next year", () => {
  test("TEA1 becomes ADM1 this year, and a second copy leaves ADM1 and BUSD", async () => {
    const district = await withTwoJobs();
    expect(await codesOf(district, "F")).toEqual(["BUSD", "TEA1"]);
    await recode(district, "6", "TEA1", "ADM1");
    const again = await carryOut(district, "copy-staff");
    expect(again.notes).toEqual([expect.stringContaining("already has a record for 1")]);
    expect(await codesOf(district, "F")).toEqual(["ADM1", "BUSD"]);
  });

  test("contracts and duties start afresh, and each option does what it says", async () => {
    const district = await endOfYear({ payoffDate: "2027-08-25" });
    await district.in(({ db }) =>
      db.employee.updateMany({
        where: { number: "000002" },
        data: { terminationDate: new Date("2027-05-28") },
      }),
    );
    const planned = await carryOut(district, "copy-staff", {
      fiscalYear: "8",
      remainingDeductions: "99",
    });
    expect(planned.notes).toEqual([
      "Left out for having a termination date: 1.",
      expect.stringMatching(/^000003.*901.* has 5 left this year, and would have 99/),
    ]);
    expect(planned.described).toContain("Next year's funding code: 8");
    const job = await jobTab(district, 1, "F");
    expect(await job.row("job").then(({ cells }) => cells)).toMatchObject({
      beginDate: "08/09/2027",
      endDate: "05/26/2028",
      payoffDate: "",
    });
    expect(await job.rows("contract")).toMatchObject([
      { total: "60,000.00", balance: "60,000.00", remainingPayments: "12" },
    ]);
    expect((await jobsOf(district, 1, "F"))["0900"].contracts).toMatchObject([
      { schoolYear: 2028 },
    ]);
    expect((await job.rows("distributions"))[0].accountId).toMatch(/^199-11-6119-00-001-811000/);
    expect(await (await tab(district, "pay", 1, "F")).rows("extra-duties")).toMatchObject([
      { remainingAmount: "1,500.00", remainingPayments: "12" },
    ]);
    expect(await deductionsOf(district, 3, "F")).toEqual(["901 20.00 99"]);
    expect(await jobsOf(district, 2, "F")).toEqual({});

    await carryOut(district, "copy-staff", {
      ...only(2),
      includesTerminated: true,
      inactivates: true,
      movesDates: "As they are",
    });
    const { payRecord, beginDate } = await district.in(({ db }) =>
      db.job.findFirstOrThrow({
        where: { frequency: "F", payRecord: { employee: { number: "000002" } } },
        include: { payRecord: true },
      }),
    );
    expect([payRecord.active, beginDate.toISOString().slice(0, 10)]).toEqual([false, "2026-08-10"]);

    const row = await job.row("distributions");
    const elsewhere = {
      distributions: [changing(row, { accountId: "211-11-6119-00-001-724000" })],
    };
    await district.in(({ db }) =>
      db.account.createMany({ data: [{ code: "21111611900001724000" }], skipDuplicates: true }),
    );
    expect((await faultsOf(job.save(elsewhere))).accountId).toContain("not in next year's budget");
    const unbudgeted = await preview(district, "reset-fiscal-year", {
      frequency: "F",
      fiscalYear: "9",
    });
    expect(unbudgeted.problems[0].message).toContain("not in next year's budget");
    await district.table("budget").add({ code: "211-11-6119-00-001-724000" });
    await job.save(elsewhere);

    await carryOut(district, "delete-staff", only(1));
    expect([await jobsOf(district, 1, "F"), Object.keys(await jobsOf(district, 1, "6"))]).toEqual([
      {},
      ["0900"],
    ]);
  });
});

describe("staff, back to this year", () => {
  test("TEA1 becomes ADM1 next year, and a second copy leaves ADM1 and BUSD", async () => {
    const district = await withTwoJobs();
    await carryOut(district, "copy-staff-back");
    await recode(district, "F", "TEA1", "ADM1");
    await carryOut(district, "copy-staff-back");
    expect(await codesOf(district, "6")).toEqual(["ADM1", "BUSD"]);
    await district.expectInvariants();
  });

  test("an unpaid balance holds someone back, and a paid job that ends leaves its pay to be voided", async () => {
    const district = await newDistrict(
      teacher(1, { ...PLACED, primary: true }),
      driver(1, { frequency: "6", primary: false }),
    );
    await (await tab(district, "pay", 1)).save({
      "extra-duties": adding({ extraDutyCodeId: "01" }),
    });
    const runId = await district.pay();
    await district.table("job-codes").add({ code: "ADM1", title: "Administrator" });
    await carryOut(district, "copy-staff", { movesDates: "As they are" });
    await recode(district, "F", "0900", "ADM1");
    await district.api.staff.removeJob({ id: (await jobsOf(district, 1, "F"))["0901"].id });

    const held = await preview(district, "copy-staff-back");
    const unpaid = "$55,000.00 of this year's contract with $1,375.00 of extra duty is unpaid";
    expect([held.tables, held.notes]).toEqual([
      [],
      [expect.stringContaining(`left out, as ${unpaid}`)],
    ]);
    const rolled = await carryOut(district, "copy-staff-back", { includesUnpaid: true });
    expect(rolled.notes).toEqual([
      expect.stringContaining(`${unpaid}, and no payroll will pay it`),
    ]);
    expect(await codesOf(district, "6")).toEqual(["ADM1"]);
    await district.undo(rolled);
    expect(await codesOf(district, "6")).toEqual(["0900", "0901"]);

    await carryOut(district, "copy-staff-back", { includesUnpaid: true });
    await district.pay("2027-01-25");
    await expect(
      issueCheck(district, { replacesId: (await district.paycheck(runId)).id }),
    ).rejects.toThrow("cannot be reissued");
    await voidCheck(district, runId);
    const balances = await district.in(({ db }) =>
      db.contract.findMany({ where: { frequency: "6" }, orderBy: { schoolYear: "asc" } }),
    );
    expect(balances.map(({ ended, balance }) => [ended, balance.toFixed(2)])).toEqual([
      [true, "60000.00"],
      [false, "55000.00"],
    ]);
    expect(await (await tab(district, "pay", 1)).rows("extra-duties")).toMatchObject([
      { remainingAmount: "1,375.00" },
    ]);

    // Copied back again with a raise, what the new year has paid stays paid.
    await (await jobTab(district, 1, "F", "ADM1")).save({ contract: { total: "66000" } });
    await carryOut(district, "copy-staff-back");
    expect(await (await jobTab(district, 1, "6", "ADM1")).rows("contract")).toMatchObject([
      { balance: "61,000.00", remainingPayments: "11" },
    ]);
    expect(await (await tab(district, "pay", 1)).rows("extra-duties")).toMatchObject([
      { remainingAmount: "1,375.00", remainingPayments: "11" },
    ]);
    await district.expectInvariants();
  });

  test("a job that already has the new year's contract does not make last year's count as paid", async () => {
    const district = await newDistrict(
      teacher(1, { ...PAID_OFF, primary: true }),
      teacher(1, {
        ...PLACED,
        jobCode: "0902",
        primary: false,
        contractTotal: "6000.00",
        beginDate: "2027-07-01",
        endDate: "2028-06-30",
      }),
    );
    await district.in(({ db }) =>
      db.contract.updateMany({ where: { total: 6000 }, data: { schoolYear: 2028 } }),
    );
    await carryOut(district, "copy-staff", { movesDates: "As they are" });
    await (await jobTab(district, 1, "F")).save({ contract: { total: "62000" } });
    expect((await carryOut(district, "copy-staff-back")).notes).toEqual([]);
    const balances = Object.values(await jobsOf(district, 1, "6")).map(({ contracts }) =>
      contracts[0].balance.toFixed(2),
    );
    expect(balances.sort()).toEqual(["6000.00", "62000.00"]);
  });

  test("a reissue of last year's paycheck takes nothing from the new year, and no repeat pays a duty twice", async () => {
    const district = await newDistrict(teacher(1, PLACED));
    const pay = await tab(district, "pay", 1);
    await pay.save({ "extra-duties": adding({ extraDutyCodeId: "01" }) });
    const { id: replacesId } = await district.paycheck(await district.pay());
    await carryOut(district, "copy-staff", { movesDates: "As they are" });
    await carryOut(district, "copy-staff-back", { includesUnpaid: true });
    await issueCheck(district, { replacesId });
    expect(await pay.rows("extra-duties")).toMatchObject([
      { remainingAmount: "1,500.00", remainingPayments: "12" },
    ]);
    expect(await (await jobTab(district, 1, "6")).rows("contract")).toMatchObject([
      { balance: "60,000.00" },
    ]);

    await district.pay("2027-01-25");
    const next = await tab(district, "pay", 1, "F");
    await next.save({
      "extra-duties": [
        removing(await next.row("extra-duties")),
        ...adding({ extraDutyCodeId: "02" }),
      ],
    });
    expect((await preview(district, "copy-staff-back")).notes).toEqual([
      expect.stringContaining("left out, as the new year has paid more of an extra duty"),
    ]);
  });

  test("someone made inactive stays so, and accounts can trade which takes the rest", async () => {
    const district = await endOfYear();
    const pay = await tab(district, "pay", 1);
    await pay.save({
      "bank-accounts": adding({
        bankId: "990000013",
        number: "5550009",
        type: "Savings",
        amount: "100",
      }),
    });
    await carryOut(district, "copy-staff");
    const next = await tab(district, "pay", 1, "F");
    const [rest, fixed] = (await next.view())["bank-accounts"].rows.sort(
      (a, b) => a.cells.amount.length - b.cells.amount.length,
    );
    await next.save({
      "bank-accounts": [changing(rest, { amount: "50" }), changing(fixed, { amount: "" })],
    });
    await district.in(({ db }) =>
      db.payRecord.updateMany({
        where: { frequency: "6", employee: { number: "000002" } },
        data: { active: false },
      }),
    );

    const rolled = await carryOut(district, "copy-staff-back");
    expect(rolled.notes).toEqual([
      expect.stringMatching(/^000002.*pay status, FICA or TRS status\. This year's is kept/),
    ]);
    expect((await district.record(2)).active).toBe(false);
    expect((await pay.rows("bank-accounts")).map(({ amount }) => amount).sort()).toEqual([
      "",
      "50.00",
    ]);
    await district.undo(rolled);
  });

  test("this year's changes since the copy are listed, and kept or overwritten", async () => {
    const district = await copied();
    const [pay, own] = [await tab(district, "pay", 1), await tab(district, "deductions", 2)];
    const bank = await pay.row("bank-accounts");
    await pay.save({
      "pay-info": { w4Extra: "25" },
      "bank-accounts": [changing(bank, { number: "5550009" })],
    });
    await own.save({
      deductions: [
        removing(await own.row("deductions")),
        ...adding({ deductionCodeId: "400", amount: "7" }),
      ],
    });
    // Payroll counts a loan down, and next year raises the dues.
    await district.in(({ db }) =>
      db.deduction.updateMany({
        where: { frequency: "6", remainingPayments: 5 },
        data: { remainingPayments: 2 },
      }),
    );
    await district.in(({ db }) =>
      db.deduction.updateMany({ where: { frequency: "F" }, data: { amount: 22 } }),
    );
    const state = async () => [
      (await pay.row("pay-info")).cells.w4Extra,
      (await district.record()).bankAccounts.map(({ lastDigits }) => lastDigits).join(),
      ...(await deductionsOf(district, 1)),
      ...(await deductionsOf(district, 2)),
      ...(await deductionsOf(district, 3)),
    ];

    const keeping = await carryOut(district, "copy-staff-back");
    expect(keeping.notes).toEqual([
      expect.stringMatching(
        /^000001.*since the copy: the W-4 and bank accounts\. This year's is kept/,
      ),
      expect.stringMatching(/^000002.*since the copy: deduction 901.* and deduction 400/),
    ]);
    expect(await state()).toEqual(["25.00", "0009", "901 22.00 99", "400 7.00 99", "901 22.00 2"]);
    await district.undo(keeping);

    const overwriting = await carryOut(district, "copy-staff-back", {
      keepsChanges: "Overwrite them",
    });
    expect(overwriting.notes[0]).toContain("Next year's overwrites it");
    expect(await state()).toEqual(["0.00", "0001", "901 22.00 99", "901 22.00 99", "901 22.00 2"]);
    await district.undo(overwriting);

    const tablesOf = async (parts: string) =>
      (await preview(district, "copy-staff-back", { parts })).tables.map(({ table }) => table);
    expect(await tablesOf("Only deductions")).toEqual(["PayRecord", "Deduction"]);
    expect(await tablesOf("All but deductions")).not.toContain("Deduction");
  });
});

describe("tables", () => {
  test("go whole or by row, a calendar forward without its days and back with them", async () => {
    const district = await endOfYear();
    const [next, now] = ["F", "6"].map(
      (frequency) => (name: string) => district.table(name, { frequency }),
    );
    await carryOut(district, "clear", { everything: true });
    const lacking = await preview(district, "copy-staff");
    expect(lacking.problems).toEqual([
      {
        row: 0,
        column: "Extra duty 01",
        message: "F Monthly does not have it. Copy that table first.",
      },
    ]);

    await carryOut(district, "copy-tables", {
      rows: "tch 187 05, prn",
      calendars: true,
      annualSalaries: true,
    });
    expect(await next("annual-salaries").rows()).toHaveLength(1 + 21);
    expect((await preview(district, "copy-tables", { rows: "ZZZ" })).problems).toMatchObject([
      { column: "ZZZ" },
    ]);
    await carryOut(district, "copy-tables", { startMonth: "2027-07", everyFrequency: true });
    expect(await district.table("extra-duty-codes", { frequency: "D" }).rows()).toHaveLength(5);
    expect(await next("workday-calendars").row({ code: "01" })).toMatchObject({
      cells: { beginDate: "07/01/2027", endDate: "06/30/2028" },
    });
    expect(await next("calendar-days").rows()).toEqual([]);

    await next("calendar-days").add({ calendarId: "01", date: "09/06/2027", kind: "Holiday" });
    await next("workday-calendars").change({ code: "01" }, { description: "Changed" });
    await carryOut(district, "copy-tables");
    expect((await next("workday-calendars").row({ code: "01" })).cells).toMatchObject({
      description: "Teachers and campus staff",
      beginDate: "07/01/2027",
    });
    const back = await carryOut(district, "copy-tables-back");
    expect(back.notes).toHaveLength(2);
    expect((await now("calendar-days").rows()).map(({ date }) => date)).toEqual(["09/06/2027"]);

    await carryOut(district, "copy-staff");
    expect((await preview(district, "clear", { extraDutyCodes: true })).problems).toMatchObject([
      { message: expect.stringContaining("used by 1 extra duty") },
    ]);
    expect(await refusedFields(preview(district, "clear"))).toEqual({
      everything: "Tick this, or the parts to clear.",
    });
  });
});
