import { describe, expect, test } from "vitest";
import { ownDatabase } from "@/test/support/database";
import { faultsOf } from "@/test/support/sheets";
import { newOffice, REQUIRED } from "./office";

ownDatabase();

const [DECEMBER, JANUARY, FEBRUARY, MARCH] = [
  "2026-12-18",
  "2027-01-25",
  "2027-02-25",
  "2027-03-25",
];

async function start(differences = {}) {
  const office = await newOffice();
  const person = await office.person(differences);
  const job = person.imported;
  const stored = () => office.in(({ db }) => db.contract.findMany({ orderBy: { id: "asc" } }));
  return {
    office,
    person,
    job,
    stored,
    /** Saves these cells, and gives the balance, the payments left and what was paid before. */
    async change(contract) {
      await job.save({ contract });
      await office.expectInvariants();
      const [{ balance, remainingPayments, paidBefore }] = await stored();
      return [balance.toFixed(2), remainingPayments, paidBefore.toFixed(2)];
    },
    refusal: (contract) => faultsOf(job.save({ contract })),
  };
}

describe("a contract's balance", () => {
  test("follows its total before and after payrolls, and is paid to the cent", async () => {
    const { office, job, change, refusal } = await start();
    expect(await change({ total: "10000", annualPayments: "3" })).toEqual(["10000.00", 3, "0.00"]);
    expect(await office.payGross(DECEMBER)).toBe("3333.33");

    expect(await change({ total: "11000" })).toEqual(["7666.67", 2, "0.00"]);
    expect(await job.contract()).toMatchObject({ payRate: "3,666.67", lastPayment: "4,000.00" });
    expect(await office.payGross(JANUARY)).toBe("3666.67");

    expect((await refusal({ total: "6999.99" })).total).toContain(
      "$7,000.00 has already been paid",
    );
    expect((await refusal({ balance: "4000.01" })).balance).toContain("At most $4,000.00");
    expect(await change({ total: "9000.01" })).toEqual(["2000.01", 1, "0.00"]);
    expect(await office.payGross(FEBRUARY)).toBe("2000.01");

    expect((await refusal({ total: "9500" })).remainingPayments).toContain("a balance to pay");
    expect(await change({ total: "9500", remainingPayments: "1" })).toEqual(["499.99", 1, "0.00"]);
    expect(await office.payGross(MARCH)).toBe("499.99");
  });

  test("keeps what a former system paid", async () => {
    const { office, job, change } = await start({ contractBalance: "10000", remainingPayments: 2 });
    expect(await change({ total: "61200" })).toEqual(["11200.00", 2, "50000.00"]);
    expect(await office.payGross(DECEMBER)).toBe("5100.00");
    expect(await change({ balance: "6000" })).toEqual(["6000.00", 1, "50100.00"]);
    expect((await job.contract()).paidElsewhere).toBe("50,100.00");
    expect(await change({ total: "61300", balance: "6000" })).toEqual(["6000.00", 1, "50200.00"]);
    expect(await office.payGross(JANUARY)).toBe("6000.00");
  });

  test("is not taken to be whole when only some payments remain", async () => {
    const { change, refusal } = await start();
    expect((await refusal({ remainingPayments: "6" })).balance).toContain("Only 6 of 12");
    const half = { remainingPayments: "6", balance: "30000" };
    expect(await change(half)).toEqual(["30000.00", 6, "30000.00"]);
    // The six payments that were made still count.
    expect(await change({ annualPayments: "10" })).toEqual(["30000.00", 4, "30000.00"]);

    expect(await refusal({ remainingPayments: "11" })).toHaveProperty("remainingPayments");
    expect(await refusal({ whollySeparateAmount: "60000.01" })).toHaveProperty(
      "whollySeparateAmount",
    );
  });

  test("cannot be saved over a payroll that was posted while the page was open", async () => {
    const { office, job } = await start();
    const edits = await job.edits({ contract: { total: "66000", balance: "66000" } });
    await office.pay(DECEMBER);
    await expect(job.save(edits)).rejects.toMatchObject({ code: "CONFLICT" });
    expect(await job.contract()).toMatchObject({ total: "60,000.00", balance: "55,000.00" });
  });
});

test("a payoff date must be an open pay date, which then pays the balance", async () => {
  const { office, job } = await start({ contractTotal: "24000" });
  await office.pay(DECEMBER);
  const payOff = (payoffDate) => job.save({ job: { ...REQUIRED, payoffDate } });
  for (const date of [DECEMBER, "2027-01-24"]) {
    expect((await faultsOf(payOff(date))).payoffDate).toContain("The next is 01/25/2027");
  }
  expect((await faultsOf(payOff("2026-08-09"))).payoffDate).toContain("before the job begins");
  await payOff(JANUARY);
  expect((await job.contract()).lastPayment).toBe("");
  expect(await office.payGross(JANUARY)).toBe("22000.00");
});

test("a job goes from salaried to hourly once nothing is owed, and back to a new contract", async () => {
  const { office, job, stored } = await start({ beginDate: "2015-08-17" });
  await office.pay(DECEMBER);
  const hourly = {
    ...REQUIRED,
    beginDate: "08/17/2015",
    payType: "3",
    hourlyRate: "20",
    regularHours: "80",
  };
  expect((await faultsOf(job.save({ job: hourly }))).payType).toContain("$55,000.00 unpaid");

  await job.save({ job: hourly, contract: { total: "5000" } });
  expect(await job.job()).toMatchObject({ overtimeEligible: "Y", overtimeExempt: "N" });
  const { fields } = (await job.history()).find(({ noun }) => noun === "contract");
  expect(fields[0]).toEqual({ name: "Contract total", before: "60,000.00", after: "5,000.00" });
  expect(await office.payGross(JANUARY)).toBe("1600.00");

  expect(await faultsOf(job.save({ job: { payType: "1" } }))).toHaveProperty("total");
  await job.save({ job: { payType: "1" }, contract: { total: "21000", annualPayments: "7" } });
  expect(await job.job()).toMatchObject({ hourlyRate: "", regularHours: "", overtimeExempt: "Y" });
  expect(await office.payGross(FEBRUARY)).toBe("3000.00");
  const contracts = (await stored()).map((one) => [one.ended, `${one.total}`, `${one.balance}`]);
  expect(contracts).toEqual([
    [true, "5000", "0"],
    [false, "21000", "18000"],
  ]);
  expect((await stored())[1].schoolYear).toBe(2027);
});

describe("deleting a job", () => {
  const jobsOf = (office) => office.in(({ db }) => db.job.findMany({ orderBy: { id: "asc" } }));

  test("takes its contract and accounts, and makes the largest other job primary", async () => {
    const { office, person, job, stored } = await start();
    await person.addJob({ payType: "4", percentAssigned: "20" });
    await person.addJob({ jobCodeId: "0952", payType: "4", percentAssigned: "30" });
    await office.api.staff.removeJob({ id: job.id });
    expect((await jobsOf(office)).map(({ primary }) => primary)).toEqual([false, true]);
    expect(await stored()).toEqual([]);
    await expect(job.view()).rejects.toMatchObject({ code: "NOT_FOUND" });
    await expect(office.api.staff.removeJob({ id: job.id })).rejects.toMatchObject({
      code: "NOT_FOUND",
    });
    await office.expectInvariants();
  });

  test("is refused once it has been paid, by contract or by the hour", async () => {
    const { office, person, job } = await start();
    const hourly = await person.addJob({ payType: "3", hourlyRate: "20", regularHours: "10" });
    expect(await office.payGross(DECEMBER)).toBe("5200.00");
    for (const paid of [job, hourly]) {
      await expect(office.api.staff.removeJob({ id: paid.id })).rejects.toThrow("has been paid");
      expect(await paid.rows("distributions")).toHaveLength(1);
    }
  });
});
