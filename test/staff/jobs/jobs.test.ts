import { beforeAll, describe, expect, test } from "vitest";
import { ownDatabase } from "@/test/support/database";
import { adding, changing, faultsOf } from "@/test/support/sheets";
import { ACCOUNTS, CODES, jobOf, newOffice, type Office, REQUIRED } from "./office";

ownDatabase();

let office: Office;
beforeAll(async () => {
  office = await newOffice();
});

describe("days employed", () => {
  const daysAfter = async (job, cells) => {
    await job.save({ job: cells, contract: { total: "60000" } });
    return (await job.job()).daysEmployed;
  };

  test("are the calendar's workdays between the job's dates, unless they are typed", async () => {
    const { imported: job } = await office.person();
    expect(await daysAfter(job, { campusId: "001", trsPosition: "03", calendarId: "CF" })).toBe(
      "187",
    );
    expect(await job.job()).toMatchObject({ beginDate: "08/14/2023", endDate: "06/03/2024" });
    // Without Memorial Day's week and June 3.
    expect(await daysAfter(job, { endDate: "05/24/2024" })).toBe("182");
    expect(await daysAfter(job, { daysEmployed: "180" })).toBe("180");
    expect(await daysAfter(job, { department: "A" })).toBe("180");
    expect(await daysAfter(job, { daysEmployed: "" })).toBe("182");
    expect((await job.contract()).total).toBe("60,000.00");
  });

  test("with no calendar are the weekdays, until a number is typed", async () => {
    const { imported: job } = await office.person();
    expect(await daysAfter(job, REQUIRED)).toBe("210");
    expect(await daysAfter(job, { endDate: "05/21/2027" })).toBe("205");
    expect(await daysAfter(job, { daysEmployed: "187" })).toBe("187");
    expect(await daysAfter(job, { endDate: "05/28/2027" })).toBe("187");
    expect(await daysAfter(job, { endDate: "12/31/2099", daysEmployed: "" })).toBe("");
  });
});

test("exactly one job is primary", async () => {
  const person = await office.person();
  const other = await person.addJob({ payType: "4" });
  const primaries = async () => [
    (await person.imported.job()).primary,
    (await other.job()).primary,
  ];
  expect(await primaries()).toEqual(["Y", "N"]);
  await other.save({ job: { primary: "Y" } });
  expect(await primaries()).toEqual(["N", "Y"]);
  expect((await faultsOf(other.save({ job: { primary: "N" } }))).primary).toContain("One job must");
  expect((await faultsOf(person.addJob({ payType: "4" }))).jobCodeId).toContain("already have");
});

test("a new job starts as its code says", async () => {
  const usual = { payType: "3", trsPosition: "04", incrementsStep: "N" };
  await office.table("job-codes").add({ code: "0960", title: "Sample driver", ...usual });
  const cells = { jobCodeId: "0960", trsPosition: "", hourlyRate: "20" };
  const job = await (await office.person()).addJob({
    ...cells,
    workersCompCodeId: "B",
    monthsInContract: "10",
  });
  expect(await job.job()).toMatchObject({
    payType: "3 Hourly",
    trsPosition: "04 Bus driver",
    incrementsStep: "N",
    overtimeRate: "30.00",
    workersCompPayments: "10",
    workersCompRemaining: "10",
  });
});

test("a job's rules each name the cell to mend", async () => {
  const member = await office.person({ trsStatus: "eligible", trsBeginDate: "2010-09-01" });
  await office.table("accrual-codes", { frequency: "6" }).add({ code: "Z", description: "Sample" });
  for (const [cells, column] of [
    [{ endDate: "08/09/2026" }, "endDate"],
    [{ percentAssigned: "0" }, "percentAssigned"],
    [{ payType: "3" }, "hourlyRate"],
    [{ payType: "4", regularHours: "8" }, "hourlyRate"],
    [{ hourlyRate: "20" }, "hourlyRate"],
    [{ regularHours: "8" }, "regularHours"],
    [{ overtimeEligible: "Y" }, "overtimeEligible"],
    [{ trsPosition: "02" }, "stateStep"],
    [{ trsPosition: "02", statutoryDays: "226" }, "statutoryDays"],
    [{ statutoryDays: "190" }, "statutoryDays"],
    [{ stateMinimumSalary: "33960" }, "stateMinimumSalary"],
    [{ retireeException: "E" }, "retireeException"],
    [{ workersCompCodeId: "A", workersCompRemaining: "13" }, "workersCompRemaining"],
    [{ accrualCodeId: "Z", trsYear: "Y", beginDate: "09/01/2026" }, "trsYear"],
  ]) {
    const faults = await faultsOf(member.addJob({ payType: "1", ...cells }, { total: "1200" }));
    expect(Object.keys(faults), JSON.stringify(cells)).toEqual([column]);
  }
});

describe("an imported job", () => {
  test("needs what the roster lacked only once the job itself is edited", async () => {
    const { imported: job } = await office.person();
    const before = await job.job();
    await job.save({ job: { primary: "Y" }, contract: { total: "61200" } });
    expect(await job.job()).toEqual(before);
    const faults = await faultsOf(job.save({ job: { department: "A" } }));
    expect(Object.keys(faults).sort()).toEqual(Object.keys(REQUIRED).sort());
  });

  test("keeps what was typed when the roster is imported again", async () => {
    const person = await office.person();
    await person.addDuties("DS");
    const job = person.imported;
    await office.changeOptions({ computesPayRate: "N" });
    await job.save({
      job: {
        ...REQUIRED,
        calendarId: "CF",
        payGrade: "CF",
        payStep: "05",
        weeklyHours: "40",
        workersCompCodeId: "A",
        statePercent: "80%",
      },
      contract: { payRate: "4900" },
      distributions: [
        changing(await job.row("distributions"), { activityCode: "79", performancePay: "Y" }),
        ...adding({ accountId: ACCOUNTS.trs, type: "X" }, { extraDutyCodeId: "DS" }),
      ],
    });
    const before = await job.view();
    await office.import("staff", [{ ...person.row, lastName: "Renamed" }]);
    expect(await job.view()).toEqual(before);
    await office.changeOptions({ computesPayRate: "Y" });
  });
});

test("next year's job is paid from next year's table, and leaves this year's alone", async () => {
  const { employeeId, imported } = await office.person();
  await office.api.staff.addFrequency({ employeeId, from: "6", to: "F" });
  const step = { payGrade: "CF", payStep: "05" };
  const job = {
    ...{ ...step, jobCodeId: CODES.annual, payType: "1", campusId: "001", daysEmployed: "187" },
    ...{ beginDate: "08/09/2027", endDate: "05/26/2028", trsPosition: "02", stateStep: "06" },
  };
  const edits = { job, distributions: adding({ accountId: ACCOUNTS.local }) };
  const offered = jobOf(office.caller, { employeeId, frequency: "F" });
  await expect(offered.calculate(edits)).rejects.toThrow("no such row");
  const thisYears = { ...edits, job: { ...job, calendarId: "CF" } };
  expect((await faultsOf(offered.save(thisYears))).calendarId).toContain("not in the table");

  await office
    .table("annual-salaries", { frequency: "F" })
    .add({ ...step, maximumDays: "187", amount: "72000" });
  const { jobId } = await offered.save(edits);
  const next = jobOf(office.caller, { employeeId, frequency: "F", jobId });
  expect(await next.contract()).toMatchObject({ total: "72,000.00", payRate: "6,000.00" });
  expect([(await next.job()).primary, (await imported.job()).primary]).toEqual(["Y", "Y"]);
  const contract = await office.in(({ db }) => db.contract.findFirst({ where: { jobId } }));
  expect(contract).toMatchObject({ frequency: "F", schoolYear: 2028 });
  const misplaced = jobOf(office.caller, { employeeId, jobId });
  await expect(misplaced.view()).rejects.toMatchObject({ code: "NOT_FOUND" });
});

test("seeing a job and changing it each need their permission and its frequency", async () => {
  const { employeeId, imported } = await office.person();
  const edits = await imported.edits({ contract: { total: "66000" } });
  const outcomes = async (roles, frequencies?) => {
    const user = await office.user(roles, frequencies);
    const job = jobOf(user.caller, { employeeId, jobId: imported.id });
    const tries = [
      job.view,
      job.history,
      () => job.preview(edits),
      () => job.calculate(edits, { stateMinimumOnly: true }),
      () => job.save(edits),
      () => user.api.staff.removeJob({ id: imported.id }),
    ];
    const codes = [];
    for (const attempt of tries)
      codes.push(
        await attempt().then(
          () => "done",
          ({ code }) => code,
        ),
      );
    return codes;
  };
  const readOnly = ["done", "done", ...Array(4).fill("FORBIDDEN")];
  expect(await outcomes(["personnel"])).toEqual(Array(6).fill("FORBIDDEN"));
  expect(await outcomes(["payrollApprover"])).toEqual(readOnly);
  expect(await outcomes(["personnel", "auditor"])).toEqual(readOnly);
  for (const code of await outcomes(["payrollClerk"], ["4", "F"])) {
    expect(["FORBIDDEN", "NOT_FOUND"]).toContain(code);
  }
  expect((await imported.contract()).total).toBe("60,000.00");
  expect(await outcomes(["payrollClerk"], ["6"])).toEqual(Array(6).fill("done"));
});

test("one person's job cannot be opened as another's", async () => {
  const [{ imported }, { employeeId }] = [await office.person(), await office.person()];
  const job = jobOf(office.caller, { employeeId, jobId: imported.id });
  await expect(job.view()).rejects.toMatchObject({ code: "NOT_FOUND" });
});

test("history has every job's changes, a deleted one's too", async () => {
  const person = await office.person();
  await person.imported.save({ contract: { total: "61200" } });
  const [raise] = await person.imported.history();
  expect(raise).toMatchObject({ noun: "contract", operation: "change" });
  expect(raise.fields).toEqual([
    { name: "Contract total", before: "60,000.00", after: "61,200.00" },
    { name: "Balance", before: "60,000.00", after: "61,200.00" },
  ]);
  const { id } = await person.addJob({ payType: "4" });
  await office.api.staff.removeJob({ id });
  const latest = (await person.imported.history()).slice(0, 4);
  expect(latest.map(({ operation, noun }) => `${operation} ${noun}`)).toEqual([
    "remove account",
    "remove job",
    "add job",
    "add account",
  ]);
  expect(latest[1].label).toBe("0954 Sample none");
});
