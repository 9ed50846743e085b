import { expect, test } from "vitest";
import { monthOf } from "@/engine/calendar-date";
import { addRows } from "@/server/demo/add-rows";
import { FIRST_OPEN_DAY, payCalendar } from "@/server/demo/pay-calendar";
import { calculateAndWait, postAndWait } from "@/server/payroll/run/run-to-completion";
import { readReport } from "@/test/support/agreement";
import { settled } from "@/test/support/closing";
import { ownDatabase } from "@/test/support/database";
import { dues, newDistrict, teacher } from "@/test/support/district";
import { carryOut } from "@/test/support/planners";
import { adding } from "@/test/support/sheets";
import { startEachTestOn } from "@/test/support/today";
import { jobsOf, MEMBER, PAID_OFF, tab } from "./years";

ownDatabase();
startEachTestOn("2026-06-15");

const LAST_YEAR = { ...PAID_OFF, ...MEMBER, beginDate: "2025-08-11", endDate: "2026-05-29" };
const [LOCAL, GRANT] = ["19911611900001611000", "21111611900041624000"];

const STAFF = [
  teacher(1, { ...LAST_YEAR, accountCode: LOCAL, accountPercent: "66.667" }),
  teacher(1, { ...LAST_YEAR, accountCode: GRANT, accountPercent: "33.333" }),
  teacher(2, { ...LAST_YEAR, accountCode: LOCAL, primary: true, fica: "socialSecurity" }),
  teacher(2, {
    ...{
      ...LAST_YEAR,
      fica: "socialSecurity",
      jobCode: "0902",
      primary: false,
      trsPosition: "busDriver",
      stateStep: null,
    },
    ...{ contractTotal: "4999.99", annualPayments: 10, accountCode: "19934612900999699000" },
  }),
  // A new member, until November.
  teacher(3, { ...LAST_YEAR, trsBeginDate: "2026-08-10", accountCode: "19931611900042699000" }),
];

test("what the new year pays is what was budgeted, within a cent a paycheck in each account", async () => {
  const district = await newDistrict();
  await district.in(async (scope) => {
    await scope.db.payrollOptions.updateMany({
      data: { schoolYear: 2026, accrues: false, teaAmount: 75 },
    });
    const autumn = payCalendar().filter(
      ({ payDate, frequency }) => frequency === "6" && payDate < FIRST_OPEN_DAY,
    );
    await addRows(
      scope,
      "PayDate",
      autumn.map((one) => ({ ...one, trsMonth: monthOf(one.payDate) })),
    );
  });
  await district.import("staff", STAFF);
  const cover = {
    code: "902",
    kind: "AC",
    amount: "180.00",
    employerContribution: "300.00",
    cafeteria: true,
  };
  await district.import("deductions", [
    dues(1, cover),
    dues(2, cover),
    dues(3, { code: "903", kind: "LI", employerContribution: "4.35", remainingPayments: 9 }),
  ]);
  await (await tab(district, "pay", 1)).save({
    "pay-info": { healthInsurance: "Y" },
    "extra-duties": adding(
      ...["01", "10", "11"].map((extraDutyCodeId) => ({
        extraDutyCodeId,
        remainingAmount: "0",
        remainingPayments: "0",
      })),
    ),
  });
  await district.in(async ({ db }) => {
    const { id: workersCompCodeId } = await db.workersCompCode.findFirstOrThrow({
      where: { code: "A" },
    });
    await db.jobCode.updateMany({ where: { code: "0900" }, data: { salaryTable: "annual" } });
    await db.job.updateMany({
      data: { workersCompCodeId, workersCompPayments: 10, workersCompRemaining: 0 },
    });
    await db.job.updateMany({
      where: { primary: true },
      data: { payGrade: "TCH", payStep: "05", percentAssigned: 100 },
    });
  });

  const next = { frequency: "F" };
  await carryOut(district, "copy-tables");
  await carryOut(district, "copy-staff", { fiscalYear: "7" });
  await carryOut(district, "increment-steps", { ...next, payStep: true, stateStep: true });
  await carryOut(district, "raise-salary-table", { ...next, table: "annual", percent: "3.1" });
  // Step 06 is 58,610 this year.
  expect((await jobsOf(district, 1, "F"))["0900"].contracts[0].total.toFixed(2)).toBe("60426.91");
  await carryOut(district, "extract-budget");
  await carryOut(district, "interface-budget", { level: "Approved" });
  await carryOut(district, "copy-tables-back");
  expect((await carryOut(district, "copy-staff-back")).notes).toEqual([]);
  await district.changeOptions({ schoolYear: "2027" });

  for (const { payDate } of payCalendar().filter(({ frequency }) => frequency === "6")) {
    await postAndWait(
      district.caller,
      await calculateAndWait(district.caller, await district.payDateId(payDate)),
      false,
    );
  }
  await settled(district);
  const paid = await district.in(
    ({ db }) => db.$queryRaw`
    SELECT account, sum(amount)::text AS amount, count(DISTINCT "paycheckId")::integer AS paychecks
    FROM "PaycheckCharge" GROUP BY 1 ORDER BY 1`,
  );
  // No paycheck charges on-behalf, which is a journal entry of each TRS month.
  const budgeted = (await readReport(district, "budget", { schoolYear: "2027" })).rows.filter(
    (row) => !row.Account.includes("-6144-"),
  );
  expect(budgeted.map((row) => row.Account.replaceAll("-", ""))).toEqual(
    paid.map(({ account }) => account),
  );
  expect(new Set(paid.map(({ account }) => account.slice(5, 9)))).toEqual(
    new Set(["6118", "6119", "6129", "6139", "6141", "6142", "6143", "6146"]),
  );
  for (const [at, { account, amount, paychecks }] of paid.entries()) {
    expect(
      Math.abs(Math.round((budgeted[at].Approved - amount) * 100)),
      account,
    ).toBeLessThanOrEqual(paychecks);
  }
  const contracts = await district.in(({ db }) =>
    db.contract.findMany({ where: { frequency: "6" } }),
  );
  expect(contracts.map(({ balance }) => balance.toFixed(2))).toEqual(Array(8).fill("0.00"));
  await district.expectInvariants();
}, 240_000);
