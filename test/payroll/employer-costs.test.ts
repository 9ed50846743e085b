import { expect, test } from "vitest";
import { amountsOf } from "@/test/staff/records";
import { ownDatabase } from "@/test/support/database";
import { driver, dues, newDistrict, opening, teacher } from "@/test/support/district";

ownDatabase();

const journalByObject = async (district, runId: string) =>
  Object.fromEntries(
    (await district.api.payroll.journal({ runId }))
      .flatMap((fund) => fund.lines)
      .map(({ account, amount }) => [account.slice(7, 14), amount]),
  );

const yearOf = async (district, year: number) =>
  district.api.payroll.yearsToDate({ id: await district.employeeId(1), basis: "calendar", year });

test("workers' compensation is charged by code, counts down on posting, and stops", async () => {
  const district = await newDistrict(teacher(1));
  const codes = district.table("workers-comp");
  await codes.add(
    { code: "Y", description: "Coaches", percent: "2%" },
    { code: "Z", description: "Teachers", percent: "0.4%" },
  );
  const owner = { employeeId: await district.employeeId(1), frequency: "6" };
  await district.in(async ({ db }) => {
    const idOf = async (code) =>
      (await db.workersCompCode.findFirstOrThrow({ where: { code } })).id;
    await db.job.updateMany({
      data: {
        workersCompCodeId: await idOf("Z"),
        workersCompPayments: 10,
        workersCompRemaining: 1,
      },
    });
    const { id: extraDutyCodeId } = await db.extraDutyCode.create({
      data: { frequency: "6", code: "91", description: "Coaching", type: "S" },
    });
    await db.extraDuty.create({
      data: {
        ...owner,
        extraDutyCodeId,
        amount: 1000,
        remainingAmount: 1000,
        remainingPayments: 2,
      },
    });
    const { id: _, ...model } = await db.distribution.findFirstOrThrow();
    await db.distribution.create({
      data: { ...model, type: "S", extraDutyCodeId, workersCompCodeId: await idOf("Y") },
    });
  });
  const left = () =>
    district.in(async ({ db }) => (await db.job.findFirstOrThrow()).workersCompRemaining);

  await district.calculate();
  expect(await left()).toBe(1);
  await codes.change({ code: "Z" }, { percent: "0.5%" });
  expect((await district.payroll()).run.stale).toMatch(/tables/);

  // 0.5% of 60,000 ÷ 10, and 2% of the stipend's 500.
  const december = await district.pay();
  expect(amountsOf(await district.paycheck(december), "workersComp")).toEqual(["30.00", "10.00"]);
  expect(await journalByObject(district, december)).toMatchObject({
    "6143-00": "40.00",
    "1411-00": "-40.00",
  });
  expect(await left()).toBe(0);

  const january = await district.paycheck(await district.pay("2027-01-25"));
  expect([amountsOf(january, "workersComp"), await left()]).toEqual([["10.00"], 0]);
  expect((await yearOf(district, 2026)).insurance).toContainEqual({
    label: "Workers' compensation",
    wages: "6500.00",
    amount: "40.00",
  });
  await district.expectInvariants();
});

test("unemployment tax stops at the year's maximum in all frequencies, and starts again", async () => {
  const district = await newDistrict(teacher(1), driver(1));
  const paid = { standardPay: "6000.00", unemploymentWages: "6000.00" };
  await district.import("opening-balances", opening(1, paid, { frequency: "6" }));

  // The district starts as a reimbursable employer, with a rate.
  const biweekly = await district.paycheck(await district.pay("2026-12-11", "4"));
  expect(biweekly.totals).toMatchObject({ unemploymentWages: "1000.00", employerCost: "0.00" });

  await district.calculate();
  const rates = district.table("unemployment");
  await rates.change({ year: "2026" }, { plan: "T Taxable", percent: "1%", maximumWages: "9000" });
  expect((await district.payroll()).run.stale).toMatch(/tables/);
  await rates.add({ year: "2028", plan: "T Taxable", percent: "3%" });

  const december = await district.pay();
  expect(amountsOf(await district.paycheck(december), "unemploymentTaxableWages")).toEqual([
    "2000.00",
  ]);
  expect(await journalByObject(district, december)).toMatchObject({
    "6145-00": "20.00",
    "2158-00": "-20.00",
  });
  expect((await yearOf(district, 2026)).insurance).toEqual([
    { label: "Unemployment tax", wages: "12000.00", amount: "20.00" },
  ]);

  const january = await district.paycheck(await district.pay("2027-01-25"));
  expect(amountsOf(january, "unemployment")).toEqual(["50.00"]);
  await district.expectInvariants();
});

test("a retiree's two surcharges reach the journal and the year to date", async () => {
  const district = await newDistrict(teacher(1, { trsStatus: "retired" }));
  await district.import("deductions", [
    dues(1, { kind: "RI", amount: "0.00", employerContribution: "535.00" }),
  ]);
  const draft = await district.paycheck(await district.calculate());
  expect(draft.totals.employerCost).toBe("0.00");
  expect(draft.warnings.join()).toMatch(/is a TRS-Care surcharge, and is left out/);

  const data = { retireeSurcharge: true, retireeEmploymentType: "fullTime" };
  await district.in(({ db }) => db.employee.updateMany({ data }));
  expect((await district.payroll()).run.stale).toMatch(/One employee's record/);

  // 16.5% of 5,000.
  expect(await journalByObject(district, await district.pay())).toMatchObject({
    "6146-00": "1360.00",
    "2155-06": "-825.00",
    "2155-07": "-535.00",
  });
  expect((await yearOf(district, 2026)).trs).toEqual([
    { label: "TRS pension surcharge", employee: "0.00", employer: "825.00" },
  ]);
  await district.expectInvariants();
});
