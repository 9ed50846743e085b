import { describe, expect, test } from "vitest";
import { verifyDistrict } from "@/server/admin/verify-district";
import { pecan } from "@/test/support/command";
import { ownDatabase } from "@/test/support/database";
import { teacher } from "@/test/support/district";
import { adding, faultsOf, removing } from "@/test/support/sheets";
import { amountsOf, saying, staffed } from "./records";

const database = ownDatabase();

describe("deductions", () => {
  test("14 kinds cannot be in a cafeteria plan, and the other 11 can", async () => {
    const barred = "A3 AN CU D1 D2 R1 R2 RI SB TR TS UD UF WH".split(" ");
    const allowed = "AC DC HI HS IR LI M1 M2 M3 TC TI".split(" ");
    const office = await staffed(teacher(1));
    const codes = [...barred, ...allowed].map((kind) => ({ code: kind, kind, description: kind }));
    await office.table("deduction-codes").add(...codes);
    const add = (...kinds) =>
      office.tab("deductions").save({
        deductions: adding(...kinds.map((kind) => ({ deductionCodeId: kind, cafeteria: "Y" }))),
      });

    for (const kind of barred) {
      expect(await faultsOf(add(kind))).toEqual(saying({ cafeteria: `kind ${kind} (` }));
    }
    await add(...allowed);
    expect(await office.tab("deductions").rows("deductions")).toHaveLength(11);
  });

  test("dependent care is put in the cafeteria plan, and cannot be taken out", async () => {
    const office = await staffed(teacher(1));
    const tab = office.tab("deductions");
    await tab.save({ deductions: adding({ deductionCodeId: "130", amount: "400" }) });
    expect((await office.draft()).totals.withholdingWages).toBe("4600.00");
    expect(await faultsOf(tab.save({ deductions: { cafeteria: "N" } }))).toEqual(
      saying({ cafeteria: "must be part of a cafeteria plan" }),
    );
    expect(await faultsOf(tab.save({ deductions: adding({ deductionCodeId: "130" }) }))).toEqual(
      saying({ deductionCodeId: "already listed" }),
    );
  });

  test("both factors start at 1, and the district's multiplies its part alone", async () => {
    const office = await staffed(teacher(1));
    const tab = office.tab("deductions");
    const medical = { deductionCodeId: "100", amount: "179.50", employerContribution: "177.50" };
    await tab.save({ deductions: adding(medical) });
    expect(await tab.rows("deductions")).toMatchObject([
      { employerFactor: "1", teaFactor: "1", remainingPayments: "99" },
    ]);

    await tab.save({ deductions: { employerFactor: "4", teaFactor: "2" } });
    const paycheck = await office.draft();
    expect(amountsOf(paycheck, "deduction")).toEqual(["179.50"]);
    expect(amountsOf(paycheck, "benefit")).toEqual(["710.00"]);
    expect(await tab.rows("deductions")).toMatchObject([{ teaFactor: "2" }]);
  });

  test.each(["A3", "D1"])("kind %s is a percent of pay, but its refund is flat", async (kind) => {
    const office = await staffed(teacher(1));
    await office.table("deduction-codes").add({ code: "900", kind, description: "Plan" });
    const tab = office.tab("deductions");
    const typed = { deductionCodeId: "900", amount: "50" };
    expect(await faultsOf(tab.save({ deductions: adding(typed) }))).toEqual(
      saying({ amount: "percent of pay" }),
    );
    // The demo's rate is 7.5%.
    await tab.save({ deductions: adding({ deductionCodeId: "900" }) });
    expect(amountsOf(await office.draft(), "deduction")).toEqual(["375.00"]);

    await tab.save({ deductions: { refund: "Y", amount: "50", remainingPayments: "1" } });
    expect(amountsOf(await office.draft(), "deduction")).toEqual(["-50.00"]);
  });

  test("a refund needs a count of payments, and stops when they are made", async () => {
    const office = await staffed(teacher(1));
    const tab = office.tab("deductions");
    const refund = { deductionCodeId: "400", amount: "20", refund: "Y" };
    expect(await faultsOf(tab.save({ deductions: adding(refund) }))).toEqual(
      saying({ remainingPayments: "refund on every paycheck" }),
    );
    await tab.save({ deductions: adding({ ...refund, remainingPayments: "1" }) });
    expect(amountsOf(await office.posted(), "deduction")).toEqual(["-20.00"]);
    expect(amountsOf(await office.draft("2027-01-25"), "deduction")).toEqual([]);
  });
});

describe("leave balances", () => {
  const SHEET = "leave-balances";
  const ledgerOf = async (office) =>
    (await office.in(({ db }) => db.leaveEntry.findMany()))
      .map(({ kind, units }) => `${kind} ${units}`)
      .sort();

  test("each change is an entry in the ledger, and a deletion negates the rest", async () => {
    const office = await staffed(teacher(1));
    const tab = office.tab("leave");
    await tab.save({ [SHEET]: adding({ leaveTypeId: "01", beginning: "10.5", earned: "5" }) });
    await tab.save({ [SHEET]: { beginning: "10", used: "2.25" } });
    expect(await tab.rows(SHEET)).toMatchObject([{ balance: "12.75", measure: "days" }]);
    const entered = ["beginning -0.5", "beginning 10.5", "earned 5", "used 2.25"];
    expect(await ledgerOf(office)).toEqual(entered);
    await office.expectInvariants();

    await tab.save({ [SHEET]: [removing(await tab.row(SHEET))] });
    const negated = ["beginning -10", "earned -5", "used -2.25"];
    expect(await ledgerOf(office)).toEqual([...entered, ...negated].sort());
    await office.expectInvariants();
  });

  test("the leave type's rules hold", async () => {
    const office = await staffed(teacher(1));
    const tab = office.tab("leave");
    const refusalOf = (cells) => faultsOf(tab.save({ [SHEET]: adding(cells) }));
    await office
      .table("leave-types", { frequency: "6" })
      .change({ leaveTypeId: "02" }, { active: "N" });
    await office.table("leave-descriptions").change({ code: "03" }, { active: "N" });
    await office
      .table("leave-descriptions")
      .add({ code: "09", description: "Other", shortDescription: "Other" });

    expect(await refusalOf({ leaveTypeId: "01", beginning: "58", earned: "2.5" })).toEqual(
      saying({ earned: "maximum is 60" }),
    );
    for (const [leaveTypeId, words] of [
      ["02", "inactive"],
      ["03", "inactive"],
      ["09", "does not have this leave"],
    ]) {
      expect(await refusalOf({ leaveTypeId })).toEqual(saying({ leaveTypeId: words }));
    }
    // Jury duty is only tracked.
    await tab.save({ [SHEET]: adding({ leaveTypeId: "04", used: "3" }) });
    expect(await tab.rows(SHEET)).toMatchObject([{ balance: "0" }]);
    expect(await faultsOf(tab.save({ [SHEET]: { leaveTypeId: "01" } }))).toEqual(
      saying({ leaveTypeId: "Delete this balance" }),
    );
  });

  test("the widest change that can be typed fits the ledger", async () => {
    const office = await staffed(teacher(1));
    const tab = office.tab("leave");
    await tab.save({ [SHEET]: adding({ leaveTypeId: "02", beginning: "-9999", used: "99999" }) });
    await tab.save({ [SHEET]: { beginning: "9999", used: "0" } });
    expect(await faultsOf(tab.save({ [SHEET]: { beginning: "-99999" } }))).toHaveProperty(
      "beginning",
    );
    await office.expectInvariants();
  });

  test("next year has none", async () => {
    const office = await staffed(teacher(1));
    await office.api.staff.addFrequency({ employeeId: office.id, from: "6", to: "F" });
    await expect(office.tab("leave", { frequency: "F" }).view()).rejects.toThrow(/this year's/);
  });

  test("pecan verify finds a balance that is not the sum of its entries", async () => {
    const office = await staffed(teacher(1));
    await office.tab("leave").save({ [SHEET]: adding({ leaveTypeId: "01", beginning: "5" }) });
    await database.asOwner(`UPDATE "LeaveBalance" SET earned = 1 WHERE "employeeId" = $1`, [
      office.id,
    ]);
    const breach = "The Local sick balance of 000001 Sampleb, Pat b is not the sum of its entries.";
    expect(await verifyDistrict(office.caller)).toEqual([breach]);
    const { code, stdout, stderr } = await pecan(["verify", office.slug]);
    expect([code, stdout + stderr]).toEqual([1, expect.stringContaining(breach)]);
  });
});
