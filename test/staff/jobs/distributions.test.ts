import { beforeAll, describe, expect, test } from "vitest";
import { ownDatabase } from "@/test/support/database";
import { adding, changing, faultsOf, removing } from "@/test/support/sheets";
import { ACCOUNTS, newOffice, type Office, REQUIRED } from "./office";

ownDatabase();

const { local, second, third, stipend, trs } = ACCOUNTS;

/** Types in the row of the imported account, and adds others. */
async function split(job, cells, ...added) {
  const first = await job.row("distributions", { accountId: local, type: "G" });
  return job.save({ distributions: [changing(first, cells), ...adding(...added)] });
}

const shares = async (job, column = "amount") =>
  (await job.rows("distributions")).map((row) => row[column]);

/** What December's paycheck of the first person charges to accounts with these objects. */
async function charged(office, objects = /-611\d-/) {
  const { charges } = await office.paycheck(await office.pay());
  await office.expectInvariants();
  return charges
    .filter(({ account }) => objects.test(account))
    .map(({ account, amount }) => [account, amount]);
}

describe("by percent", () => {
  let office: Office;
  beforeAll(async () => {
    office = await newOffice();
  });

  test("a blank row takes the rest, and the amounts follow the total", async () => {
    const { imported: job } = await office.person();
    await split(
      job,
      { percent: "33.333" },
      { accountId: second, percent: "33.333" },
      { accountId: third },
    );
    expect(await shares(job, "percent")).toEqual(["33.333%", "33.333%", "33.334%"]);
    expect(await shares(job)).toEqual(["19,999.80", "19,999.80", "20,000.40"]);
    await job.save({ contract: { total: "120000" } });
    expect(await shares(job)).toEqual(["39,999.60", "39,999.60", "40,000.80"]);
    expect(await charged(office)).toEqual([
      [local, "3333.30"],
      [second, "3333.30"],
      [third, "3333.40"],
    ]);
  });

  test("what is refused leaves the accounts as they were", async () => {
    const { imported: job } = await office.person();
    const half = { percent: "50" };
    for (const [cells, added, column, message] of [
      [half, { accountId: second, percent: "49.999" }, "percent", "add up to 99.999%"],
      [{}, { accountId: second, ...half }, "percent", "add up to 150%"],
      [{}, { accountId: second }, "", "would bear nothing"],
      [half, { accountId: local }, "accountId", "already listed"],
      [half, { accountId: ACCOUNTS.revenue }, "accountId", "objects in the 6000s"],
      [half, { accountId: ACCOUNTS.closed }, "accountId", "is inactive"],
      [half, { accountId: "199-11-6119-00-903-711000" }, "accountId", "not in the table"],
      [half, half, "accountId", "required"],
      [half, { accountId: second, amount: "30000" }, "amount", "follows from the percent"],
      [{}, { accountId: trs, type: "X", percent: "60" }, "percent", "add up to 60%"],
      [{}, { accountId: trs, type: "X", performancePay: "Y" }, "performancePay", "G and S"],
      [{}, { accountId: stipend, type: "S" }, "extraDutyCodeId", "is for an extra duty"],
      [{}, { extraDutyCodeId: "DS" }, "extraDutyCodeId", "do not have this duty"],
    ]) {
      expect(await faultsOf(split(job, cells, added))).toEqual({
        [column]: expect.stringContaining(message),
      });
    }
    const only = removing(await job.row("distributions"));
    expect((await faultsOf(job.save({ distributions: [only] })))[""]).toContain("needs an account");
    expect(await shares(job)).toEqual(["60,000.00"]);
  });

  test("an account that has become inactive can stay", async () => {
    const { imported: job } = await office.person();
    await split(job, { percent: "50" }, { accountId: third });
    await office.table("accounts").change({ code: third }, { active: "N" });
    const row = await job.row("distributions", { accountId: third });
    await job.save({ distributions: [changing(row, { accountId: third, activityCode: "79" })] });
    expect(await shares(job, "activityCode")).toEqual(["80", "79"]);
  });

  test("hourly pay needs an account only if it has regular hours", async () => {
    const { offered } = await office.person();
    const job = { ...REQUIRED, jobCodeId: "0954", payType: "3", hourlyRate: "20" };
    const withHours = offered.save({ job: { ...job, regularHours: "8" } });
    expect((await faultsOf(withHours))[""]).toContain("needs an account");
    expect((await offered.save({ job })).jobId).toBeDefined();
  });
});

describe("by amount", () => {
  let office: Office;
  beforeAll(async () => {
    office = await newOffice();
    await office.changeOptions({ distributeByAmount: "Amount" });
  });

  test("an amount comes back to the cent, and payroll charges by it", async () => {
    const { imported: job } = await office.person({ contractTotal: "37900.07", annualPayments: 1 });
    await split(
      job,
      { amount: "" },
      { accountId: second, amount: "101.19" },
      { accountId: third, amount: "0.01" },
    );
    expect(await shares(job)).toEqual(["37,798.87", "101.19", "0.01"]);
    expect(await charged(office)).toEqual([
      [local, "37798.87"],
      [second, "101.19"],
      [third, "0.01"],
    ]);
  });

  test("thirds add up, and a changed total does not move them unasked", async () => {
    const { imported: job } = await office.person();
    const amount = "20000";
    await split(job, { amount }, { accountId: second, amount }, { accountId: third, amount });
    expect(await shares(job)).toEqual(Array(3).fill("20,000.00"));
    expect(await faultsOf(job.save({ contract: { total: "66000" } }))).toEqual({
      amount: "These amounts add up to $60,000.00. Make them add up to $66,000.00.",
    });
  });

  test("an amount that is entered again stays while the total changes", async () => {
    const { imported: job } = await office.person();
    await split(job, { amount: "50000" }, { accountId: second });
    const [own, grant] = (await job.view()).distributions.rows;
    const raise = (...distributions) => job.save({ contract: { total: "66000" }, distributions });
    const kept = changing(grant, { amount: "10000" });
    expect(await faultsOf(raise(kept))).toEqual({
      amount: "These amounts add up to $60,000.00. Make them add up to $66,000.00.",
    });
    await raise(kept, changing(own, { amount: "" }));
    expect(await shares(job)).toEqual(["56,000.00", "10,000.00"]);
  });

  test("a cent too little is refused, and so is a percent", async () => {
    const { imported: job } = await office.person();
    const short = split(job, { amount: "30000" }, { accountId: second, amount: "29999.99" });
    expect((await faultsOf(short)).amount).toContain("add up to $59,999.99");
    expect((await faultsOf(split(job, { percent: "50" }))).percent).toContain("from the amount");
  });

  test("hourly pay, which has no amount, still goes by percent", async () => {
    const job = await (await office.person()).addJob({ payType: "3", hourlyRate: "20" });
    await split(job, { percent: "75" }, { accountId: second });
    expect(await shares(job, "percent")).toEqual(["75%", "25%"]);
    expect(await shares(job)).toEqual(["", ""]);
  });
});

test("type X takes the statutory minimum contribution", async () => {
  const office = await newOffice();
  const member = { trsStatus: "eligible", trsBeginDate: "2010-09-01" };
  const { imported: job } = await office.person({
    ...member,
    trsPosition: "teacher",
    stateStep: "00",
  });
  await split(job, {}, { accountId: trs, type: "X" });
  expect((await job.row("distributions", { type: "X" })).cells).toMatchObject({
    percent: "100%",
    employerContribution: "N",
  });
  // 8.25% of 5,000 less the 2,830 that is a twelfth of step 0.
  expect(await charged(office, /-6146-00-900-/)).toEqual([[trs, "179.03"]]);
});

describe("extra duties", () => {
  let office: Office;
  beforeAll(async () => {
    office = await newOffice();
  });

  test("types S, B and T start as their codes say, and are charged by amount", async () => {
    const person = await office.person();
    await person.addDuties("DS", "DB", "DT");
    const job = person.imported;
    await split(
      job,
      {},
      { extraDutyCodeId: "DS", amount: "900" },
      { extraDutyCodeId: "DS", accountId: second },
      { extraDutyCodeId: "DB", accountId: third },
      { extraDutyCodeId: "DT", accountId: trs },
    );
    expect((await job.row("distributions", { accountId: stipend })).cells).toMatchObject({
      type: expect.stringMatching(/^S/),
      percent: "75%",
      activityCode: "81",
      employerContribution: "N",
    });
    expect(Object.fromEntries(await charged(office, /-611\d-|-6146-/))).toEqual({
      [local]: "5000.00",
      [stipend]: "75.00",
      [second]: "25.00",
      [third]: "50.00",
      [trs]: "200.00",
    });
  });

  test("a duty's rows have its type and its amount, and are with one job", async () => {
    const person = await office.person();
    await person.addDuties("DS");
    const duty = { extraDutyCodeId: "DS" };
    const refusal = (job, cells) => faultsOf(split(job, {}, { ...duty, ...cells }));
    expect((await refusal(person.imported, { type: "B" })).type).toContain("is of type S");
    expect((await refusal(person.imported, { amount: "1300" })).amount).toContain("to $1,200.00");
    await split(person.imported, {}, duty);
    const other = await person.addJob({ payType: "4" });
    expect((await refusal(other, {})).extraDutyCodeId).toContain("Another job's accounts");
  });

  test("a type G duty is a fixed part of the contract, and is not docked", async () => {
    const person = await office.person({ contractTotal: "63000", daysEmployed: 200 });
    await person.addDuties("DG");
    const job = person.imported;
    await split(job, { amount: "60000" }, { extraDutyCodeId: "DG" });
    expect(await shares(job)).toEqual(["60,000.00", "3,000.00"]);
    expect(await job.job()).toMatchObject({ dailyRate: "300.00", accrualRate: "315.00" });

    const contract = { total: "69300" };
    expect((await faultsOf(job.save({ contract }))).amount).toContain("would bear $3,300.00");
    const own = await job.row("distributions", { accountId: local });
    await job.save({ contract, distributions: [changing(own, { amount: "" })] });
    expect(await shares(job)).toEqual(["66,300.00", "3,000.00"]);
  });

  test("a duty with the job's workers' compensation code follows it", async () => {
    const person = await office.person();
    await person.addDuties("DS", "DB", "DT");
    const job = person.imported;
    const rows = Object.entries({ DS: "A", DB: "B", DT: "A" }).map(
      ([extraDutyCodeId, workersCompCodeId]) => ({ extraDutyCodeId, workersCompCodeId }),
    );
    await job.save({
      job: { ...REQUIRED, workersCompCodeId: "A" },
      distributions: adding(...rows),
    });
    const row = (type) => job.row("distributions", { type });
    await job.save({
      job: { workersCompCodeId: "C" },
      distributions: [changing(await row("T"), { workersCompCodeId: "A" })],
    });
    const codeOf = async (type) => (await row(type)).cells.workersCompCodeId[0];
    expect([await codeOf("S"), await codeOf("B"), await codeOf("T")]).toEqual(["C", "B", "A"]);
  });
});
