import { beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { ownDatabase } from "@/test/support/database";
import { driver, teacher } from "@/test/support/district";
import { adding, changing, faultsOf, removing } from "@/test/support/sheets";
import { amountsOf, type Office, saying, staffed } from "./records";

const database = ownDatabase();

describe("the W-4 of a teacher on $60,000, by Worksheet 1A of Publication 15-T for 2026", () => {
  test.each([
    // 60,000 - 8,600 = 51,400, taxed 1,240 + 12% of 31,500 = 5,020 a year.
    [{}, "418.33"],
    // 60,000 - 12,900 = 47,100, taxed 2,480 + 12% of 3,000 = 2,840.
    [{ filingStatus: "M" }, "236.67"],
    // 51,400, taxed 1,770 + 12% of 18,150 = 3,948.
    [{ filingStatus: "H" }, "329.00"],
    // 60,000, taxed 2,900 + 22% of 26,750 = 8,785.
    [{ w4MultipleJobs: "Y" }, "732.08"],
    // 56,200, taxed 1,240 + 12% of 36,300 = 5,596, and $25 more a paycheck.
    [{ w4OtherIncome: "6000", w4Deductions: "1200", w4Extra: "25" }, "491.33"],
    // 5,020 - 2,200.
    [{ w4Credits: "2200" }, "235.00"],
    // 60,000 - 4,300 = 55,700, taxed 2,480 + 12% of 11,600 = 3,872.
    [{ filingStatus: "M", w4Allowances: "1" }, "322.67"],
    [{ w4Allowances: "99" }, "0.00"],
    [{ w4ExemptYear: "2026" }, "0.00"],
  ])("%j withholds %s", async (cells, withholding) => {
    const office = await staffed(teacher(1));
    await office.tab("pay").save({ "pay-info": cells });
    expect((await office.draft()).totals.withholding).toBe(withholding);
  });

  test("counts fill in step 3 at the figures of the day, unless the total is typed", async () => {
    const office = await staffed(teacher(1));
    const tab = office.tab("pay");
    const counts = { w4Children: "2", w4OtherDependents: "1", w4OtherCredits: "60" };
    const total = async (cells) => (await tab.preview({ "pay-info": cells }))["pay-info"][0].cells;
    onTestFinished(() => vi.useRealTimers());

    vi.useFakeTimers({ toFake: ["Date"], now: new Date("2060-06-01") });
    expect(await faultsOf(tab.save({ "pay-info": counts }))).toEqual(
      saying({ w4Credits: "Enter the form's own total" }),
    );
    vi.setSystemTime(new Date("2025-06-01"));
    expect((await total(counts)).w4Credits).toBe("4,560.00");
    vi.setSystemTime(new Date("2026-06-01"));
    expect((await total({ ...counts, w4Credits: "100" })).w4Credits).toBe("100.00");
    await tab.save({ "pay-info": counts });
    vi.useRealTimers();

    // 5,020 - (2 × 2,200 + 500 + 60) = 60 a year.
    expect((await office.draft()).totals.withholding).toBe("5.00");
  });

  test("an exemption fixes the form until it is cleared, and lapses in February", async () => {
    const office = await staffed(teacher(1));
    const tab = office.tab("pay");
    await tab.save({ "pay-info": { w4ExemptYear: "2025" } });
    expect(
      await faultsOf(tab.save({ "pay-info": { filingStatus: "M", w4Children: "1" } })),
    ).toEqual(saying({ filingStatus: "exempt", w4Children: "exempt" }));
    expect((await office.draft()).totals.withholding).toBe("418.33");
    expect(await faultsOf(tab.save({ "pay-person": { lockInLetter: "Y" } }))).toEqual(
      saying({ w4ExemptYear: "ends an exemption" }),
    );
    await tab.save({ "pay-info": { w4ExemptYear: "", filingStatus: "M" } });
    expect((await office.draft()).totals.withholding).toBe("236.67");
  });

  test("a lock-in letter is entered with its terms, and fixes every frequency", async () => {
    const office = await staffed(teacher(1, { filingStatus: "married" }), driver(1));
    const [monthly, biweekly] = [office.tab("pay"), office.tab("pay", { frequency: "4" })];
    await monthly.save({ "pay-person": { lockInLetter: "Y" }, "pay-info": { filingStatus: "S" } });
    expect((await office.draft()).totals.withholding).toBe("418.33");

    const looser = { "pay-info": { w4Credits: "9000", w4ExemptYear: "2026" } };
    for (const tab of [monthly, biweekly]) {
      expect(await faultsOf(tab.save(looser))).toEqual(
        saying({ w4Credits: "lock-in letter", w4ExemptYear: "lock-in letter" }),
      );
    }
    await biweekly.save({ "pay-person": { lockInLetter: "N" }, ...looser });
    expect((await monthly.row("pay-info")).fixed).not.toHaveProperty("filingStatus");
  });
});

describe("a wrong value is refused at its field", () => {
  let tab: ReturnType<Office["tab"]>;
  beforeAll(async () => {
    tab = (await staffed(teacher(1))).tab("pay");
  });
  const account = { bankId: "990000026", number: "5550001", type: "Savings" };
  const duty = (cells) => ({ "extra-duties": adding({ extraDutyCodeId: "01", ...cells }) });

  test.each([
    [{ "pay-info": { campusId: "" } }, { campusId: "required" }],
    [{ "pay-info": { trsStatus: "" } }, { trsStatus: "required" }],
    [{ "pay-info": { healthInsurance: "" } }, { healthInsurance: "required" }],
    [{ "pay-info": { trsStatus: "1" } }, { trsBeginDate: "first 90 days" }],
    [{ "pay-info": { w4Allowances: "1", w4Credits: "500" } }, { w4Allowances: "no allowances" }],
    [{ "pay-info": { w4Allowances: "1", filingStatus: "H" } }, { w4Allowances: "no allowances" }],
    [{ "pay-info": { contractTotal: "1" } }, { contractTotal: "no column" }],
    [{ "pay-person": { trsNewMemberEnd: "1/1/27" } }, { trsBeginDate: "no begin date" }],
    [{ "bank-accounts": adding(account) }, { amount: "Only one account" }],
    [{ "bank-accounts": adding({ ...account, amount: "0" }) }, { amount: "Only one account" }],
    [{ "bank-accounts": adding({ ...account, number: "", amount: "5" }) }, { number: "required" }],
    [{ "bank-accounts": adding({ ...account, number: "1".repeat(18) }) }, { number: "up to 17" }],
    [
      { "bank-accounts": adding({ bankId: "990000013", number: "7700001", amount: "5" }) },
      { type: "already listed" },
    ],
    [{ "bank-accounts": { amount: "100" } }, { amount: "must take the rest" }],
    [duty({ remainingAmount: "1500.01" }), { remainingAmount: "more than the duty's amount" }],
    [duty({ remainingPayments: "0" }), { remainingPayments: "how many payments" }],
    [duty({ extraDutyCodeId: "03", remainingAmount: "9" }), { remainingAmount: "contract pays" }],
  ])("%j", async (edits, faults) => {
    expect(await faultsOf(tab.save(edits))).toEqual(saying(faults));
  });
});

test("the district pays for a new member through the month of the 90th day", async () => {
  const office = await staffed(teacher(1));
  const tab = office.tab("pay");
  const paid = async () => amountsOf(await office.draft(), "trsNewMember");

  // September 2 is day 1, so November 30 is day 90: 29 + 31 + 30.
  await tab.save({ "pay-info": { trsStatus: "1" }, "pay-person": { trsBeginDate: "9/2/26" } });
  expect((await tab.row("pay-person")).hints.trsNewMemberEnd).toBe("11/30/2026");
  expect(await paid()).toEqual([]);
  // 8.25% of $5,000.
  await tab.save({ "pay-person": { trsBeginDate: "9/3/26" } });
  expect(await paid()).toEqual(["412.50"]);
  await tab.save({ "pay-person": { trsNewMemberEnd: "11/30/26" } });
  expect(await paid()).toEqual([]);
});

describe("bank accounts, of a teacher who nets $4,581.67", () => {
  const savings = { bankId: "990000026", number: "8642097531", type: "Savings", amount: "300" };
  const deposits = async (office) =>
    Object.fromEntries((await office.draft()).payments.map(({ to, amount }) => [to, amount]));

  test("a new one waits for its prenote, and the two can swap which takes the rest", async () => {
    const office = await staffed(teacher(1));
    const tab = office.tab("pay");
    const rows = async () => (await tab.view())["bank-accounts"].rows;
    await tab.save({ "bank-accounts": adding(savings) });
    expect(await deposits(office)).toEqual({ "Checking ending in 0001": "4581.67" });

    await tab.save({ "bank-accounts": [changing((await rows())[1], { prenote: "N" })] });
    for (const [amounts, checking, saved] of [
      [["1000", ""], "1000.00", "3581.67"],
      [["0", "300"], "4281.67", "300.00"],
    ]) {
      const edits = (await rows()).map((row, at) => changing(row, { amount: amounts[at] }));
      await tab.save({ "bank-accounts": edits });
      expect(await deposits(office)).toEqual({
        "Checking ending in 0001": checking,
        "Savings ending in 7531": saved,
      });
    }

    expect(await faultsOf(tab.save({ "bank-accounts": [removing((await rows())[0])] }))).toEqual(
      saying({ amount: "must take the rest" }),
    );
    await tab.save({ "bank-accounts": (await rows()).map(removing) });
    expect(await deposits(office)).toEqual({ "Paper check": "4581.67" });
  });

  test.each([
    [{ number: "7700009" }, "Paper check"],
    [{ bankId: "990000026" }, "Paper check"],
    [{ type: "Savings" }, "Paper check"],
    [{ number: "770-0001" }, "Checking ending in 0001"],
    [{ number: "7700009", prenote: "N" }, "Checking ending in 0009"],
  ])("after the change %j, pay goes by %s", async (cells, to) => {
    const office = await staffed(teacher(1));
    await office.tab("pay").save({ "bank-accounts": cells });
    expect(await deposits(office)).toEqual({ [to]: "4581.67" });
  });

  test("a number reaches the bank file, and no answer, history or stored row", async () => {
    const office = await staffed(teacher(1));
    const tab = office.tab("pay");
    const stale = await tab.row("bank-accounts");
    const typed = { "bank-accounts": { number: savings.number, prenote: "N" } };
    const refusal = (edits) => tab.save(edits).catch((error) => error.message);
    const answers = [
      await tab.preview(typed),
      await tab.save(typed),
      await refusal({ "bank-accounts": [changing(stale, { amount: "" })] }),
      await refusal({ "bank-accounts": adding({ ...savings, number: `${savings.number}!` }) }),
      await refusal({ "bank-accounts": adding({ ...savings, amount: savings.number }) }),
      await refusal({ "bank-accounts": adding(savings, savings) }),
      await tab.view(),
      await tab.history(),
    ];
    expect(answers[2]).toContain("Account number to hidden, changed");
    expect(await office.bankFile(await office.pay())).toContain(savings.number);
    expect(JSON.stringify([answers, await database.contentsOf(office)])).not.toMatch(
      /\b(8642097531|7700001)\b/,
    );
  });
});

describe("extra duties", () => {
  test("each type is paid as the table says, over the contract's payments", async () => {
    const office = await staffed(teacher(1));
    const tab = office.tab("pay");
    const codes = ["01", "03", "10", "11"].map((extraDutyCodeId) => ({ extraDutyCodeId }));
    await tab.save({ "extra-duties": adding(...codes) });
    expect((await tab.row("pay-info")).cells.extraDutyTotal).toBe("7,500.00");

    const paycheck = await office.posted();
    const kinds = ["standardPay", "supplementalPay", "taxableAllowance", "nontaxableAllowance"];
    expect(kinds.flatMap((kind) => amountsOf(paycheck, kind))).toEqual([
      "5000.00",
      "125.00",
      "50.00",
      "200.00",
    ]);
    expect(paycheck.totals.withholdingWages).toBe("5175.00");
    await office.expectInvariants();
  });

  test("a changed amount leaves what was paid, and cannot go below it", async () => {
    const office = await staffed(teacher(1));
    const tab = office.tab("pay");
    await tab.save({ "extra-duties": adding({ extraDutyCodeId: "01", amount: "1200" }) });
    await office.pay();

    expect(await faultsOf(tab.save({ "extra-duties": { amount: "99.99" } }))).toEqual(
      saying({ amount: "$100.00 has already been paid" }),
    );
    expect(await faultsOf(tab.save({ "extra-duties": { extraDutyCodeId: "02" } }))).toEqual(
      saying({ extraDutyCodeId: "Delete this duty" }),
    );
    // Cleared, it takes the table's $1,500, which leaves $1,400 for 11 paychecks.
    await tab.save({ "extra-duties": { amount: "" } });
    expect(amountsOf(await office.draft("2027-01-25"), "supplementalPay")).toEqual(["127.27"]);
  });
});
