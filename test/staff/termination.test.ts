import { describe, expect, test } from "vitest";
import { ownDatabase } from "@/test/support/database";
import { driver, teacher } from "@/test/support/district";
import { adding, faultsOf } from "@/test/support/sheets";
import { STANDING, saying, staffed } from "./records";

ownDatabase();

const [PAYOFF, SCHEDULE, STOP] = [
  "Pay off with the last period",
  "Keep paying on schedule",
  "Stop all pay now",
];
const NO_PAY = { gross: null, problems: [] };
const HELD = { gross: null, problems: ["failure.not-settled"] };

/** $15,000 is left of $60,000, in three payments. */
function leaver(differences = {}) {
  const contract = { contractBalance: "15000.00", remainingPayments: 3 };
  const dates = { beginDate: "2026-01-05", endDate: "2026-12-18" };
  return teacher(1, { ...contract, ...dates, trsPosition: "support", ...differences });
}

function terminate(office, cells = {}, by = office) {
  const termination = { terminationDate: "12/18/2026", status: "4", ...cells };
  return office.tab("termination", { by }).save({ termination });
}

describe("someone who has worked out their contract", () => {
  test("is paid off with the last period, and then gets nothing", async () => {
    const office = await staffed(leaver());
    await terminate(office, { finalPay: PAYOFF });
    expect((await office.posted()).totals.gross).toBe("15000.00");
    expect(await office.outcome("2027-01-25")).toEqual(NO_PAY);
    await office.expectInvariants();
  });

  test("is paid on schedule until the balance is gone, even after choosing a payoff", async () => {
    const office = await staffed(leaver());
    await terminate(office, { finalPay: PAYOFF });
    await terminate(office, { finalPay: SCHEDULE });
    for (const payDate of ["2026-12-18", "2027-01-25", "2027-02-25"]) {
      expect((await office.posted(payDate)).totals.gross).toBe("5000.00");
    }
    expect(await office.outcome("2027-03-25")).toEqual(NO_PAY);
  });

  test("whose pay was stopped is paid off once it is active again", async () => {
    const office = await staffed(leaver());
    await terminate(office, { finalPay: STOP });
    expect(await office.outcome()).toEqual(NO_PAY);
    expect(await faultsOf(terminate(office, { finalPay: PAYOFF }))).toEqual(
      saying({ finalPay: "Make it active on Pay info" }),
    );
    await office.tab("pay").save({ "pay-info": { active: "Active" } });
    await terminate(office, { finalPay: PAYOFF });
    expect((await office.draft()).totals.gross).toBe("15000.00");
  });

  test("is paid off on the next pay date that will be run", async () => {
    const office = await staffed(leaver());
    await office.pay("2027-01-25");
    await terminate(office, { finalPay: PAYOFF });
    expect((await office.draft("2027-02-25")).totals.gross).toBe("10000.00");
  });

  test("gets a stipend only when it is vouched for, and no allowance once gone", async () => {
    const office = await staffed(leaver());
    const duties = adding({ extraDutyCodeId: "01" }, { extraDutyCodeId: "10" });
    await office.tab("pay").save({ "extra-duties": duties });
    expect(await faultsOf(terminate(office, { finalPay: PAYOFF }))).toEqual(
      saying({ finalPay: "$1,500.00 of their stipends" }),
    );
    await terminate(office, { finalPay: PAYOFF, earnedInFull: "Y" });
    // 15,000 + 1,500 + 600 ÷ 3.
    expect((await office.posted()).totals.gross).toBe("16700.00");
    expect(await office.outcome("2027-01-25")).toEqual({
      gross: null,
      problems: ["warning.allowance-after-leaving"],
    });
  });
});

describe("an early leaver", () => {
  test.each([
    ["2027-05-28", "runs to 05/28/2027"],
    [null, "has no end date"],
  ])("whose job ends %s is not paid the rest unasked", async (endDate, words) => {
    const office = await staffed(leaver({ endDate }));
    for (const finalPay of [PAYOFF, SCHEDULE]) {
      expect(await faultsOf(terminate(office, { finalPay }))).toEqual(saying({ finalPay: words }));
    }
    expect((await office.api.staff.employee({ id: office.id })).terminationDate).toBeNull();

    await (await office.jobTab()).save({
      job: { endDate: "12/18/2026" },
      contract: { total: "51200" },
    });
    await terminate(office, { finalPay: PAYOFF });
    expect((await office.posted()).totals.gross).toBe("6200.00");
    await office.expectInvariants();
  });

  test("recorded by personnel is paid up to their last period, which waits for payroll", async () => {
    const office = await staffed(leaver({ endDate: "2027-05-28" }));
    const by = await office.user(["personnel"]);
    const { termination } = await office.tab("termination", { by }).view();
    expect(termination.columns.at(-1).help).toContain("The payroll office settles it");
    expect(await faultsOf(terminate(office, { finalPay: STOP }, by))).toHaveProperty("finalPay");

    await terminate(office, { terminationDate: "01/15/2027" }, by);
    expect((await office.posted()).totals.gross).toBe("5000.00");
    expect(await office.outcome("2027-01-25")).toEqual(HELD);
    await office.tab("termination").save({ termination: { finalPay: PAYOFF, earnedInFull: "Y" } });
    expect((await office.draft("2027-01-25")).totals.gross).toBe("10000.00");
  });

  test("given a date on the Employment tab is held too", async () => {
    const office = await staffed(leaver({ endDate: null }));
    const employment = { ...STANDING, terminationDate: "11/30/2026" };
    await office.tab("employment").save({ employment });
    expect(await office.outcome()).toEqual(HELD);
  });

  test("is held in a frequency that the clerk lacks, and the clerk is told", async () => {
    const office = await staffed(leaver(), driver(1));
    const by = await office.user(["payrollClerk"], ["6"]);
    const otherPay = async (user) =>
      (await office.tab("termination", { by: user }).rows("termination"))[0].otherPay;
    expect([await otherPay(by), await otherPay(office)]).toEqual(["Not settled here", undefined]);

    await terminate(office, { finalPay: STOP }, by);
    expect(await office.outcome("2027-01-08", "4")).toEqual(HELD);
  });

  test("who is hourly has a warning on the part period, and no pay after it", async () => {
    const office = await staffed(driver(1));
    const stipend = { extraDutyCodeId: "02", amount: "260" };
    await office.tab("pay").save({ "extra-duties": adding(stipend) });
    expect((await office.posted("2026-12-11")).totals.gross).toBe("1010.00");
    await terminate(office, { terminationDate: "12/08/2026", finalPay: PAYOFF, earnedInFull: "Y" });
    expect(await office.outcome("2026-12-24")).toEqual({
      gross: "1250.00",
      problems: ["warning.part-period"],
    });
    await office.pay("2026-12-24", "4");
    expect((await office.outcome("2027-01-08")).gross).toBeNull();
  });
});

test("a termination ends open roles and next year's pay", async () => {
  const office = await staffed(leaver());
  const roles = adding({ roleId: "221", beginDate: "08/10/2020" });
  await office.tab("employment").save({ "auxiliary-roles": roles });
  await office.api.staff.addFrequency({ employeeId: office.id, from: "6", to: "F" });
  await terminate(office, { finalPay: SCHEDULE, terminationReasonId: "03" });

  expect(await office.tab("employment").rows("auxiliary-roles")).toMatchObject([
    { endDate: "12/18/2026" },
  ]);
  expect(await office.api.staff.employee({ id: office.id })).toMatchObject({
    status: "resigned",
    assignments: [{ active: true }, { frequency: "F", active: false }],
  });
});

test.each([
  [{}, { finalPay: "required" }],
  [{ terminationDate: "", finalPay: STOP }, { terminationDate: "required" }],
  [{ terminationDate: "08/09/2020", finalPay: STOP }, { terminationDate: "began on 08/10/2020" }],
  [{ terminationDate: "01/02/2026", finalPay: SCHEDULE }, { finalPay: "begins on 01/05/2026" }],
  [{ terminationDate: "12/01/2027", finalPay: PAYOFF }, { finalPay: "no open pay date" }],
])("the termination %j is refused", async (cells, faults) => {
  expect(await faultsOf(terminate(await staffed(leaver()), cells))).toEqual(saying(faults));
});

test("a termination is not taken back while its payoff stands", async () => {
  const office = await staffed(leaver({ endDate: "2027-05-28" }));
  await terminate(office, { finalPay: PAYOFF, earnedInFull: "Y" });
  const by = await office.user(["personnel"]);
  const withdraw = () =>
    office.tab("employment", { by }).save({ employment: { ...STANDING, terminationDate: "" } });
  expect(await faultsOf(withdraw())).toEqual(saying({ terminationDate: "clear the payoff date" }));

  await (await office.jobTab()).save({ job: { payoffDate: "", endDate: "05/28/2027" } });
  await withdraw();
  expect(await office.outcome()).toEqual({ gross: "5000.00", problems: [] });
});

describe("a rehire", () => {
  const BACK = { ...STANDING, rehireDate: "02/01/2027", registryCheckedOn: "12/01/2026" };

  test("is checked as a hire is", async () => {
    const office = await staffed(leaver());
    await terminate(office, { finalPay: STOP, eligibleForRehire: "N" });
    const refusalOf = (cells) =>
      faultsOf(office.tab("employment").save({ employment: { ...BACK, ...cells } }));
    expect(await refusalOf({ rehireDate: "12/18/2026" })).toEqual(
      saying({ rehireDate: "not after the termination date" }),
    );
    expect(await refusalOf({ status: "4", registryCheckedOn: "" })).toEqual(
      saying({
        eligibleForRehire: "not eligible",
        status: "return with",
        registryCheckedOn: "registry again",
      }),
    );
  });

  test("to the same job is paid on a new contract, and can leave again", async () => {
    const office = await staffed(leaver());
    const job = { id: (await office.record()).jobs[0].id };
    await terminate(office, { finalPay: PAYOFF });
    await expect(office.api.staff.endContract(job)).rejects.toThrow(/\$15,000.00 .* is unpaid/);
    await office.pay();

    await office.tab("employment").save({ employment: BACK });
    await office.api.staff.endContract(job);
    await expect(office.api.staff.endContract(job)).rejects.toThrow(/no contract to end/);
    await (await office.jobTab()).save({
      job: { beginDate: "02/01/2027", endDate: "05/28/2027" },
      contract: { total: "21000", annualPayments: "7" },
    });
    const { totals, warnings } = await office.posted("2027-02-25");
    expect([totals.gross, warnings]).toEqual(["3000.00", []]);
    expect(await office.api.staff.employee({ id: office.id })).toMatchObject({
      hireDate: "2020-08-10",
      terminationDate: "2026-12-18",
    });

    expect(await office.tab("termination").rows("termination")).toMatchObject([
      { terminationDate: "", status: "" },
    ]);
    await terminate(office, { terminationDate: "05/28/2027", finalPay: PAYOFF });
    expect((await office.draft("2027-05-25")).totals.gross).toBe("18000.00");
    await office.expectInvariants();
  });

  test("to an hourly job is paid once the job has its new dates", async () => {
    const office = await staffed(driver(1, { trsPosition: "busDriver" }));
    await terminate(office, { terminationDate: "12/05/2026", finalPay: PAYOFF });
    await office.tab("employment").save({ employment: BACK });
    await (await office.jobTab()).save({ job: { beginDate: "2/1/27", endDate: "5/28/27" } });
    expect(await office.outcome("2027-02-19")).toEqual({ gross: "1000.00", problems: [] });
  });

  test("whose old contract was stopped is not paid on it without a warning", async () => {
    const office = await staffed(leaver({ endDate: "2027-05-28" }));
    await terminate(office, { finalPay: STOP });
    await office.tab("employment").save({ employment: BACK });
    await office.tab("pay").save({ "pay-info": { active: "Active" } });
    expect((await office.outcome("2027-02-25")).problems).toEqual(["warning.spans-break"]);
  });
});
