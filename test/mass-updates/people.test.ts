import { afterEach, beforeAll, describe, expect, test } from "vitest";
import { ownDatabase } from "@/test/support/database";
import { newOffice, type Office, only, saying } from "./office";

ownDatabase();

let office: Office;
beforeAll(async () => {
  office = await newOffice();
});
afterEach(() => office.undoAll());

describe("deductions", () => {
  test("one is added for the chosen who lack it", async () => {
    const form = { code: "410", amount: "$25", remainingPayments: "10", payStatuses: ["active"] };
    expect(await office.run("add-deduction", form)).toEqual([
      "000003 Sampled, Pat d is left out. They already have 410 Credit union.",
    ]);
    const added = { amount: "25.00", employerContribution: "0.00", remainingPayments: 10 };
    expect((await office.deductions(1))[410]).toMatchObject({ ...added, cafeteria: false });
    expect((await office.deductions(3))[410].amount).toBe("50.00");
    expect(await office.deductions(5)).toEqual({});
  });

  test("a kind's rules hold", async () => {
    await office.run("add-deduction", { code: "130", amount: "100", ...only(4) });
    expect((await office.deductions(4))[130].cafeteria).toBe(true);
    expect(await office.problems("add-deduction", { code: "400", cafeteria: "Yes" })).toEqual(
      saying("cannot be part of a cafeteria plan"),
    );
    expect(await office.leftOut("add-deduction", { code: "330", amount: "5", ...only(4) })).toEqual(
      saying("a percent of pay"),
    );
    expect(await office.leftOut("change-deduction", { code: "410", refund: "Yes" })).toEqual(
      saying("This would refund on every paycheck"),
    );
  });

  test("a code and its amounts change, and what is blank stays", async () => {
    await office.run("change-deduction", { code: "100", newCode: "110", amount: "9.5" });
    const { 100: old, 110: vision } = await office.deductions(2);
    expect(old).toBeUndefined();
    expect(vision).toMatchObject({ amount: "9.50", employerContribution: "225.00" });
  });

  test("a code alone changes, but not into one that is held", async () => {
    expect(await office.run("change-deduction-code", { code: "400", newCode: "410" })).toEqual(
      saying("Pat d: 400 Association dues is left out. They already have 410"),
    );
    expect((await office.deductions(1))[410]).toMatchObject({ amount: "20.00" });
    expect((await office.deductions(3))[400]).toMatchObject({ amount: "12.50" });
  });

  test("an amount is replaced only where every old amount matches", async () => {
    const form = { code: "100", amountFrom: "150", amountTo: "165" };
    await office.run("change-deduction-amount", {
      ...form,
      contributionFrom: "225",
      contributionTo: "250",
    });
    const terms = async (number) => {
      const { amount, employerContribution } = (await office.deductions(number))[100];
      return [amount, employerContribution];
    };
    expect([await terms(1), await terms(2)]).toEqual([
      ["165.00", "250.00"],
      ["400.00", "225.00"],
    ]);
    expect(await office.refused("change-deduction-amount", { ...form, amountTo: "" })).toEqual({
      amountTo: "Enter what it becomes.",
    });
  });

  test("payments are set for every code, but stopped only for one", async () => {
    expect(await office.run("set-deduction-payments", { remainingPayments: "12" })).toEqual(
      saying("Pat c: 400 Association dues. It had no payments left, and starts again"),
    );
    await office.run("set-deduction-payments", { code: "410", remainingPayments: "0" });
    expect(await office.deductions(3)).toMatchObject({
      400: { remainingPayments: 12 },
      410: { remainingPayments: 0 },
    });
    const refused = await office.refused("set-deduction-payments", { remainingPayments: "0" });
    expect(refused.code).toContain("would stop every deduction");
  });

  test("several codes are deleted, or only what is finished", async () => {
    const held = async (number) => Object.keys(await office.deductions(number));
    await office.run("delete-finished-deductions", { codes: ["100", "400"] });
    expect([await held(1), await held(2)]).toEqual([["100", "400"], ["100"]]);
    await office.run("delete-deductions", { codes: ["400", "410"] });
    expect([await held(1), await held(3)]).toEqual([["100"], []]);
    expect((await office.refused("delete-deductions", { codes: [] })).codes).toContain(
      "one or more",
    );
    expect((await office.refused("delete-deductions", { codes: ["777"] })).codes).toContain(
      "no longer in the table",
    );
  });
});

describe("pay info", () => {
  test("every field is reset, and one can be cleared", async () => {
    expect(await office.problems("reset-pay-info", { dockRate: "90" })).toEqual(
      saying("Pecan computes this"),
    );
    await office.changeOptions({ computesDockRate: "N" });
    const notes = await office.run("reset-pay-info", {
      ...{ active: "Inactive", dockRate: "90", unemploymentEligible: "No", prenote: "Yes" },
      ...{ healthInsurance: "Y", fspCode: "P", ...only(3) },
    });
    expect(notes).toEqual(saying("get no money until the prenote file is made: 1."));
    expect((await office.rows("PayRecord", 3))[0]).toMatchObject({
      ...{ active: false, dockRate: "90.000", unemploymentEligible: false },
      ...{ healthInsurance: "participating", fspCode: "partTime" },
    });
    expect((await office.rows("BankAccount", 3))[0].prenote).toBe(true);
    await office.run("reset-pay-info", { clearDockRate: true });
    expect((await office.rows("PayRecord", 3))[0]).toMatchObject({
      dockRate: null,
      fspCode: "partTime",
    });
  });

  test("a TRS member with no membership date is not made active", async () => {
    await office.set("payRecord", 5, { trsStatus: "eligible" });
    expect(await office.leftOut("reset-pay-info", { active: "Active" })).toEqual(
      saying("Pat f is left out. TRS member since"),
    );
    await office.set("payRecord", 5, { trsStatus: "ineligible" });
  });

  test("a ZIP code and an area code are replaced", async () => {
    await office.set("employee", 1, { homePhone: "512-555-0142 x7", cellPhone: "210-555-0512" });
    const form = { zipFrom: "78999", zipTo: "78998", areaCodeFrom: "512", areaCodeTo: "737" };
    await office.run("modify-addresses", form);
    const where = { id: office.ids[1] };
    expect(await office.in(({ db }) => db.employee.findFirst({ where }))).toMatchObject({
      zip: "78998",
      homePhone: "737-555-0142 x7",
      cellPhone: "210-555-0512",
    });
  });
});

describe("extra duties", () => {
  const OWN = ["G -- 199-11-6119-00-001-711000 60", "G -- 211-11-6119-00-001-724000 40"];
  const bilingual = { code: "03", addsAccounts: true, organization: "job", ...only(2) };

  test("a masked account takes the pay campus, and must be in the chart", async () => {
    const form = { code: "02", ...only(2) };
    expect(await office.problems("add-extra-duty", form)).toEqual(
      saying("211-11-6118-00-041-724000: It is not in the chart"),
    );
    await office.run("add-extra-duty", { ...form, addsAccounts: true });
    expect(await office.accounts(2)).toEqual([
      ...OWN,
      "S 02 199-11-6118-00-041-711000 60",
      "S 02 211-11-6118-00-041-724000 40",
    ]);
    const duty = { amount: "900.00", remainingAmount: "900.00", remainingPayments: 11 };
    expect((await office.duties(2))["02"]).toMatchObject(duty);

    await office.run("change-extra-duty-code", { code: "02", newCode: "10" });
    expect((await office.accounts(2)).slice(0, 2)).toEqual([
      "B 10 199-11-6118-00-041-711000 60",
      "B 10 211-11-6118-00-041-724000 40",
    ]);
    await office.run("delete-extra-duties", { codes: ["01", "10"] });
    expect([await office.duties(1), await office.duties(2)]).toEqual([{}, {}]);
    expect(await office.accounts(2)).toEqual(OWN);
  });

  test("those who have a duty do not get it twice", async () => {
    expect(await office.leftOut("add-extra-duty", { code: "01", ...only(1) })).toEqual(
      saying("They already have 01 Department head"),
    );
  });

  // December paid 1,500 ÷ 12 = 125 of the stipend.
  test("what was paid of a duty counts toward its new amount or code", async () => {
    await office.run("change-extra-duty", { code: "01", amount: "2000" });
    expect((await office.duties(1))["01"].remainingAmount).toBe("1875.00");
    await office.run("change-extra-duty-code", { code: "01", newCode: "02" });
    expect(await office.duties(1)).toMatchObject({
      "02": { amount: "900.00", remainingAmount: "775.00", remainingPayments: 11 },
    });
    expect(await office.leftOut("change-extra-duty", { code: "02", amount: "100" })).toEqual(
      saying("$125.00 has already been paid for this duty"),
    );
    expect(await office.leftOut("change-extra-duty-code", { code: "02", newCode: "03" })).toEqual(
      saying("the contract would pay again"),
    );
  });

  test("a duty of type G moves its contract's total, and bears just its amount", async () => {
    const terms = async () => {
      const { total, balance } = await office.contract(2);
      return [total, balance];
    };
    // 15,000 is a fifth of 75,000, and both parts are split 60 to 40. December paid 5,000.
    await office.run("add-extra-duty", { ...bilingual, amount: "15000" });
    expect(await terms()).toEqual(["75000.00", "70000.00"]);
    const shares = async () => (await office.accounts(2)).map((line) => line.split(" ")[3]);
    expect(await shares()).toEqual(["48", "32", "12", "8"]);

    await office.run("change-extra-duty", { code: "03", amount: "20000" });
    expect(await terms()).toEqual(["80000.00", "75000.00"]);
    expect(await shares()).toEqual(["45", "30", "15", "10"]);

    // Step 25 is 54,500 + 25 × 685 = 71,625.
    await office.run("recalculate-salaries", only(2));
    expect(await terms()).toEqual(["91625.00", "86625.00"]);
    const page = office.tab("jobs", 2, { jobId: (await office.job(2)).id });
    const amounts = (await page.rows("distributions")).map(({ amount }) => amount);
    expect(amounts.sort()).toEqual(["12,000.00", "28,650.00", "42,975.00", "8,000.00"]);

    expect(await office.run("delete-extra-duties", { codes: ["03"] })).toEqual(
      saying("All $20,000.00 comes off its balance"),
    );
    expect(await terms()).toEqual(["71625.00", "66625.00"]);
    expect(await office.accounts(2)).toEqual(OWN);
  });

  test("a duty that leaves a contract is paid by itself", async () => {
    await office.run("add-extra-duty", bilingual);
    await office.run("change-extra-duty-code", { code: "03", newCode: "02" });
    expect((await office.contract(2)).total).toBe("60000.00");
    expect((await office.duties(2))["02"]).toMatchObject({
      remainingAmount: "900.00",
      remainingPayments: 11,
    });
    expect((await office.accounts(2)).slice(0, 2)).toEqual(OWN);
  });

  test("a duty of type G needs a contract, and has no payments of its own", async () => {
    expect(await office.leftOut("add-extra-duty", { ...bilingual, ...only(4) })).toEqual(
      saying("their job has none"),
    );
    const form = { ...bilingual, remainingPayments: "3" };
    expect(await office.problems("add-extra-duty", form)).toEqual(saying("The contract pays"));
  });
});
