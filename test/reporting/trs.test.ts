import { describe, expect, test } from "vitest";
import { readReport } from "@/test/support/agreement";
import { closeTheBooks, openAccounts, voidCheck } from "@/test/support/closing";
import { ownDatabase, query } from "@/test/support/database";
import { driver, dues, newDistrict, teacher } from "@/test/support/district";
import { extract, file, filingOf, KNOWN, pick } from "@/test/support/filings";
import { faultsOf } from "@/test/support/sheets";
import { startEachTestOn } from "@/test/support/today";

const database = ownDatabase();
startEachTestOn("2027-01-04");

const [DECEMBER, JANUARY] = ["2026-12", "2027-01"];
const YEAR = { beginDate: "2026-08-10", endDate: "2027-05-28", daysEmployed: 187 };
const MEMBER = { ...KNOWN, fica: "medicare", trsStatus: "eligible", trsBeginDate: "2015-08-10" };
const TEACHING = { ...MEMBER, ...YEAR, trsPosition: "teacher", stateStep: "05" };
const HOURLY = { ...MEMBER, frequency: "6", regularHours: null, trsPosition: "busDriver" };

const enter = async (district, grid: string, payDate: string, ...rows) =>
  district
    .table(grid, { frequency: "6", payDateId: await district.payDateId(payDate) })
    .add(...rows);
const change = (district, number: number, data) =>
  district.in(({ db }) => db.employee.updateMany({ where: { number: `00000${number}` }, data }));
const TIME = ["Emp Nbr", "Position", "Hours worked", "Days worked", "Zero-days reason"];

describe("a month", () => {
  test("has a record for each person and position, as worked out by hand", async () => {
    const district = await newDistrict(
      teacher(1, { ...TEACHING, primary: true }),
      teacher(1, {
        ...MEMBER,
        ...YEAR,
        jobCode: "0902",
        primary: false,
        contractTotal: "12000.00",
        trsPosition: "busDriver",
      }),
      driver(2, { ...HOURLY, hireDate: "2026-12-14", trsBeginDate: "2026-12-14" }),
      teacher(3, { ...TEACHING, trsStatus: "retired", stateStep: null, trsBeginDate: null }),
      driver(4, {
        ...HOURLY,
        jobCode: "0904",
        payType: "substitute",
        trsStatus: "substitute",
        trsBeginDate: null,
        trsPosition: "teacher",
      }),
    );
    await change(district, 3, { retireeSurcharge: true, retireeEmploymentType: "fullTime" });
    await enter(
      district,
      "regular-hours",
      "2026-12-18",
      { employeeId: "2", units: "46.1" },
      { employeeId: "4", units: "3", inDays: "Days" },
    );
    await enter(district, "absence-deductions", "2026-12-18", {
      employeeId: "3",
      units: "2.5",
      amount: "1000",
    });
    await district.pay();
    const month = await extract(district, "trs", DECEMBER);
    expect(month.errors).toBe(0);

    // December 2026 has 23 weekdays, 14 of them from the 14th.
    const pay = await month.rows("RP20");
    expect(
      pay.map((row) => pick(row, ...TIME, "Total gross", "Eligible pay", "Member contribution")),
    ).toEqual([
      ["000001", "02", "", "23", "", "5000.00", "5000.00", "412.50"],
      ["000001", "04", "", "23", "", "1000.00", "1000.00", "82.50"],
      ["000002", "04", "47", "14", "", "1152.50", "1152.50", "95.08"],
      ["000004", "02", "24", "3", "", "600.00", "0.00", "0.00"],
    ]);
    // Step 5 is 39,230 a year. The district owes 8.25% of the teaching pay above a twelfth of that.
    expect(pay.map((row) => pick(row, "State minimum", "Statutory minimum", "New member"))).toEqual(
      [
        ["3269.17", "142.79", "0.00"],
        ["0.00", "0.00", "0.00"],
        ["0.00", "0.00", "95.08"],
        ["0.00", "0.00", "0.00"],
      ],
    );
    expect(pay[0]).toMatchObject({ SSN: "950010001", "Birth date": "1980-04-05", Gender: "F" });
    // Two whole days are unpaid, and 16.5% of the 4,000 that is left is 660.
    expect(
      (await month.rows("ER20")).map((row) =>
        pick(row, ...TIME, "Employment type", "Retiree's gross", "Pension surcharge"),
      ),
    ).toEqual([["000003", "02", "168", "21", "", "F", "4000.00", "660.00"]]);
    // TRS is taken to have whoever began before Pecan's first month.
    expect((await month.rows("ED20")).map((row) => pick(row, "Emp Nbr", "ZIP"))).toEqual([
      ["000002", "789990012"],
    ]);
    expect((await month.rows("ED40")).map((row) => Object.values(row).slice(8))).toEqual([
      ["04", "Y", "F", "H", "N", "40", "25.00", "2026-12-14", "2026-12-14", "2027-08-31"],
    ]);
    expect(month.said).toEqual(
      expect.arrayContaining(["The ED file", "The RP file", "000003 Position 02"]),
    );
    expect(month.names.filter((name) => !name.endsWith(".csv"))).toEqual([]);

    const page = await filingOf(district, "trs", DECEMBER, {
      type: "RP20",
      search: "000002",
      employeeId: await district.employeeId(2),
    });
    expect(page.records.items.map(({ cells }) => cells.slice(0, 2))).toEqual([
      ["000002", "XXX-XX-0002"],
    ]);
    expect(page.paychecks).toMatchObject([{ payDate: "2026-12-18", gross: "1152.50" }]);

    const due = async (report: string, header = "Contribution") =>
      (await readReport(district, report, { month: DECEMBER })).rows.map((row) =>
        pick(row, "Emp Nbr", header),
      );
    expect(await due("trs-373")).toEqual([["000001", "142.79"]]);
    expect(await due("trs-new-members")).toEqual([["000002", "95.08"]]);
    expect(await due("trs-retiree-surcharges", "Pension Surcharge")).toEqual([
      ["000003", "660.00"],
    ]);
    // 9.5% of 6,000 less 142.79, and of 1,152.50 less 95.08.
    expect(await due("trs-on-behalf", "On-Behalf")).toEqual([
      ["000001", "427.21"],
      ["000002", "14.41"],
    ]);
  });

  test("with missing data lists each person and field, and has no file", async () => {
    const district = await newDistrict(
      teacher(1, { ...TEACHING, birthDate: null }),
      teacher(2, { ...MEMBER, ...YEAR, hireDate: "2026-12-01", city: null }),
    );
    await district.pay();
    await district.changeOptions({ trsDistrictId: "" });
    const { id, revision, problems, names } = await extract(district, "trs", DECEMBER);
    expect(names).toEqual([]);
    expect(
      problems.items
        .filter(({ blocks }) => blocks)
        .map((one) => [one.who.slice(0, 6), one.field, one.fix]),
    ).toEqual([
      ["", "TRS district ID", "hr-options"],
      ["000001", "Birth date", "demographics"],
      ["000002", "City", "demographics"],
      ["000002", "TRS position", "jobs"],
    ]);
    await expect(district.api.reporting.markFiled({ id, revision })).rejects.toThrow(/has errors/);

    await query(database.ownerUrl, `UPDATE "District" SET "isDemo" = false WHERE slug = $1`, [
      district.slug,
    ]);
    expect((await extract(district, "trs", DECEMBER)).said).toContain("000001 SSN");
  });
});

describe("once a month is locked", () => {
  test("it is paid and posted once, and whatever changes goes in the next", async () => {
    const grant = { accountCode: "21111611900001724000" };
    const district = await newDistrict(
      teacher(1, TEACHING),
      teacher(2, { ...TEACHING, ...grant }),
      driver(3, HOURLY),
    );
    const { reporting, finance } = district.api;
    await enter(district, "regular-hours", "2026-12-18", { employeeId: "3", units: "100" });
    const runId = await district.pay();
    const toTrs = async () =>
      (await finance.liabilities({})).payables.filter(({ creditor }) => creditor === "trs");
    const draft = await extract(district, "trs", DECEMBER);
    expect(await toTrs()).toEqual([]);
    await expect(reporting.postOnBehalf({ id: draft.id })).rejects.toThrow(/Lock it first/);

    const { id, figures } = await file(district, "trs", DECEMBER);
    // 12,500 × (8.25% + 0.65% + 0.75%), 142.79 above the minimum, 9.5% of the grant's 5,000,
    // and 2% of two minimums and of 2,500.
    const deposit = "2004.80";
    expect(figures["The deposit, with adjustments"].Total).toBe(deposit);
    expect(await toTrs()).toMatchObject([{ amount: deposit, dueDate: "2027-01-06" }]);
    await closeTheBooks(district, "2027-01-04");
    expect(await openAccounts(district)).toEqual({});
    expect(
      (await readReport(district, "trs-federal-grants", { month: DECEMBER })).rows,
    ).toMatchObject([
      { "Emp Nbr": "000002", Pay: "5000.00", "TRS 3": "412.50", "TRS 489": "62.50" },
    ]);

    // 9.5% of the 7,500 that is not the grant's, less 142.79.
    await reporting.postOnBehalf({ id });
    await expect(reporting.postOnBehalf({ id })).rejects.toThrow(/already been posted/);
    const balances = async (mask) =>
      (await readReport(district, "account-inquiry", { mask })).rows.map((row) =>
        pick(row, "Account", "Balance"),
      );
    expect(await balances("XXX-XX-6144-XX-XXX-XXXXXX")).toEqual([
      ["199-11-6144-00-001-711000", "569.71"],
    ]);
    expect(await balances("XXX-XX-5831-XX-XXX-XXXXXX")).toEqual([
      ["199-00-5831-00-000-700000", "-569.71"],
    ]);
    expect(await reporting.trsBooks({ id })).toMatchObject({
      owed: deposit,
      paid: deposit,
      waitingJournals: 0,
    });

    await expect(reporting.extract({ kind: "trs", period: DECEMBER })).rejects.toThrow(/is locked/);
    for (const sql of [`DELETE FROM "FilingRecord"`, `UPDATE "Filing" SET receipt = '1'`]) {
      await expect(district.in(({ db }) => db.$executeRawUnsafe(sql))).rejects.toThrow(
        /cannot be changed/,
      );
    }
    expect((await extract(district, "trs", "2027-02")).said).toContain("Month");

    await voidCheck(district, runId, 1);
    expect((await filingOf(district, "trs", DECEMBER)).isBehind).toBe(true);
    await enter(district, "actual-hours", "2026-12-18", { employeeId: "3", hours: "7.5" });
    await change(district, 2, { lastName: "Muñoz" });
    await district.in(({ db }) =>
      db.job.updateMany({
        where: { payType: "hourly" },
        data: { hourlyRate: "26", endDate: new Date("2027-01-08") },
      }),
    );
    await change(district, 3, { terminationDate: new Date("2027-01-08") });
    const adjustments = district.table("trs-adjustments");
    const said = {
      employeeId: "2",
      position: "02",
      forMonth: "12/2026",
      days: "20",
      reason: "Unpaid days",
    };
    expect(Object.values(await faultsOf(adjustments.add({ ...said, month: "12/2026" })))).toEqual([
      expect.stringMatching(/locked/),
    ]);
    await adjustments.add({ ...said, month: "01/2027" });
    await enter(district, "regular-hours", "2027-01-25", { employeeId: "3", units: "40" });
    await district.pay("2027-01-25");

    const january = await file(district, "trs", JANUARY);
    expect(
      (await january.rows("RP25")).map((row) =>
        pick(
          row,
          "Emp Nbr",
          "For month",
          "Hours worked",
          "Days worked",
          "Eligible pay",
          "Statutory minimum",
        ),
      ),
    ).toEqual([
      ["000001", DECEMBER, "", "", "-5000.00", "-142.79"],
      ["000002", DECEMBER, "", "-3", "0.00", "0.00"],
      ["000003", DECEMBER, "8", "0", "0.00", "0.00"],
    ]);
    expect(await january.rows("ED25")).toMatchObject([
      { "Last name, as reported": "Samplec", "Last name": "Muñoz" },
    ]);
    expect(await january.rows("ED45")).toMatchObject([
      { "Emp Nbr": "000003", "Hourly rate, as reported": "25.00", "Hourly rate": "26.00" },
    ]);
    expect(await january.rows("ED90")).toMatchObject([
      {
        "Emp Nbr": "000003",
        "Last day": "2027-01-08",
        "Termination reason": "E",
        "Final report month": JANUARY,
      },
    ]);
    const total = january.figures["The deposit, with adjustments"].Total;
    expect(await toTrs()).toMatchObject([{ amount: total }]);
    const { rows } = await readReport(district, "trs-deposit", { month: JANUARY });
    expect(rows[0]).toEqual({
      Contribution: "Member contribution",
      "The Month": "910.80",
      "Earlier Months": "-412.50",
      Deposit: "498.30",
    });
    expect(Object.values(await faultsOf(adjustments.remove({})))).toEqual([
      expect.stringMatching(/has been told/),
    ]);

    // Nothing is told twice.
    await district.pay("2027-02-25");
    expect(
      (await extract(district, "trs", "2027-02")).types.map(({ name, count }) => [name, count]),
    ).toEqual([["RP20", 2]]);
    await district.expectInvariants();
  });

  test("it is only the extract that was reviewed", async () => {
    const district = await newDistrict(teacher(1, TEACHING));
    const { id, revision, said } = await extract(district, "trs", DECEMBER);
    expect(said).toContain("Payroll");
    await district.pay();
    expect((await filingOf(district, "trs", DECEMBER)).isBehind).toBe(true);
    await extract(district, "trs", DECEMBER);
    await expect(district.api.reporting.markFiled({ id, revision })).rejects.toThrow(
      /extracted again/,
    );
    const months = { month: "12/2026", forMonth: "12/2026" };
    await district
      .table("trs-adjustments")
      .add({ ...months, employeeId: "1", position: "02", days: "9", reason: "Ill" });
    await expect(district.api.reporting.markFiled({ id, revision: 2 })).rejects.toThrow(
      /adjustments have changed/,
    );
    await district.pay("2027-01-25");
    expect((await extract(district, "trs", JANUARY)).problems.items[0].message).toMatch(
      /Earlier months have pay/,
    );
  });
});

test("the health insurance report has the state plan's premiums, and no other plan's", async () => {
  const district = await newDistrict(teacher(1, TEACHING));
  const cover = { amount: "180.00", employerContribution: "300.00", cafeteria: true };
  await district.import("deductions", [
    dues(1, { ...cover, code: "902", kind: "AC" }),
    dues(1, { ...cover, code: "903", kind: "HI" }),
  ]);
  await district.pay();
  const { rows } = await readReport(district, "trs-health-insurance", { month: DECEMBER });
  expect(rows).toMatchObject([{ Employee: "180.00", District: "300.00", TEA: "0.00" }]);
});

test("hours and days follow the district's options", async () => {
  const district = await newDistrict(
    teacher(1, { ...TEACHING, payType: "nonexempt" }),
    driver(2, HOURLY),
    driver(3, { ...HOURLY, regularHours: "80.25" }),
  );
  await enter(
    district,
    "regular-hours",
    "2026-12-18",
    { employeeId: "2", units: "10", date: "11/30/2026" },
    { employeeId: "2", units: "20", date: "12/01/2026" },
  );
  await enter(district, "actual-hours", "2026-12-18", { employeeId: "1", hours: "150" });
  await enter(district, "staff-leave", "2026-12-18", {
    employeeId: "1",
    date: "12/07/2026",
    leaveTypeId: "02",
    used: "2",
  });
  await district.pay();
  const timeWith = async (options) => {
    await district.table("reporting-options").change({}, options);
    const rows = await (await extract(district, "trs", DECEMBER)).rows("RP20");
    return rows.map((row) =>
      pick(row, "Hours worked", "Weekly hours scheduled", "Days worked").join(),
    );
  };
  const docks = (docksTrsDays) =>
    district.in(({ db }) => db.leaveType.updateMany({ data: { docksTrsDays } }));
  await docks(false);
  // The third has no transmittal, and is paid their usual hours.
  expect(await timeWith({ fullTimeHours: "35" })).toEqual([",40,23", "30,,23", "81,,23"]);
  await docks(true);
  const byWork = { hoursByWorkDate: "The work", nonexemptActualHours: "Actual hours" };
  expect(await timeWith(byWork)).toEqual(["150,,21", "20,,23", "81,,23"]);
  // The ten-month calendar is off from December 21.
  expect(await timeWith({ trsCalendar: "01" })).toEqual(["150,,12", "20,,14", "81,,14"]);
});

test("a file is made once an administrator has completed its layout", async () => {
  const district = await newDistrict(teacher(1, { ...TEACHING, lastName: "Peña" }));
  await district.pay();
  const layouts = district.table("agency-layouts");
  const field = (record, start, width, holds, more = {}) => ({
    record,
    start: String(start),
    width: String(width),
    holds,
    ...more,
  });
  const refused = async (row) => Object.values(await faultsOf(layouts.add(row))).join();
  expect(await refused(field("RP20", 100, 2, "Position"))).toMatch(/Go on from position 103/);
  expect(await refused(field("RP20", 103, 2, "Hourly rate"))).toMatch(/RP20 has no such field/);
  const clerk = await district.user(["payrollClerk"]);
  await expect(
    district.table("agency-layouts", {}, clerk.caller).add(field("RP20", 103, 2, "Position")),
  ).rejects.toThrow(/role does not allow/);

  // These positions are made up.
  await layouts.add(
    field("RP header", 61, 11, "Member TRS-Care"),
    field("RP header", 72, "", "End of the record"),
    field("RP20", 103, 2, "Position"),
    field("RP20", 106, 9, "Eligible pay"),
    field("RP20", 115, 6, "For month", { form: "Year first" }),
    field("RP20", 121, "", "End of the record"),
  );
  expect(await refused(field("RP20", 104, 2, "Blanks"))).toMatch(/overlaps the field at 103/);
  const gap = await extract(district, "trs", DECEMBER);
  expect(gap.problems.items.find((one) => one.field === "The RP file").message).toMatch(
    /RP20 from position 105/,
  );

  await layouts.add(field("RP20", 105, 1, "Eligible pay", { form: "Its sign, + or -" }));
  const amounts = ["00000500000", "00000000000", "00000500000", "00000041250", "00000003250"];
  expect(await (await extract(district, "trs", DECEMBER)).text(/-rp\.txt/)).toBe(
    `9999122026000001${amounts.join("")}\r\n` +
      `RP2095001000104051980F${"PENA".padEnd(30)}${"PAT B".padEnd(50)}02+000500000202612\r\n`,
  );

  await layouts.change({ start: "106" }, { width: "5" });
  await layouts.add(field("RP20", 111, 4, "Zeros"));
  const narrow = await extract(district, "trs", DECEMBER);
  expect(narrow.names).toEqual([]);
  expect(narrow.problems.items[0].message).toMatch(
    /RP20 of 000001 Peña.*Eligible pay.*limit of 999.99/,
  );
});
