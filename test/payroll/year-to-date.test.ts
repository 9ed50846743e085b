import { expect, test } from "vitest";
import { ownDatabase } from "@/test/support/database";
import { driver, dues, newDistrict, opening, teacher } from "@/test/support/district";

ownDatabase();

const covered = { fica: "socialSecurity" };

/** The wage base of 2026 is $184,500. */
const paidSoFar = (wages: string, differences = {}) =>
  opening(1, { standardPay: wages, socialSecurityWages: wages, medicareWages: wages }, differences);

test("an opening balance of 30,000 and pay of 5,000 make 35,000 for the year", async () => {
  const district = await newDistrict(teacher(1));
  await district.import("opening-balances", [
    ...opening(1, { standardPay: "30000.00" }),
    ...opening(1, { standardPay: "48000.00" }, { payDate: "2025-12-19" }),
  ]);
  const runId = await district.calculate();
  expect((await district.history()).yearToDate.gross).toBe("30000.00");
  expect((await district.paycheck(runId)).yearToDate.gross).toBe("35000.00");

  await district.pay();
  expect((await district.history()).yearToDate.gross).toBe("35000.00");
  expect((await district.history(1, 2025)).yearToDate.gross).toBe("48000.00");
  await district.expectInvariants();
});

test("a draft cannot post once another run has paid the same person", async () => {
  const district = await newDistrict(teacher(1, covered), driver(1, covered));
  await district.import("opening-balances", paidSoFar("183000.00", { frequency: "6" }));
  const runId = await district.calculate();
  expect((await district.paycheck(runId)).totals.socialSecurityWages).toBe("1500.00");

  await district.pay("2026-12-11", "4");
  const { run } = await district.payroll();
  expect(run.stale).toMatch(/year to date changed/);
  await expect(
    district.api.payroll.post({ runId, revision: run.revision, allowFailures: false }),
  ).rejects.toThrow(/stale and cannot post/);

  await district.pay();
  expect((await district.paycheck(runId)).totals.socialSecurityWages).toBe("500.00");
  expect((await district.history()).yearToDate.socialSecurityWages).toBe("184500.00");
  await district.expectInvariants();
});

test("the wage base reached in another district does not stop Social Security here", async () => {
  const [there, here] = [
    await newDistrict(teacher(1, covered)),
    await newDistrict(teacher(1, covered)),
  ];
  await there.import("opening-balances", paidSoFar("184500.00"));

  expect((await there.paycheck(await there.pay())).totals.socialSecurity).toBe("0.00");
  expect((await here.paycheck(await here.pay())).totals.socialSecurity).toBe("310.00");
  await there.expectInvariants();
  await here.expectInvariants();
});

test("limits count the pay of a frequency that the clerk has not been granted", async () => {
  const district = await newDistrict(teacher(1, covered), driver(1, covered));
  await district.import("deductions", [
    dues(1, { frequency: "6", code: "902", kind: "AN", amount: "400.00" }),
  ]);
  await district.import("opening-balances", [
    ...paidSoFar("183000.00", { frequency: "4" }),
    ...opening(1, { deduction: "24400.00" }, { frequency: "4", deductionCode: "902" }),
  ]);
  const clerk = await district.user(["payrollClerk"], ["6"]);
  const started = await clerk.api.payroll.calculate({ payDateId: await district.payDateId() });
  await district.finished(started);

  // $1,500 is left of the wage base, and $100 of the $24,500 that a 403(b) takes.
  const { id } = await district.paycheck(started.runId);
  const { totals, yearToDate } = await clerk.api.payroll.paycheck({ id });
  expect(totals).toMatchObject({ socialSecurity: "93.00", deferral403b: "100.00" });
  expect(yearToDate.gross).toBe("5000.00");
  await district.expectInvariants();
});

test("limits start again in January", async () => {
  const district = await newDistrict(teacher(1, covered));
  await district.import("opening-balances", paidSoFar("184500.00"));
  const runId = await district.pay("2027-01-25");

  const { totals, yearToDate } = await district.paycheck(runId);
  expect(totals.socialSecurity).toBe("310.00");
  expect(yearToDate.gross).toBe("5000.00");
  await district.expectInvariants();
});

test("two paychecks of one TRS month add up to the rates on the month's pay", async () => {
  const district = await newDistrict(
    teacher(1, {
      frequency: "5",
      contractTotal: "24001.44",
      annualPayments: 24,
      trsStatus: "eligible",
    }),
  );
  const paid = async (payDate: string) =>
    (await district.paycheck(await district.pay(payDate, "5"))).totals;

  // 8.25% of $1,000.06 is $82.50495, and of the month's $2,000.12 it is $165.0099.
  expect(await paid("2026-12-15")).toMatchObject({ trsWages: "1000.06", trsMember: "82.50" });
  expect(await paid("2026-12-31")).toMatchObject({ trsWages: "1000.06", trsMember: "82.51" });
  expect(await paid("2027-01-15")).toMatchObject({ trsWages: "1000.06", trsMember: "82.50" });
  await district.expectInvariants();
});

test("the TRS salary cap counts from September, by each balance's TRS month", async () => {
  const district = await newDistrict(teacher(1, { trsStatus: "eligible" }));
  const wages = (amount: string) => ({ standardPay: amount, trsWages: amount });
  await district.import("opening-balances", [
    ...opening(1, wages("90000.00"), { payDate: "2026-09-01", trsMonth: "2026-08" }),
    ...opening(1, wages("358000.00"), { payDate: "2026-08-31", trsMonth: "2026-09" }),
  ]);

  // The cap of 2026-27 is $360,000.
  const { totals } = await district.paycheck(await district.pay());
  expect(totals).toMatchObject({ trsWages: "2000.00", trsMember: "165.00" });
  await district.expectInvariants();
});

test("an opening balance in a mistyped year, which no year to date would count, is refused", async () => {
  const district = await newDistrict(teacher(1));
  const { problems } = await district.preview("opening-balances", [
    { employeeNumber: "000001", payDate: "2096-11-20", line: "standardPay", amount: "7000.00" },
  ]);
  expect(problems).toEqual([
    { row: 2, column: "Pay Date", message: expect.stringMatching(/Correct the year/) },
  ]);
});
