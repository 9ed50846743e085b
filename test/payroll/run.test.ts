import { expect, test, vi } from "vitest";
import { postRun } from "@/server/payroll/run/post-run";
import { awaitOutputs } from "@/server/payroll/run/run-to-completion";
import { FAULT_MESSAGE } from "@/server/platform/log";
import { holdLocks, ownDatabase } from "@/test/support/database";
import { dues, newDistrict, teacher } from "@/test/support/district";
import { expectFaults } from "@/test/support/faults";

const database = ownDatabase();

const contractOf = async (district, number = 1) => (await district.record(number)).jobs[0].contract;
const asReviewed = (runId: string) => ({ runId, revision: 1, allowFailures: false });
const teachers = (count: number) => Array.from({ length: count }, (_, at) => teacher(at + 1));

test("two people who start at once get one run, and a discarded run can start again", async () => {
  const district = await newDistrict(teacher(1));
  const clerks = [await district.user(["payrollClerk"]), await district.user(["payrollClerk"])];
  const payDateId = await district.payDateId();

  const [first, second] = await Promise.all(
    clerks.map(({ api }) => api.payroll.calculate({ payDateId })),
  );
  expect(second.runId).toBe(first.runId);
  await district.finished(first);
  await district.finished(second);
  expect((await district.payroll()).run).toMatchObject({ paychecks: 1, revision: 1 });

  await district.api.payroll.discard({ runId: first.runId });
  expect(await district.payroll()).toMatchObject({ status: "open", run: null });
  expect((await database.contentsOf(district)).PaycheckLine).toEqual([]);
  expect(await district.pay()).not.toBe(first.runId);
  expect((await district.history()).yearToDate.gross).toBe("5000.00");
  await district.expectInvariants();
});

test("post pressed twice, and delivered twice, posts once", async () => {
  const district = await newDistrict(teacher(1));
  const runId = await district.calculate();

  // The posting is held up, so that the second press finds it under way.
  const held = await holdLocks(database.ownerUrl, 'SELECT FROM "Contract" FOR UPDATE');
  const first = await district.api.payroll.post(asReviewed(runId));
  await held.someoneWaits();
  expect(await district.api.payroll.post(asReviewed(runId))).toEqual(first);
  await held.release();
  await district.finished(first);
  await awaitOutputs(district.caller, runId);
  const posted = await database.contentsOf(district);

  await postRun({ ...district.caller, subjectId: runId, progress: vi.fn() }, asReviewed(runId));
  for (const again of [
    () => district.api.payroll.post(asReviewed(runId)),
    () => district.api.payroll.discard({ runId }),
    () => district.calculate(),
  ]) {
    await expect(again()).rejects.toThrow(/already posted the 6 Monthly payroll of 12\/18\/2026/);
  }
  expect(await database.contentsOf(district)).toEqual(posted);
  expect(await contractOf(district)).toMatchObject({ balance: "55000.00", remainingPayments: 11 });
  await district.expectInvariants();
});

test("two deliveries of a posting at the same moment post once", async () => {
  const district = await newDistrict(teacher(1));
  const runId = await district.calculate();
  const task = { ...district.caller, subjectId: runId, progress: vi.fn() };

  await Promise.all([postRun(task, asReviewed(runId)), postRun(task, asReviewed(runId))]);
  await awaitOutputs(district.caller, runId);
  expect(await contractOf(district)).toMatchObject({ balance: "55000.00", remainingPayments: 11 });
  expect((await database.contentsOf(district)).BankFile).toHaveLength(1);
  await district.expectInvariants();
});

test("a posting that fails at the last employee posts nothing, and a retry posts once", async () => {
  const faults = expectFaults();
  const district = await newDistrict(...teachers(3));
  await district.import("deductions", [dues(3, { remainingPayments: 2 })]);
  const runId = await district.calculate();
  const { Task: _before, ...draft } = await database.contentsOf(district);

  // Deductions are counted down after every contract has been advanced.
  await database.asOwner(`
    ALTER TABLE "Deduction" ADD CONSTRAINT sabotage CHECK ("remainingPayments" <> 1) NOT VALID`);
  await expect(district.finished(district.api.payroll.post(asReviewed(runId)))).rejects.toThrow(
    FAULT_MESSAGE,
  );
  expect(String(faults.mock.calls)).toMatch(/sabotage/);
  const { Task: _after, ...afterFailure } = await database.contentsOf(district);
  expect(afterFailure).toEqual(draft);

  await database.asOwner('ALTER TABLE "Deduction" DROP CONSTRAINT sabotage');
  await district.finished(district.api.payroll.post(asReviewed(runId)));
  await awaitOutputs(district.caller, runId);
  for (const number of [1, 2, 3]) {
    expect(await contractOf(district, number)).toMatchObject({ balance: "55000.00" });
  }
  expect((await district.record(3)).deductions[0].remainingPayments).toBe(1);
  await district.expectInvariants();
});

test("one bad record in 100 gives 99 paychecks, and a failure with the person and the remedy", async () => {
  const district = await newDistrict(
    ...teachers(99),
    teacher(100, { lastName: "Unfunded", firstName: "Pat", accountCode: null }),
  );
  const runId = await district.calculate();

  expect((await district.payroll()).run).toMatchObject({ paychecks: 99, failures: 1 });
  expect((await district.api.payroll.problems({ runId, kind: "failure" })).items).toMatchObject([
    {
      employee: "000100 Unfunded, Pat",
      messages: [expect.stringMatching(/no account to charge. Give the job an account code/)],
    },
  ]);
  await expect(district.api.payroll.post(asReviewed(runId))).rejects.toThrow(
    /One employee has a failure/,
  );

  await district.finished(district.api.payroll.post({ ...asReviewed(runId), allowFailures: true }));
  expect((await district.payroll()).run.totals.gross).toBe("495000.00");
  expect(await contractOf(district, 100)).toMatchObject({ balance: "60000.00" });
  await district.expectInvariants();
});

test("a payroll with nobody in it cannot post", async () => {
  const district = await newDistrict();
  await expect(district.pay()).rejects.toThrow(/no paychecks to post/);
  await district.expectInvariants();
});

test("posting counts down the deductions that end, and calculating does not", async () => {
  const district = await newDistrict(teacher(1));
  await district.import("deductions", [
    dues(1, { code: "901", amount: "1.00", remainingPayments: 99 }),
    dues(1, { code: "902", amount: "20.00", remainingPayments: 1 }),
    dues(1, { code: "903", amount: "300.00", employerContribution: "5", remainingPayments: 3 }),
    dues(1, { code: "904", amount: "400.00", remainingPayments: 0 }),
  ]);
  const remaining = async () =>
    (await district.record()).deductions.map((deduction) => deduction.remainingPayments);
  const taken = async (payDate: string) =>
    (await district.paycheck(await district.pay(payDate))).totals.deductions;

  await district.calculate();
  expect(await remaining()).toEqual([99, 1, 3, 0]);
  expect(await taken("2026-12-18")).toBe("321.00");
  expect(await remaining()).toEqual([99, 0, 2, 0]);
  expect(await taken("2027-01-25")).toBe("301.00");
  await district.expectInvariants();
});

test("a contract's twelve payments add up to its total, and a thirteenth pays nothing", async () => {
  const district = await newDistrict(
    teacher(1, { frequency: "4", contractTotal: "50000.00" }),
    teacher(2, { frequency: "4", contractTotal: "50000.02" }),
  );
  const { payDates } = await district.api.payroll.payDates({ frequency: "4" });
  for (const { payDate } of payDates.slice(0, 12)) await district.pay(payDate, "4");

  // Eleven payments of $4,166.67 come to $45,833.37.
  for (const [number, last] of [
    [1, "4166.63"],
    [2, "4166.65"],
  ] as const) {
    const years = [await district.history(number, 2027), await district.history(number, 2026)];
    const paid = years.flatMap(({ entries }) => entries.map(({ totals }) => totals.gross));
    expect(paid).toEqual([last, ...Array(11).fill("4166.67")]);
    expect(await contractOf(district, number)).toMatchObject({
      balance: "0.00",
      remainingPayments: 0,
    });
  }
  await district.calculate(payDates[12].payDate, "4");
  expect((await district.payroll(payDates[12].payDate, "4")).run.paychecks).toBe(0);
  await district.expectInvariants();
});

test("a payoff date pays the balance, and leaves no payments", async () => {
  const district = await newDistrict(
    teacher(1, { contractBalance: "15000.00", remainingPayments: 3, payoffDate: "2026-12-18" }),
  );
  expect((await district.paycheck(await district.pay())).totals.gross).toBe("15000.00");
  expect(await contractOf(district)).toMatchObject({ balance: "0.00", remainingPayments: 0 });
  await district.expectInvariants();
});

test("a run warns of the provisional law that it used, and of no other", async () => {
  const district = await newDistrict(teacher(1));
  const warnings = async (payDate: string) => {
    await district.calculate(payDate);
    return (await district.payroll(payDate)).run.provisional.join("\n");
  };
  expect(await warnings("2026-12-18")).toBe("");
  expect(await warnings("2027-01-25")).toMatch(/withholding tables for 2027 are provisional/);

  await district.import("staff", [teacher(2, { trsStatus: "eligible" })]);
  expect(await warnings("2026-12-18")).toMatch(
    /TRS contribution rates for 2026-27 are provisional/,
  );
  await district.import("deductions", [dues(1)]);
  expect(await warnings("2026-12-18")).toMatch(/TRS contribution rates/);
  await district.expectInvariants();
});

test("a year with no tables is refused, and so is next year's frequency", async () => {
  const district = await newDistrict(teacher(1, { trsStatus: "eligible" }));
  const calculate = async (frequency: string, payDate: string) => {
    const period = { periodBegin: payDate, periodEnd: payDate, trsMonth: "" };
    await district.table("pay-dates", { frequency }).add({ payDate, ...period });
    return district.calculate(payDate, frequency);
  };

  await expect(calculate("6", "2035-01-25")).rejects.toThrow(
    "Pecan has no federal withholding tables for 2035. Check the pay date. If it is right, update Pecan, or start that year in Tables > Income tax brackets.",
  );
  await expect(calculate("F", "2026-12-18")).rejects.toThrow(/Next year's frequencies/);
  await expect(calculate("6", "2027-09-24")).rejects.toThrow(/Pecan has no TRS .* for 2027-28/);
  expect((await database.contentsOf(district)).PayRun).toEqual([]);
  await district.expectInvariants();
});

test("paying out of order, or for days that are already paid, is warned of", async () => {
  const district = await newDistrict(teacher(1));
  const warnings = async (payDate: string) =>
    (await district.payroll(payDate)).checks
      .filter(({ ready }) => !ready)
      .map(({ text }) => text)
      .join();
  expect(await warnings("2027-01-25")).toMatch(/12\/18\/2026 comes first/);

  await district.pay();
  await district.table("pay-dates", { frequency: "6" }).add({
    payDate: "12/28/26",
    periodBegin: "12/31/26",
    periodEnd: "12/31/26",
    trsMonth: "",
  });
  expect(await warnings("2026-12-28")).toMatch(
    /12\/18\/2026 has already paid for days of this period/,
  );
  expect(await warnings("2027-01-25")).not.toMatch(/already paid/);
});
