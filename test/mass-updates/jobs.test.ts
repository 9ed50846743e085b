import { afterEach, beforeAll, describe, expect, test } from "vitest";
import { ownDatabase } from "@/test/support/database";
import { newOffice, type Office, only, saying } from "./office";

ownDatabase();

let office: Office;
beforeAll(async () => {
  office = await newOffice();
});
afterEach(() => office.undoAll());

describe("resetting and modifying", () => {
  test("every field of a job is reset, and can be cleared", async () => {
    await office.run("reset-jobs", {
      ...{ calendarId: "01", beginDate: "08/03/2026", endDate: "06/04/2027", daysEmployed: "197" },
      ...{ monthsInContract: "11", localContractDays: "190", weeklyHours: "37.5", payGrade: "aux" },
      ...{ schedule: "B", maximumDays: "197", hoursPerDay: "7.5", incrementsStep: "No" },
      ...{ annualPayments: "10", trsPosition: "01", statutoryDays: "202", ...only(3) },
    });
    expect(await office.job(3)).toMatchObject({
      ...{ beginDate: "2026-08-03", endDate: "2027-06-04", daysEmployed: 197, payGrade: "AUX" },
      ...{ monthsInContract: 11, localContractDays: 190, weeklyHours: "37.50", schedule: "B" },
      ...{ maximumDays: 197, hoursPerDay: "7.50", incrementsStep: false, statutoryDays: 202 },
      ...{ trsPosition: "professional", calendarId: expect.any(String) },
    });
    // One of the payments has been made.
    expect(await office.contract(3)).toMatchObject({ remainingPayments: 9, balance: "22000.00" });
    await office.run("reset-jobs", { clearSchedule: true, remainingPayments: "4", ...only(3) });
    expect(await office.job(3)).toMatchObject({ schedule: null, maximumDays: 197 });
    expect((await office.contract(3)).remainingPayments).toBe(4);
  });

  test("workers' comp payments are for the jobs that have a code", async () => {
    const { id } = await office.in(({ db }) => db.workersCompCode.findFirst());
    await office.set("job", 4, { workersCompCodeId: id });
    await office.run("reset-jobs", { workersCompPayments: "10", workersCompRemaining: "7" });
    expect(await office.job(4)).toMatchObject({ workersCompPayments: 10, workersCompRemaining: 7 });
    expect((await office.job(3)).workersCompPayments).toBeNull();
  });

  test("next year's job takes its dates and days from next year's calendar", async () => {
    await office.table("workday-calendars", { frequency: "F" }).add({
      ...{ code: "T", description: "Four weeks", beginDate: "08/02/2027", endDate: "08/27/2027" },
    });
    const form = { frequency: "F", calendarId: "T", followsCalendar: true };
    expect(await office.leftOut("reset-jobs", form)).toEqual(saying("from 187 days to 20"));
    await office.run("reset-jobs", { ...form, keepsTotals: true });
    const dates = { beginDate: "2027-08-02", endDate: "2027-08-27", daysEmployed: 20 };
    expect(await office.job(1, "F")).toMatchObject(dates);
    expect((await office.job(1)).daysEmployed).toBe(187);
  });

  test.each([
    [{ beginDate: "07/01/2027" }, "Ends: This is before the begin date"],
    [{ statutoryDays: "226" }, "always have 187"],
    [{ remainingPayments: "13" }, "more than the annual payments"],
    [{ remainingPayments: "0" }, "There is a balance to pay"],
    [{ remainingPayments: "6", frequency: "F" }, "Only 6 of 12 payments remain"],
  ])("%o leaves a teacher out, as the page would refuse it", async (form, words) => {
    expect(await office.leftOut("reset-jobs", { ...form, ...only(1) })).toEqual(saying(words));
  });

  test("a payoff date must be an open pay date", async () => {
    const [problem] = await office.problems("reset-jobs", { payoffDate: "12/18/2026" });
    const [, next] = /not an open pay date of 6 Monthly. The next is (\S+)\./.exec(problem);
    await office.run("reset-jobs", { payoffDate: next, ...only(1) });
    expect((await office.job(1)).payoffDate).toMatch(/^2027-01-/);
    await office.run("modify-jobs", { payoffDateFrom: next });
    expect((await office.job(1)).payoffDate).toBeNull();
  });

  test("a value is replaced only where it is found", async () => {
    await office.run("reset-jobs", { daysEmployed: "200", monthsInContract: "10", ...only(3) });
    await office.run("modify-jobs", {
      ...{ beginDateFrom: "08/10/2026", beginDateTo: "08/05/2026" },
      ...{ endDateFrom: "05/28/2027", endDateTo: "06/01/2027" },
      ...{ daysEmployedFrom: "187", daysEmployedTo: "190" },
      ...{ monthsInContractFrom: "10", monthsInContractTo: "11" },
    });
    const dates = { beginDate: "2026-08-05", endDate: "2027-06-01" };
    expect([await office.job(1), await office.job(3)]).toMatchObject([
      { ...dates, daysEmployed: 190, monthsInContract: null },
      { ...dates, daysEmployed: 200, monthsInContract: 11 },
    ]);
  });

  test("a new fiscal year needs its accounts in the chart", async () => {
    expect(await office.problems("reset-fiscal-year", { fiscalYear: "8" })).toEqual(
      saying("199-11-6119-00-001-811000: It is not", "211-11-6119-00-001-824000: It is not"),
    );
    expect(await office.leftOut("reset-fiscal-year", { fiscalYear: "8", onlyYear: "6" })).toEqual(
      [],
    );
    await office.run("reset-fiscal-year", { fiscalYear: "8", addsAccounts: true });
    expect(await office.accounts(2)).toEqual([
      "G -- 199-11-6119-00-001-811000 60",
      "G -- 211-11-6119-00-001-824000 40",
    ]);
  });

  test("a job changes its code and keeps its contract, unless entries wait on it", async () => {
    const { employeeId, jobCodeId, frequency } = await office.job(2);
    await office.in(async ({ db }) => {
      const open = await db.payDate.findFirst({ where: { frequency, runs: { none: {} } } });
      const entry = { employeeId, jobCodeId, frequency, payDateId: open.id, amount: "10.00" };
      await db.transmittal.create({ data: { ...entry, kind: "backPay" } });
    });
    const contract = await office.contract(1);
    expect(await office.run("change-job-code", { code: "0200", newCode: "0210" })).toEqual(
      saying("Pat c: 0200 Teacher is left out. Transmittals or hours"),
    );
    const page = office.tab("jobs", 1, { jobId: contract.jobId });
    expect((await page.row("job")).cells.jobCodeId).toBe("0210 Special Education Teacher");
    expect(await office.contract(1)).toEqual(contract);
  });
});

describe("increments", () => {
  const steps = async (number, frequency?) => {
    const { payStep, stateStep, yearsInJob } = await office.job(number, frequency);
    return [payStep, stateStep, yearsInJob];
  };

  test("steps rise to their limits, and experience by the hire date", async () => {
    await office.set("job", 3, { incrementsStep: false });
    await office.run("increment-steps", {
      ...{ payStep: true, payStepLimit: "25", staysInTable: false, stateStep: true },
      ...{ experience: true, experienceEmployedBy: "08/10/2020" },
    });
    expect([await steps(1), await steps(2), await steps(3), await steps(4)]).toEqual([
      ["06", "06", 1],
      ["25", "20", null],
      ["02", null, 1],
      ["02", null, 1],
    ]);
    expect(await office.job(1)).toMatchObject({
      payStepIncrementYear: 2027,
      stateStepIncrementYear: 2027,
      experienceIncrementYear: 2027,
    });
  });

  test("with no limits they rise, and a step past the table is warned of", async () => {
    const form = { payStep: true, stateStep: true, limitsStateStep: false, ...only(2) };
    expect(await office.leftOut("increment-steps", { ...form, stateStep: false })).toEqual(
      saying("at the end of their table: 1."),
    );
    expect(await office.run("increment-steps", { ...form, staysInTable: false })).toContainEqual(
      expect.stringContaining("has no step 26"),
    );
    expect(await steps(2)).toEqual(["26", "21", null]);
  });

  test("a second increment in a year is warned of, and made only when asked for", async () => {
    const form = { payStep: true, ...only(1) };
    await office.run("increment-steps", form);
    expect(await office.run("increment-steps", { ...form, stateStep: true })).toEqual(
      saying("Its pay step was already incremented for 2026-27, and stays as it is."),
    );
    expect(await steps(1)).toEqual(["06", "06", null]);
    expect(await office.run("increment-steps", { ...form, again: true })).toContainEqual(
      expect.stringContaining("and is incremented again"),
    );
    expect(await steps(1)).toEqual(["07", "06", null]);
  });

  test("next year is another year", async () => {
    await office.in(({ db }) =>
      db.job.updateMany({ where: { frequency: "F" }, data: { payStepIncrementYear: 2027 } }),
    );
    await office.run("increment-steps", { payStep: true, frequency: "F" });
    expect(await office.job(1, "F")).toMatchObject({ payStep: "06", payStepIncrementYear: 2028 });
  });
});

describe("salaries", () => {
  const terms = async (number, frequency?) => {
    const { total, balance } = await office.contract(number, frequency);
    return [total, balance];
  };

  test("each table gives its pay, and a contract keeps what it has paid", async () => {
    const notes = await office.run("recalculate-salaries", { raise: "2" });
    // 54,500 + 5 × 685, less December's 5,000.
    expect(await terms(1)).toEqual(["57925.00", "52925.00"]);
    // 16.80 × 8 × 187, less 2,000.
    expect(await terms(3)).toEqual(["25132.80", "23132.80"]);
    // 15.35 × 8 × 187.
    expect(await office.job(4)).toMatchObject({ hourlyRate: "15.350", estimatedTotal: "22963.60" });
    // (900 + 2% of 950) × 187, less 14,025.
    expect(await terms(6)).toEqual(["171853.00", "157828.00"]);
    expect(notes).toEqual([
      "Jobs that keep their pay, as their code has no salary table: 1.",
      "The contracts that change go from $312,300.00 to $326,535.80 in all.",
      "000001 Sampleb, Pat b: 0200 Teacher. Its pay falls from $60,000.00 to $57,925.00.",
    ]);
    expect(await office.leftOut("recalculate-salaries", only(3, 4, 6))).toEqual([]);
  });

  test("part of a day is paid only when asked for", async () => {
    await office.set("employee", 1, { percentOfDay: 50 });
    expect(await office.leftOut("recalculate-salaries", only(1))).toEqual(
      saying("They work 50% of the day"),
    );
    await office.run("recalculate-salaries", { appliesPercentOfDay: true, ...only(1) });
    expect(await terms(1)).toEqual(["28962.50", "23962.50"]);
    expect((await office.job(1)).statePercent).toBe("50.00");

    await office.set("employee", 1, { percentOfDay: 5 });
    const form = { appliesPercentOfDay: true, ...only(1) };
    expect(await office.leftOut("recalculate-salaries", form)).toEqual(
      saying("$5,000.00 has already been paid on this contract"),
    );
    await office.set("employee", 1, { percentOfDay: 100 });
  });

  test("a job under 100% assigned gets the whole salary only when asked for", async () => {
    await office.set("job", 2, { percentAssigned: "90" });
    expect(await office.leftOut("recalculate-salaries", only(2))).toEqual(saying("90% assigned"));
    await office.run("recalculate-salaries", { paysSharedJobs: true, ...only(2) });
    expect(await terms(2)).toEqual(["71625.00", "66625.00"]);
    await office.set("job", 2, { percentAssigned: "100" });
  });

  test("a job that its table does not have is left out", async () => {
    await office.run("reset-jobs", { payGrade: "ZZ", ...only(1) });
    expect(await office.leftOut("recalculate-salaries", only(1))).toEqual(
      saying("Pay grade: The annual table of this frequency has no such row"),
    );
  });

  const figure = async (table, wanted, frequency = "6") =>
    (await office.table(table, { frequency }).row(wanted)).cells;

  test("a percent raises a grade, and those of its people who are chosen", async () => {
    const form = { table: "annual", payGrade: "TCH", percent: "2.5", rounding: "dollar" };
    await office.run("raise-salary-table", { ...form, ...only(2, 3) });
    // 57,925 × 1.025 = 59,373.125, and 71,625 × 1.025 = 73,415.625.
    const at = (payGrade, payStep, frequency?) =>
      figure("annual-salaries", { payGrade, payStep }, frequency).then(({ amount }) => amount);
    expect([await at("TCH", "05"), await at("PRN", "00"), await at("TCH", "00", "F")]).toEqual([
      "59,373.00",
      "88,000.00",
      "56,135.00",
    ]);
    expect([await terms(1), await terms(2), await terms(3)]).toEqual([
      ["60000.00", "55000.00"],
      ["73416.00", "68416.00"],
      ["24000.00", "22000.00"],
    ]);
  });

  test("an amount raises rates or ranges, of one unit", async () => {
    await office.run("raise-salary-table", { table: "rate", amount: "0.50", payGrade: "AUX" });
    expect((await office.job(4)).hourlyRate).toBe("15.850");
    const form = { table: "midpoint", amount: "10" };
    expect(await office.problems("raise-salary-table", form)).toEqual(saying("hourly and daily"));
    await office.run("raise-salary-table", { ...form, rates: "daily" });
    const { minimum, midpoint, maximum } = await figure("midpoint-ranges", { payGrade: "SUP" });
    expect([minimum, midpoint, maximum]).toEqual(["810.00", "960.00", "1,110.00"]);
  });

  test("a raise that no row can take is refused", async () => {
    const refusing = (form) => office.problems("raise-salary-table", { table: "rate", ...form });
    expect(await refusing({ percent: "3", payGrade: "ZZ" })).toEqual(saying("has no such rows"));
    expect(await refusing({ amount: "10000", payGrade: "SUB" })).toEqual(
      saying("Grade SUB, step 00"),
    );
  });
});
