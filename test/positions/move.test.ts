import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { checkScreen } from "@/server/platform/tables/screen";
import { openJob } from "@/server/staff/jobs/job-screen";
import { ownDatabase } from "@/test/support/database";
import { newDistrict, teacher } from "@/test/support/district";
import { carryOut, expectFaithful, preview } from "@/test/support/planners";
import {
  FEDERAL,
  funded,
  heldBy,
  LOCAL,
  messagesOf,
  post,
  STIPENDS,
  supplement,
  withPositions,
} from "./office";

const database = ownDatabase();

const MOVE = "move-positions";
const DATES = { beginDate: "2026-08-10", endDate: "2027-05-28" };

// Each has job 0900 on $60,000 in 12 payments, of which December's $5,000 is paid.
let office: ReturnType<typeof withPositions>;
beforeAll(async () => {
  const staff = [1, 2, 3, 4, 5, 6].map((number) =>
    teacher(number, { ...DATES, campus: "001", daysEmployed: 200 }),
  );
  office = withPositions(await newDistrict(...staff));
  await office.pay();
});

const own = (number: string, employee: number, differences = {}) =>
  post(number, heldBy(employee, { jobCode: "0900", calendarCode: null, ...differences }));

async function put(position, shares?, differences?) {
  await office.import("positions", [position]);
  if (shares) await office.import("position-distributions", funded(position, shares, differences));
  return { position: `${position.number}/1${position.type === "supplement" ? "/S" : ""}` };
}

async function expectThePageAgrees(employee: number) {
  for (const { id: jobId, employeeId, frequency } of await office.theirs("Job", employee)) {
    await office.in(async (scope) => {
      const screen = await openJob(scope, { employeeId, frequency, jobId });
      for (const sheet of screen.sheets) for (const row of sheet.rows) sheet.touch(row);
      // The accounts' sums are reviewed only once something about them has changed.
      screen.distributions.removed.push({ ...screen.distributions.blank, id: jobId });
      await checkScreen(screen, {});
      expect(screen.sheets.flatMap(({ faults }) => faults)).toEqual([]);
    });
  }
}

test("a raise keeps what was paid, and the position's accounts replace the job's", async () => {
  const raised = own("RAISE", 1, { salary: "66000.00", remainingPayments: 12, stateStep: "07" });
  const { notes } = await carryOut(
    office,
    MOVE,
    await put(raised, { [LOCAL]: "40", [FEDERAL]: "60" }),
  );
  expect(await office.theirs("Contract", 1)).toMatchObject([
    { total: "66000.00", balance: "61000.00", paidBefore: "0.00", remainingPayments: 11 },
  ]);
  expect(notes).toEqual([expect.stringContaining("keeps its own count, 11")]);
  expect(await office.theirs("Job", 1)).toMatchObject([
    { stateStep: "07", daysEmployed: 200, payType: "exempt" },
  ]);
  const percents = (await office.theirs("Distribution", 1)).map(({ percent }) => percent);
  expect(percents.sort()).toEqual(["40.000000000", "60.000000000"]);
  await expectThePageAgrees(1);
  expect((await preview(office, MOVE, { movesAgain: true })).tables).toEqual([]);
});

test("supplements become duties: one at the daily rate, and one inside the contract", async () => {
  await put(own("MAIN", 2, { salary: "60000.00" }), { [LOCAL]: "100" });
  const attached = heldBy(2, { attachedNumber: "MAIN", attachedBillet: "00001" });
  const days = { ...attached, basedOnDailyRate: true, extraDays: "5.0" };
  await put(supplement("DAYS", "01", days), { [STIPENDS]: "100" }, { accountType: "S" });
  await put(
    supplement("INSIDE", "03", { ...attached, salary: "5000.00", supplementMaximum: "4000.00" }),
    { [STIPENDS]: "100" },
  );
  await put(supplement("LATER", "02", { ...attached, paidOnce: true, paidOnceDate: "2027-05-25" }));
  const { notes } = await carryOut(office, MOVE);
  expect(notes).toEqual([
    expect.stringContaining("pays its most, $4,000.00"),
    expect.stringContaining("LATER/00001/S Sample post is left out"),
  ]);

  // Five days at 60,000 / 200. The contract is 60,000 + 4,000, of which 4,000 is 6.25%.
  const duties = (await office.theirs("ExtraDuty", 2)).sort((a, b) => a.amount - b.amount);
  expect(duties).toMatchObject([
    { amount: "1500.00", remainingAmount: "1500.00", remainingPayments: 11 },
    { amount: "4000.00", remainingAmount: "0.00", remainingPayments: 0 },
  ]);
  expect(await office.theirs("Contract", 2)).toMatchObject([
    { total: "64000.00", balance: "59000.00" },
  ]);
  const shares = (await office.theirs("Distribution", 2)).map(
    ({ type, percent }) => `${type} ${Number(percent)}`,
  );
  expect(shares.sort()).toEqual(["G 6.25", "G 93.75", "S 100"]);
  await expectThePageAgrees(2);
  expect((await preview(office, MOVE, { movesAgain: true })).tables).toEqual([]);

  // January pays 1,500 / 11 = 136.36 of the duty, which a larger one does not pay again.
  await office.pay("2027-01-25");
  await carryOut(office, MOVE, await put(supplement("DAYS", "01", { ...days, extraDays: "6.0" })));
  expect(await office.theirs("ExtraDuty", 2)).toContainEqual(
    expect.objectContaining({
      amount: "1800.00",
      remainingAmount: "1663.64",
      remainingPayments: 10,
    }),
  );
  await office.expectInvariants();
});

test("a new contract with payments behind it is refused until the clerk says what became of them", async () => {
  const second = post(
    "SECOND",
    heldBy(3, { salary: "48000.00", remainingPayments: 9, primary: true }),
  );
  const form = await put(second, { [LOCAL]: "100" });
  expect(messagesOf(await preview(office, MOVE, form))).toEqual([
    expect.stringContaining("Only 9 of 12 payments remain"),
  ]);
  const outcomes = {
    whole: { annualPayments: 9, remainingPayments: 9, balance: "48000.00", paidBefore: "0.00" },
    paidElsewhere: {
      annualPayments: 12,
      remainingPayments: 9,
      balance: "36000.00",
      paidBefore: "12000.00",
    },
  };
  for (const [shortContract, contract] of Object.entries(outcomes)) {
    const moved = await carryOut(office, MOVE, { ...form, shortContract });
    expect(await office.theirs("Contract", 3)).toContainEqual(expect.objectContaining(contract));
    const jobs = await office.theirs("Job", 3);
    expect(jobs.filter(({ primary }) => primary)).toMatchObject([
      { daysEmployed: 187, payType: "exempt" },
    ]);
    await office.undo(moved);
  }
  await carryOut(office, MOVE, { ...form, shortContract: "whole" });
});

test("an hourly position gives a rate and no contract", async () => {
  const bus = {
    jobCode: "0600",
    calendarCode: "03",
    trsPosition: null,
    rate: "21.500",
    hoursPerDay: "5.000",
    shareOfDay: "0.25",
  };
  await carryOut(office, MOVE, await put(post("BUS", heldBy(4, bus)), { [LOCAL]: "100" }));
  expect((await office.theirs("Job", 4)).filter(({ primary }) => !primary)).toMatchObject([
    {
      payType: "hourly",
      hourlyRate: "21.500",
      trsPosition: "busDriver",
      daysEmployed: 180,
      percentAssigned: "25.00",
      overtimeEligible: true,
    },
  ]);
  expect(await office.theirs("Contract", 4)).toHaveLength(1);
});

const CLEARED = { ...DATES, salary: null, payoffDate: null, statutoryDays: null };

test.each([
  [{ salary: "9000.00" }, "$10,000.00 has already been paid on this contract"],
  [
    { beginDate: "2027-08-09", endDate: "2028-05-26" },
    "end the job's contract with $50,000.00 unpaid",
  ],
  [{ beginDate: "2025-08-11", endDate: "2026-05-29" }, "those of an earlier contract"],
  [{ endDate: "2027-02-26" }, "would be shorter"],
  [{ payoffDate: "2027-05-24" }, "Payoff date: This is not an open pay date"],
  [{ statutoryDays: 190, trsPosition: "support" }, 'Statutory minimum days: "190" is not one of'],
  [{ calendarCode: "ZZ" }, "has no calendar ZZ"],
  [{ jobCode: "0600", calendarCode: "03" }, "A job paid by the hour needs its rate"],
  [{ jobCode: "0200", calendarCode: "01", salary: "100.00" }, "needs an account to be charged to"],
  [{ jobCode: "0999" }, "has a pay type"],
])("what the job's page would refuse is refused: %j", async (differences, message) => {
  const refused = await preview(
    office,
    MOVE,
    await put(own("BAD", 5, { ...CLEARED, ...differences })),
  );
  expect(refused.problems).toMatchObject([
    { column: "000005 Samplef, Pat f", message: expect.stringContaining(message) },
  ]);
});

test("those who cannot be moved can be left out, and a stale preview is refused", async () => {
  await put(own("GOOD", 6, { salary: "61000.00" }));
  expect((await preview(office, MOVE)).problems).toHaveLength(1);
  expect((await preview(office, MOVE, { employees: ["6"] })).problems).toEqual([]);
  const planned = await preview(office, MOVE, { skipsRefused: true });
  expect(planned.notes).toContainEqual(
    expect.stringContaining("000005 Samplef, Pat f is left out"),
  );
  await put(own("GOOD", 6, { salary: "62000.00" }));
  await expect(office.apply(planned)).rejects.toThrow(
    /GOOD\/00001 Sample post has changed since the preview/,
  );
  expect(await office.theirs("Contract", 6)).toMatchObject([{ total: "60000.00" }]);
});

test("a move does what its preview showed, and is undone exactly", async () => {
  await put(post("NEW", heldBy(6, { salary: "12000.00", remainingPayments: 6 })), {
    [LOCAL]: "50",
    [FEDERAL]: "50",
  });
  await put(supplement("PART", "03", heldBy(6, { salary: "1000.00" })), { [STIPENDS]: "100" });
  const forms = fc.record({
    position: fc.constantFrom("", "GOOD/1", "NEW/1", "PART/1/S"),
    shortContract: fc.constantFrom("whole", "paidElsewhere"),
    movesAgain: fc.boolean(),
    skipsRefused: fc.constant(true),
  });
  await expectFaithful(office, database, MOVE, forms, 4);
});
