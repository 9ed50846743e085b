import { beforeAll, describe, expect, test } from "vitest";
import { ownDatabase } from "@/test/support/database";
import { faultsOf } from "@/test/support/sheets";
import { CODES, CY_FAIR, newOffice, type Office, type Person, REQUIRED } from "./office";

ownDatabase();

// The published figures are those of engine/staff/salary.test.ts, which has their sources.

let office: Office;
let someone: Person;
beforeAll(async () => {
  office = await newOffice();
  someone = await office.person();
});

const TEACHER = {
  jobCodeId: CODES.annual,
  payType: "1",
  calendarId: "CF",
  beginDate: "",
  endDate: "",
  payGrade: "CF",
  payStep: "05",
  trsPosition: "02",
  stateStep: "05",
};
const onRate = (payType, payGrade, daysEmployed) => {
  return { jobCodeId: CODES.rate, payType, payGrade, payStep: "01", daysEmployed };
};
const inRange = (payType, payGrade, daysEmployed = "187") => {
  return { jobCodeId: CODES.midpoint, payType, payGrade, daysEmployed };
};
const calculate = (job, contract = {}, wanted = {}) =>
  someone.offered.calculate({ job, contract }, wanted);

describe("the annual table", () => {
  test.each(Object.entries(CY_FAIR))("a year at step %s is %s", async (payStep, total) => {
    for (const payType of ["1", "2"]) {
      expect((await calculate({ ...TEACHER, payType, payStep })).contract).toEqual({ total });
    }
  });

  test("a late hire is paid for the calendar's days from their first", async () => {
    // January 17, February 21, March 15, April 22, May 22 and June 1 make 98 days.
    const late = await office.person({ hireDate: "2024-01-08" });
    expect((await late.offered.calculate({ job: TEACHER })).how).toEqual([
      "The table gives $69,745.00 for 187 days, at $372.968 a day.",
      "98 days: $36,550.86.",
      "The state minimum is $20,559.04, at step 05.",
    ]);
    const job = await late.addJob(TEACHER);
    expect(await job.job()).toMatchObject({
      beginDate: "01/08/2024",
      daysEmployed: "98",
      concept: "Annual",
      baseAnnual: "69,745.00",
      foundationRate: "209.786",
    });
    expect(await job.contract()).toMatchObject({ total: "36,550.86", balance: "36,550.86" });
  });

  test("a step with salaries for several lengths of year goes by the days, or asks", async () => {
    const step = { payGrade: "TW", payStep: "01" };
    await office
      .table("annual-salaries", { frequency: "6" })
      .add(
        { ...step, maximumDays: "226", amount: "90400" },
        { ...step, maximumDays: "98", amount: "29400" },
      );
    const total = async (cells) =>
      (await calculate({ ...TEACHER, ...step, ...cells })).contract.total;
    expect(await total({ daysEmployed: "226" })).toBe("90,400.00");
    await expect(total({ daysEmployed: "100" })).rejects.toThrow("salaries for 98 and 226 days");
    expect(await total({ daysEmployed: "100", maximumDays: "226" })).toBe("40,000.00");
  });

  test("a type G duty is added to the primary job's total, and to no other", async () => {
    const person = await office.person();
    await person.addDuties("DG");
    expect((await person.imported.calculate({ job: TEACHER })).contract.total).toBe("72,745.00");
    expect((await person.offered.calculate({ job: TEACHER })).contract.total).toBe("69,745.00");
  });
});

describe("the table of hourly and daily rates", () => {
  const hourly = { hoursPerDay: "7.50", hourlyRate: "15.00" };

  test.each([
    ["1", "HR", "210", { hoursPerDay: "7.50" }, { total: "23,625.00" }],
    ["2", "HR", "210", hourly, { total: "23,625.00" }],
    ["3", "HR", "210", { ...hourly, estimatedTotal: "23,625.00" }, {}],
    ["4", "HR", "", hourly, {}],
    ["1", "DY", "187", {}, { total: "18,700.00" }],
    ["2", "DY", "187", {}, { total: "18,700.00" }],
    ["4", "DY", "", { hourlyRate: "", dailyRate: "100.00" }, {}],
  ])("pay type %s in grade %s", async (payType, grade, days, job, contract) => {
    const found = await calculate(onRate(payType, grade, days));
    expect([found.job, found.contract]).toEqual([job, contract]);
  });

  test("Red Oak's secretary is saved with her payment", async () => {
    const job = await (await office.person()).addJob(onRate("2", "HR", "210"), {
      annualPayments: "24",
    });
    expect(await job.contract()).toMatchObject({
      total: "23,625.00",
      payRate: "984.38",
      remainingPayments: "24",
      lastPayment: "984.26",
    });
    expect(await job.job()).toMatchObject({ dailyRate: "112.50", overtimeRate: "22.50" });
  });

  test("a job's own hours are used, and said to differ", async () => {
    const found = await calculate({ ...onRate("2", "HR", "210"), hoursPerDay: "4" });
    expect(found.contract.total).toBe("12,600.00");
    expect(found.how[0]).toContain("4 hours a day (the job's, not its 7.5)");
  });

  test("a substitute who moves to a daily grade loses the hourly rate", async () => {
    const job = await (await office.person()).addJob(onRate("4", "HR", ""));
    await job.recalculate({ payGrade: "DY" });
    expect(await job.job()).toMatchObject({ hourlyRate: "", dailyRate: "100.00" });
  });

  test("an hourly job cannot be paid from a row with no hours", async () => {
    for (const job of [onRate("3", "DY", "187"), { ...TEACHER, payType: "3" }]) {
      await expect(calculate(job)).rejects.toThrow("no hourly rate");
    }
  });
});

describe("the midpoint table", () => {
  test("the base annual is at the midpoint", async () => {
    const { job } = await someone.offered.preview({ job: inRange("2", "M3", "175") });
    expect(job[0].cells).toMatchObject({ concept: "Midpoint", baseAnnual: "45,937.50" });
  });

  test("someone with no pay yet starts at the minimum, whatever the raise", async () => {
    const wanted = { raise: "5%" };
    expect((await calculate(inRange("1", "MD"), {}, wanted)).contract.total).toBe("14,025.00");
    expect((await calculate(inRange("3", "M1"), {}, wanted)).job.hourlyRate).toBe("7.25");
    expect((await calculate(inRange("4", "MD"), {}, wanted)).job.dailyRate).toBe("75.00");
  });

  test.each([
    ["3", "M1", "7.75", "7.83", undefined],
    ["4", "M1", "7.75", "7.83", undefined],
    ["3", "M1", "8.95", "9.00", undefined],
    // 29.81 x 7.5 x 187
    ["2", "M2", "29.50", "29.81", "41,808.53"],
  ])(
    "pay type %s in %s goes from %s to %s with 1%%",
    async (type, grade, hourlyRate, to, total) => {
      const found = await calculate({ ...inRange(type, grade), hourlyRate }, {}, { raise: "1%" });
      expect([found.job.hourlyRate, found.contract.total]).toEqual([to, total]);
    },
  );

  test.each([
    ["14025", "", "14,025.00", "1,168.75"],
    ["14025", "2.5%", "14,399.00", "1,199.92"],
    ["17765", "", "16,830.00", "1,402.50"],
    // No rate to a tenth of a cent gives this total.
    ["15000", "", "15,000.00", "1,250.00"],
  ])("in a daily range, %s with a raise of '%s' is %s", async (was, raise, total, payRate) => {
    const job = await (await office.person()).addJob(inRange("1", "MD"), { total: was });
    await job.recalculate({}, { raise });
    expect(await job.contract()).toMatchObject({ total, payRate });
  });

  test("fewer days lower the total, and do not raise the rate", async () => {
    const job = await (await office.person()).addJob(inRange("1", "MD"), { total: "14399" });
    await job.recalculate({ daysEmployed: "170" });
    expect((await job.contract()).total).toBe("13,090.00");
  });
});

describe("percent of day, and the state minimum", () => {
  let half: Person;
  beforeAll(async () => {
    half = await office.person();
    await half.setPercentOfDay(50);
  });
  const applied = { applyPercentOfDay: true };

  test("it halves the salary and the minimum only when it is asked for", async () => {
    const found = await half.offered.calculate({ job: TEACHER }, applied);
    expect(found).toMatchObject({ job: { statePercent: "50%" }, contract: { total: "34,872.50" } });
    expect(found.how.at(-1)).toBe("The state minimum is $19,615.00, at step 05 and 50%.");
    expect(await half.offered.calculate({ job: { ...TEACHER, ...found.job } })).toMatchObject({
      job: { statePercent: "" },
      contract: { total: "69,745.00" },
    });
  });

  test("calculating again in a range does not halve the salary again", async () => {
    const job = await half.addJob(inRange("1", "MD"), { total: "7012.50" });
    await job.recalculate({}, applied);
    expect((await job.contract()).total).toBe("7,012.50");
    await job.recalculate({}, { ...applied, raise: "2.5%" });
    expect((await job.contract()).total).toBe("7,199.50");
  });

  test("the state minimum alone leaves the pay, and replaces a typed minimum", async () => {
    const job = { ...TEACHER, stateMinimumSalary: "1000", statePercent: "80%", payGrade: "" };
    expect(await calculate(job, {}, { stateMinimumOnly: true })).toEqual({
      job: { stateMinimumSalary: "", statePercent: "80%" },
      contract: {},
      how: ["The state minimum is $31,384.00, at step 05 and 80%."],
    });
  });

  test("a typed minimum stays where there is no step to replace it", async () => {
    const found = await calculate({ ...TEACHER, stateStep: "", stateMinimumSalary: "40000" });
    expect(found.job).toEqual({});
  });

  test("a salary below the minimum is pointed out", async () => {
    const found = await calculate({ ...TEACHER, ...onRate("1", "DY", "187") });
    expect(found.how.at(-1)).toBe("This salary is below it.");
  });
});

describe("pay that is left blank", () => {
  const refusal = (job) => faultsOf(someone.addJob(job));

  test("is not guessed for a part-time job", async () => {
    const half = await office.person();
    await half.setPercentOfDay(50);
    const total = expect.stringContaining("not full time, and the table gives $69,745.00");
    expect(await faultsOf(half.addJob(TEACHER))).toEqual({ total });
    expect(await refusal({ ...TEACHER, percentAssigned: "50" })).toEqual({ total });
  });

  test("is not figured on days that count the holidays", async () => {
    const job = { ...TEACHER, ...REQUIRED, calendarId: "" };
    expect((await refusal(job)).daysEmployed).toContain("210 days are every weekday");
    expect((await calculate(job)).how[1]).toContain("210 days (every weekday, holidays too)");
  });

  test("replaces nothing that was typed", async () => {
    const faults = await refusal({ ...onRate("2", "HR", "210"), hourlyRate: "16" });
    expect(faults.hourlyRate).toContain("The table gives $15.00 an hour");
    const person = await office.person();
    const job = await person.addJob({ ...onRate("3", "HR", "210"), estimatedTotal: "9000" });
    expect(await job.job()).toMatchObject({ hourlyRate: "15.00", estimatedTotal: "9,000.00" });
  });

  test("says which row the table lacks", async () => {
    expect((await refusal({ ...TEACHER, payStep: "41" })).payGrade).toContain("no such row");
  });
});

test.each([
  [{ jobCodeId: "" }, "goes by the job code"],
  [{ jobCodeId: CODES.none }, "has no salary table"],
  [{ payType: "" }, "goes by the pay type"],
  [{ percentAssigned: "" }, "percent assigned is missing"],
  [{ payGrade: "" }, "needs a pay grade"],
  [{ payStep: "" }, "needs a pay step"],
  [{ schedule: "B" }, "no such row"],
  [{ daysEmployed: "0" }, "for the days employed"],
  [{ daysEmployed: "98 days" }, "Days employed: "],
])("Calculate refuses %j", async (cells, message) => {
  await expect(calculate({ ...TEACHER, ...cells })).rejects.toThrow(message);
});
