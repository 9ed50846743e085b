import { expect, test } from "vitest";
import { ownDatabase } from "@/test/support/database";
import { driver, dues, newDistrict, opening, teacher } from "@/test/support/district";

ownDatabase();

const view = async (district, basis: string, year?: number, { api } = district) =>
  api.payroll.yearsToDate({ id: await district.employeeId(1), basis, year });

const grossByMonth = ({ months }) => months.map(({ month, totals }) => `${month} ${totals.gross}`);

const beginSchoolYear = (district, date: string) =>
  district.in(({ db }) =>
    db.payrollOptions.updateMany({ data: { firstMonthlyPayDate: new Date(date) } }),
  );

test("each kind of year takes its own paychecks", async () => {
  const district = await newDistrict(teacher(1));
  expect(await view(district, "calendar")).toBeNull();
  await beginSchoolYear(district, "2026-08-25");
  await district.import("opening-balances", [
    ...opening(1, { standardPay: "100.00" }, { payDate: "2026-07-24" }),
    ...opening(1, { standardPay: "200.00" }, { payDate: "2026-08-25" }),
    ...opening(1, { standardPay: "400.00" }, { payDate: "2026-09-01", trsMonth: "2026-08" }),
  ]);
  await district.pay();
  await district.pay("2027-01-25");
  await district.calculate("2027-02-25");

  const grossByYear = async (basis: string) => {
    const { year, years, totals } = await view(district, basis);
    expect([year, years]).toEqual([2027, [2027, 2026]]);
    return [(await view(district, basis, 2026)).totals.gross, totals.gross];
  };
  expect(await grossByYear("calendar")).toEqual(["5700.00", "5000.00"]);
  expect(await grossByYear("school")).toEqual(["100.00", "10600.00"]);
  expect(await grossByYear("trs")).toEqual(["700.00", "10000.00"]);
  expect(grossByMonth(await view(district, "trs", 2026))).toEqual([
    "2026-07 100.00",
    "2026-08 600.00",
  ]);
  expect(grossByMonth(await view(district, "school"))).toEqual([
    "2026-08 200.00",
    "2026-09 400.00",
    "2026-12 5000.00",
    "2027-01 5000.00",
  ]);
  expect((await view(district, "calendar", 1999)).year).toBe(2027);
});

test("a posted payroll keeps the school year that it was calculated in", async () => {
  const district = await newDistrict(teacher(1));
  const runId = await district.pay();
  const run = await district.in(({ db }) => db.payRun.findFirstOrThrow({ where: { id: runId } }));
  expect(run.schoolYear).toBe(2027);

  await beginSchoolYear(district, "2026-12-21");
  expect((await view(district, "school")).years).toEqual([2027]);
});

test("lines are added up by kind and by code, and an undone balance cancels out", async () => {
  const district = await newDistrict(
    teacher(1, { fica: "medicare", trsStatus: "eligible", w4ExemptYear: 2026 }),
  );
  await district.import("deductions", [
    dues(1),
    dues(1, {
      code: "902",
      kind: "HI",
      amount: "100.00",
      cafeteria: true,
      employerContribution: "225.00",
    }),
  ]);
  await district.import("opening-balances", [
    ...opening(1, {
      standardPay: "3000.00",
      supplementalPay: "1000.00",
      withholdingWages: "3670.00",
      withholding: "300.00",
      medicareWages: "4000.00",
      medicare: "58.00",
      additionalMedicare: "1.00",
      trsWages: "4000.00",
      trsMember: "330.00",
    }),
    ...opening(1, { deduction: "15.00" }, { deductionCode: "901" }),
  ]);
  await district.undo(
    await district.import(
      "opening-balances",
      opening(1, { overtimePay: "77.00" }, { payDate: "2026-09-25" }),
    ),
  );
  await district.pay();

  // December: Medicare on 4,900, TRS on 5,000, and income tax wages of 4,900 less 412.50.
  expect(await view(district, "calendar")).toMatchObject({
    // 3,296.00 from the former system, and 4,363.95 in December.
    totals: { gross: "9000.00", trsWages: "9000.00", net: "7659.95" },
    earnings: [
      { label: "Standard pay", amount: "8000.00" },
      { label: "Supplemental pay", amount: "1000.00" },
    ],
    taxes: [
      { label: "Federal income tax", wages: "8157.50", employee: "300.00", employer: "0.00" },
      { label: "Medicare", wages: "8900.00", employee: "130.05", employer: "71.05" },
    ],
    deductions: [
      { code: "901", employee: "35.00", cafeteria: "0.00", employer: "0.00" },
      { code: "902", employee: "100.00", cafeteria: "100.00", employer: "225.00" },
    ],
    trs: [
      { label: "TRS retirement", employee: "742.50" },
      { label: "TRS-Care", employee: "32.50" },
      { label: "Employer TRS-Care", employer: "37.50" },
      { label: "TRS public education", employer: "100.00" },
    ],
  });
});

test("a user sees only the pay of their frequencies", async () => {
  const district = await newDistrict(teacher(1), driver(1));
  await district.pay("2026-12-11", "4");
  await district.pay();

  expect((await view(district, "calendar")).totals.gross).toBe("6000.00");
  const seen = await view(district, "calendar", 2026, await district.user(["auditor"], ["4"]));
  expect([seen.totals.gross, seen.earnings[0].amount]).toEqual(["1000.00", "1000.00"]);
});
