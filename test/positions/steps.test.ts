import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { POSITION_PLANNERS } from "@/server/positions/planners";
import { member, newSchool, problemsOf } from "@/test/portal/school";
import { ownDatabase } from "@/test/support/database";
import { driver, teacher } from "@/test/support/district";
import { carryOut, expectFaithful, preview } from "@/test/support/planners";
import { faultsOf, tabOf } from "@/test/support/sheets";
import {
  FEDERAL,
  funded,
  heldBy,
  LOCAL,
  messagesOf,
  post,
  supplement,
  withPositions,
} from "./office";

const database = ownDatabase();

const [FORWARD, BACK] = ["copy-positions-to-next-year", "copy-positions-to-this-year"];
const DATES = { beginDate: "2026-08-10", endDate: "2027-05-28" };
const UNDER_BOSS = { supervisorNumber: "BOSS", supervisorBillet: "00001", primary: true };

let office: ReturnType<typeof withPositions>;
beforeAll(async () => {
  const terms = { ...DATES, trsPosition: "support" };
  office = withPositions(
    await newSchool(member(1, terms), member(2, terms), member(3, terms), member(4, terms, driver)),
  );
  const positions = [
    post(
      "BOSS",
      heldBy(1, {
        ...DATES,
        primary: true,
        salary: "90000.00",
        calendarCode: null,
        schoolYear: 2027,
        payoffDate: "2027-08-25",
      }),
    ),
    post("OPEN", { ...UNDER_BOSS, primary: null, budgetPayGrade: "TCH", budgetPayStep: "03" }),
    post("BUS", heldBy(4, { ...UNDER_BOSS, frequency: "4" })),
    supplement(
      "PHONE",
      "10",
      heldBy(1, { attachedNumber: "BOSS", attachedBillet: "00001", salary: "600.00" }),
    ),
    post("SHUT", { inactiveOn: "2026-09-01" }),
  ];
  await office.import("positions", positions);
  await office.import("position-distributions", [
    ...funded(positions[0], { [LOCAL]: "100" }),
    ...funded(positions[1], { [LOCAL]: "75", [FEDERAL]: "25" }),
  ]);
});

async function amountsOf(number: string, frequency?: string) {
  const { id } = await office.position(number, frequency);
  const rows = (await office.rows("PositionDistribution")).filter(
    ({ positionId }) => positionId === id,
  );
  return rows.sort((a, b) => a.sequence - b.sequence).map(({ amount }) => amount);
}

test("filling takes the calendar's dates and the budgeted step, and can take over as primary", async () => {
  const filled = await carryOut(office, "fill-position", {
    position: "open/1",
    employeeId: "1",
    salary: "50,000",
    primary: true,
  });
  const calendar = (await office.rows("WorkCalendar")).find(
    ({ code, frequency }) => code === "01" && frequency === "6",
  );
  expect(await office.position("OPEN")).toMatchObject({
    ...{
      employeeId: await office.employeeId(1),
      primary: true,
      salary: "50000.00",
      occupantPayStep: "03",
    },
    ...{ beginDate: calendar.beginDate, endDate: calendar.endDate },
  });
  expect(await amountsOf("OPEN")).toEqual(["37500.00", "12500.00"]);
  expect((await office.position("BOSS")).primary).toBe(false);
  expect(
    await problemsOf(preview(office, "fill-position", { position: "OPEN/1", employeeId: "2" })),
  ).toEqual({
    position: expect.stringContaining("No vacant position"),
  });
  await office.undo(filled);
});

test("one vacancy cannot be filled twice from two previews, or with dates out of order", async () => {
  const filling = (employeeId, more = {}) =>
    preview(office, "fill-position", { position: "OPEN/1", employeeId, ...more });
  expect(messagesOf(await filling("2", { endDate: "01/01/2020" }))).toEqual([
    expect.stringContaining("Ends: This is before"),
  ]);
  const [first, second] = [await filling("2"), await filling("3")];
  await office.apply(first);
  await expect(office.apply(second)).rejects.toThrow(/has changed since the preview/);
  await office.undo(first);
});

test("vacating takes the supplements too, and leaves the job alone", async () => {
  const jobs = await office.rows("Job");
  const vacated = await carryOut(office, "vacate-position", {
    position: "BOSS/1",
    vacancyReason: "r",
  });
  expect(await office.position("BOSS")).toMatchObject({
    employeeId: null,
    salary: null,
    primary: null,
    vacancyReason: "R",
  });
  expect(await amountsOf("BOSS")).toEqual(["54000.00"]);
  expect(await office.position("PHONE")).toMatchObject({
    employeeId: null,
    budgetAmount: "600.00",
  });
  expect(await office.rows("Job")).toEqual(jobs);
  await office.undo(vacated);
});

test("supervisors come from primary positions, across frequencies, once the option says so", async () => {
  await office.supervise([4, 2]);
  const [boss, listed, bus] = [
    await office.person(1, ["supervisor"]),
    await office.person(2, ["supervisor"]),
    await office.person(4),
  ];
  await bus.portal.requestTravel({
    destination: "Waco",
    purpose: "Meet",
    beginDate: "2026-09-01",
    meals: "9",
  });
  const waiting = async () => [(await boss.waiting()).length, (await listed.waiting()).length];
  expect(await waiting()).toEqual([0, 1]);
  await office.setPortal({ supervisorsFromPositions: "Y" });
  expect(await waiting()).toEqual([1, 0]);
  const vacated = await carryOut(office, "vacate-position", { position: "BOSS/1" });
  expect(await waiting()).toEqual([0, 0]);
  const filled = await carryOut(office, "fill-position", { position: "BOSS/1", employeeId: "2" });
  expect(await waiting()).toEqual([0, 1]);
  for (const one of [filled, vacated]) await office.undo(one);
});

test("positions go to next year with new dates and accounts, and come back", async () => {
  const forward = await carryOut(office, FORWARD, { fiscalYear: "8" });
  expect(forward.notes).toEqual([expect.stringContaining("Not copied: 1 of")]);
  expect(await office.position("BOSS", "F")).toMatchObject({
    ...{ schoolYear: 2028, beginDate: "2027-08-09", endDate: "2028-05-26", payoffDate: null },
    ...{ salary: "90000.00", employeeId: await office.employeeId(1) },
  });
  expect(await office.exported("position-distributions", "F")).toContain(
    "N,OPEN,00001,P,2,F,,G,80,211,11,6119,00,001,8,24,0,00,,25.00000",
  );
  expect((await preview(office, FORWARD, { fiscalYear: "8", replaces: true })).tables).toEqual([]);
  const next = await preview(office, "move-positions", { frequency: "F" });
  expect(messagesOf(next)).toEqual([expect.stringContaining("no pay record in F Monthly")]);

  const back = await carryOut(office, BACK, { removesOthers: true });
  expect(await office.position("BOSS")).toMatchObject({
    schoolYear: 2028,
    beginDate: "2027-08-09",
  });
  expect(await office.position("SHUT")).toBeUndefined();
  expect(await office.exported("position-distributions")).toContain(
    "C,BOSS,00001,P,1,6,,G,80,199,11,6119,00,001,8,",
  );
  await office.undo(back);
});

test("someone without next year's frequency can plan nothing there, nor apply another's plan", async () => {
  const clerk = await office.user(["payrollClerk"], ["6"]);
  for (const { name } of POSITION_PLANNERS)
    await expect(preview(office, name, { frequency: "F" }, clerk), name).rejects.toMatchObject({
      code: "FORBIDDEN",
    });
  for (const name of [FORWARD, BACK])
    await expect(preview(office, name, {}, clerk), name).rejects.toMatchObject({
      code: "FORBIDDEN",
    });
  const { id } = await preview(office, BACK);
  await expect(clerk.api.tools.applyChangeSet({ id })).rejects.toMatchObject({ code: "NOT_FOUND" });
});

const frequency = fc.constantFrom("6", "F");
const copying = fc.record({
  fiscalYear: fc.constantFrom("", "9"),
  keepsOccupants: fc.boolean(),
  replaces: fc.constant(true),
  removesOthers: fc.boolean(),
});

test.each([
  [
    "fill-position",
    fc.record({
      frequency,
      position: fc.constant("OPEN/1"),
      employeeId: fc.constantFrom("1", "2"),
      primary: fc.boolean(),
      salary: fc.integer({ min: 1, max: 99_999 }).map(String),
    }),
  ],
  [
    "vacate-position",
    fc.record({
      frequency,
      position: fc.constantFrom("BOSS/1", "PHONE/1/S"),
      withSupplements: fc.boolean(),
    }),
  ],
  ["delete-position", fc.record({ frequency, position: fc.constant("OPEN/1") })],
  [FORWARD, copying],
  [BACK, copying],
])("%s does what its preview showed, and is undone exactly", (planner, forms) =>
  expectFaithful(office, database, planner, forms),
);

async function jobTab(employee: number, isNew = false) {
  const [{ id, employeeId }] = await office.theirs("Job", employee);
  return tabOf(office.caller, {
    tab: "jobs",
    employeeId,
    frequency: "6",
    jobId: isNew ? undefined : id,
  });
}

const HOURLY = { jobCodeId: "0200", payType: "3", hourlyRate: "20", ...DATES };

test("where a job needs a position, any other new one is a substitute's", async () => {
  await office.changeOptions({ requiresPosition: "Y" });
  const tab = await jobTab(3, true);
  expect((await tab.row("job")).cells.payType).toBe("4 Substitute");
  expect(await faultsOf(tab.save({ job: HOURLY }))).toEqual({
    payType: expect.stringContaining("in no position with this job code"),
  });
  expect(messagesOf(await office.preview("staff", [teacher(9)]))).toEqual([
    expect.stringContaining("in no position"),
  ]);
  await (await jobTab(3)).save({ job: { yearsInJob: "4" } });
  await carryOut(office, "fill-position", { position: "OPEN/1", employeeId: "3" });
  await tab.save({ job: HOURLY });
  expect(await office.theirs("Job", 3)).toHaveLength(2);
});

test("where pay comes from positions, a job waits as a substitute's until its position is moved", async () => {
  await office.changeOptions({ requiresPosition: "N", usesPositions: "Y" });
  expect((await office.table("hr-options").row()).cells).toMatchObject({
    computesPayRate: "N",
    computesDailyRate: "N",
  });
  const tab = await jobTab(1, true);
  expect(await faultsOf(tab.save({ job: HOURLY }))).toEqual({
    payType: expect.stringContaining("Pay types come from positions"),
  });
  const { payType: _, ...waiting } = HOURLY;
  const { jobId } = await tab.save({ job: waiting });
  const place = { tab: "jobs", employeeId: await office.employeeId(1), frequency: "6", jobId };
  const calculation = { stateMinimumOnly: false, applyPercentOfDay: false, raise: "" };
  await expect(
    office.api.staff.calculateSalary({ ...place, edits: {}, calculation }),
  ).rejects.toThrow("Salaries come from positions");

  await office.import("positions", [
    post("BOSS", heldBy(1, { ...DATES, salary: "90000.00", rate: "450.000", primary: true })),
  ]);
  await carryOut(office, "move-positions", { position: "BOSS/1" });
  expect((await office.theirs("Job", 1)).find(({ id }) => id === jobId)).toMatchObject({
    ...{ payType: "exempt", primary: true, hourlyRate: null, dailyRate: "450.000" },
  });
});
