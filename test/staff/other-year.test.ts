import { describe, expect, test } from "vitest";
import { ownDatabase } from "@/test/support/database";
import { teacher } from "@/test/support/district";
import { adding, changing, removing } from "@/test/support/sheets";
import { staffed } from "./records";

ownDatabase();

const SAVINGS = { bankId: "990000026", number: "5550001", type: "Savings", amount: "300" };

/** A teacher with dues, a medical plan and two bank accounts, in both years. */
async function inBothYears() {
  const office = await staffed(teacher(1));
  await office.tab("pay").save({ "bank-accounts": adding(SAVINGS) });
  await office.tab("deductions").save({
    deductions: adding(
      { deductionCodeId: "100", amount: "200" },
      { deductionCodeId: "400", amount: "20" },
    ),
  });
  await office.api.staff.addFrequency({ employeeId: office.id, from: "6", to: "F" });
  return office;
}

describe.each([
  ["6", "F"],
  ["F", "6"],
])("copying from %s to %s", (from, to) => {
  async function open(name: string) {
    const office = await inBothYears();
    const [source, target] = [from, to].map((frequency) => office.tab(name, { frequency }));
    const copy = async (edits) => office.api.staff.copyToOtherYear((await source.save(edits)).copy);
    return { source, target, copy };
  }

  test("a W-4 and the FSP codes each go alone, and only when asked", async () => {
    const { source, target, copy } = await open("pay");
    const { copy: declined } = await source.save({ "pay-info": { fspCode: "P" } });
    expect(declined).toMatchObject({ w4: false, fsp: true, bankAccounts: false });
    expect((await source.save({ "pay-info": { department: "7" } })).copy).toBeNull();

    await copy({ "pay-info": { w4Extra: "25", w4ExemptYear: "2027" } });
    expect(await target.rows("pay-info")).toMatchObject([
      { w4Extra: "25.00", w4ExemptYear: "2027", fspCode: "", department: "" },
    ]);
    await target.save({ "pay-info": { w4ExemptYear: "" } });
    await copy({ "pay-info": { healthInsurance: "W" } });
    expect(await target.rows("pay-info")).toMatchObject([
      { healthInsurance: expect.stringMatching(/^W/), fspCode: "P Part time", w4ExemptYear: "" },
    ]);
  });

  test("bank accounts go as a set, through a swap, a new number and a deletion", async () => {
    const { source, target, copy } = await open("pay");
    const accounts = async (tab) => (await tab.view())["bank-accounts"].rows;
    const shown = async (tab) => (await accounts(tab)).map(({ cells, hints }) => [cells, hints]);
    for (const editsOf of [
      ([first, second]) => [changing(first, { amount: "50" }), changing(second, { amount: "" })],
      ([, second]) => [changing(second, { number: "5550002" })],
      ([first]) => [removing(first)],
    ]) {
      await copy({ "bank-accounts": editsOf(await accounts(source)) });
      expect(await shown(target)).toEqual(await shown(source));
    }
    expect(await shown(target)).toMatchObject([[{ prenote: "Y" }, { number: "••••0002" }]]);
  });

  test("of deductions, only the rows and the cells that changed go", async () => {
    const { source, target, copy } = await open("deductions");
    const edit = async (tab, deductionCodeId, cells) =>
      changing(await tab.row("deductions", { deductionCodeId }), cells);
    await target.save({
      deductions: [
        await edit(target, "100", { remainingPayments: "3" }),
        await edit(target, "400", { amount: "25" }),
      ],
    });
    await copy({
      deductions: [
        await edit(source, "100", { amount: "210" }),
        ...adding({ deductionCodeId: "300", amount: "100" }),
      ],
    });
    expect(await target.rows("deductions")).toMatchObject([
      { amount: "210.00", remainingPayments: "3" },
      { deductionCodeId: "300 403(b) savings", amount: "100.00" },
      { amount: "25.00" },
    ]);

    await copy({
      deductions: [
        await edit(source, "300", { deductionCodeId: "310" }),
        removing(await source.row("deductions", { deductionCodeId: "400" })),
      ],
    });
    const codes = (await target.rows("deductions")).map((row) => row.deductionCodeId.slice(0, 3));
    expect(codes).toEqual(["100", "310"]);
  });

  test("a change to a deduction that the other year lacks does not start it there", async () => {
    const { source, target } = await open("deductions");
    const dues = (tab) => tab.row("deductions", { deductionCodeId: "400" });
    await target.save({ deductions: [removing(await dues(target))] });
    const saved = await source.save({
      deductions: [changing(await dues(source), { amount: "9" })],
    });
    expect(saved.copy).toBeNull();
  });
});

test("nothing is offered or copied where there is no record that the user can see", async () => {
  const [alone, both] = [await staffed(teacher(1)), await inBothYears()];
  const clerk = await both.user(["payrollClerk"], ["6"]);
  for (const [office, by] of [
    [alone, alone],
    [both, clerk],
  ]) {
    const saved = await office.tab("pay", { by }).save({ "pay-info": { w4Extra: "25" } });
    expect(saved.copy).toBeNull();
    for (const frequency of ["6", "F"]) {
      await expect(
        by.api.staff.copyToOtherYear({ employeeId: office.id, frequency, w4: true }),
      ).rejects.toMatchObject({ code: "NOT_FOUND" });
    }
  }
});

describe("adding a frequency", () => {
  test("amounts for each paycheck come only where the paychecks are as many", async () => {
    const office = await staffed(teacher(1, { filingStatus: "married", extraWithholding: "25" }));
    await office.tab("pay").save({ "bank-accounts": adding(SAVINGS) });
    await office.tab("deductions").save({
      deductions: adding(
        { deductionCodeId: "400", amount: "20" },
        { deductionCodeId: "410", amount: "75", remainingPayments: "3" },
      ),
    });
    const added = async (to: string) => {
      await office.api.staff.addFrequency({ employeeId: office.id, from: "6", to });
      const tab = (name) => office.tab(name, { frequency: to });
      const [{ filingStatus, w4Extra }] = await tab("pay").rows("pay-info");
      const amounts = async (name, sheet) => (await tab(name).rows(sheet)).map((row) => row.amount);
      return [
        filingStatus[0],
        w4Extra,
        await amounts("pay", "bank-accounts"),
        await amounts("deductions", "deductions"),
      ];
    };
    expect(await added("F")).toEqual(["M", "25.00", ["", "300.00"], ["20.00"]]);
    expect(await added("4")).toEqual(["M", "0.00", [""], []]);
    expect(await office.outcome("2026-12-11", "4")).toEqual({ gross: null, problems: [] });
    await office.expectInvariants();
  });

  test("is refused twice over, and from or to a frequency that the user lacks", async () => {
    const office = await inBothYears();
    const { api } = await office.user(["payrollClerk"], ["6", "5"]);
    const add = (from, to) => api.staff.addFrequency({ employeeId: office.id, from, to });
    await expect(add("6", "6")).rejects.toThrow(/already have a record/);
    await expect(add("F", "5")).rejects.toMatchObject({ code: "NOT_FOUND" });
    // One that they have and one that they have not look the same.
    for (const to of ["F", "4"]) await expect(add("6", to)).rejects.toThrow(/granted/);
  });
});
