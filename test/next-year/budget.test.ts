import { expect, test } from "vitest";
import { FEDERAL, funded, LOCAL, post, STIPENDS, supplement } from "@/test/positions/office";
import { readReport } from "@/test/support/agreement";
import { ownDatabase } from "@/test/support/database";
import { driver, dues, newDistrict, teacher } from "@/test/support/district";
import { carryOut, preview } from "@/test/support/planners";
import { startEachTestOn } from "@/test/support/today";
import { copied, jobsOf, jobTab, MEMBER, PLACED } from "./years";

ownDatabase();
startEachTestOn("2026-12-21");

const [SALARY, STIPEND, MEDICARE] = ["6119", "6118", "6141"].map(
  (object) => `199-11-${object}-00-001-811000`,
);
const budgetOf = async (district, level: string) =>
  Object.fromEntries(
    (await readReport(district, "budget", {})).rows.map((row) => [row.Account, row[level]]),
  );
const stepsOf = async (district) =>
  Object.fromEntries(
    (await district.api.nextYear.checklist()).steps.map((step) => [step.title, step]),
  );

test("the interface fills one level, rounds, follows the crosswalk and leaves a locked account", async () => {
  const district = await copied({ fica: "medicare" });
  expect((await preview(district, "interface-budget")).problems).toMatchObject([
    { column: "Budget extract" },
  ]);
  await carryOut(district, "extract-budget", { employees: ["1"] });
  expect((await preview(district, "interface-budget")).notes[1]).toContain(
    "It lacks 2 of next year's active records",
  );
  await carryOut(district, "extract-budget", { employees: ["2", "3"] });
  expect((await stepsOf(district))["Extract the budget"]).toMatchObject({
    done: true,
    note: "3 extracted.",
  });

  // Medicare is 12 × 74.31 on 5,125, and 24 × 72.50, of which the stipend's account is the salary's.
  await carryOut(district, "interface-budget");
  expect(await budgetOf(district, "Requested")).toEqual({
    [STIPEND]: "1500.00",
    [SALARY]: "180000.00",
    [MEDICARE]: "2631.72",
  });

  await district.table("budget").change({ code: SALARY }, { locked: "Y", approved: "175000" });
  await district
    .table("budget-crosswalk")
    .add({ fromMask: "XXX-XX-6118-XX-XXX-XXXXXX", toMask: "XXX-36-XXXX-XX-XXX-XXXXXX" });
  const approved = await carryOut(district, "interface-budget", {
    level: "Approved",
    rounds: true,
    usesCrosswalk: true,
  });
  expect(approved.notes).toContain(
    `${SALARY} is locked, and keeps $175,000.00 in place of $180,000.00.`,
  );
  const moved = STIPEND.replace("-11-", "-36-");
  expect(await budgetOf(district, "Approved")).toEqual({
    [STIPEND]: "0.00",
    [SALARY]: "175000.00",
    [MEDICARE]: "2632.00",
    [moved]: "1500.00",
  });
  await carryOut(district, "interface-budget", { usesCrosswalk: true });
  expect((await budgetOf(district, "Requested"))[STIPEND]).toBe("0.00");

  const summary = await readReport(district, "budget-interface", { crosswalk: "Y" });
  expect(summary.rows.map((row) => [row.Extract, row.Note])).toEqual([
    ["180000.00", "Locked"],
    ["2631.72", ""],
    ["1500.00", ""],
  ]);
  for (const name of ["budget-employees", "budget-accounts"]) {
    const { rows } = await readReport(district, name, { account: "XXX-XX-6141-XX-XXX-XXXXXX" });
    expect(rows.map((row) => [row["Emp Nbr"], row.Benefits])).toEqual([
      ["000001", "891.72"],
      ["000002", "870.00"],
      ["000003", "870.00"],
    ]);
  }

  await (await jobTab(district, 2, "F")).save({ contract: { total: "61200" } });
  expect((await stepsOf(district))["Extract the budget"]).toMatchObject({
    done: false,
    note: expect.stringContaining("have changed since"),
  });
  await carryOut(district, "clear", { extract: true });
  expect((await readReport(district, "budget-accounts", {})).rows).toEqual([]);
  expect(Object.keys(await jobsOf(district, 2, "F"))).toEqual(["0900"]);
});

test("the comparison gives each reason its part, and an unknown fund stops the extract", async () => {
  // Step 05 of the teachers' table is 57,925, and step 06 is 58,610.
  const district = await newDistrict(
    teacher(1, { ...PLACED, contractTotal: "57925.00" }),
    teacher(2),
    driver(3),
  );
  await district.import("deductions", [
    dues(1, { kind: "HI", amount: "0.00", employerContribution: "300.00" }),
  ]);
  await district.in(async ({ db }) => {
    await db.jobCode.updateMany({ where: { code: "0900" }, data: { salaryTable: "annual" } });
    await db.job.updateMany({ data: { payGrade: "TCH", payStep: "05" } });
  });
  await carryOut(district, "copy-staff", { employees: ["1"], fiscalYear: "8" });
  await carryOut(district, "copy-staff", { frequency: "4", fiscalYear: "8" });
  await (await jobTab(district, 1, "F")).save({
    job: { payStep: "06" },
    contract: { total: "60000" },
  });
  await district.in(({ db }) =>
    db.deduction.updateMany({ where: { frequency: "F" }, data: { employerContribution: 350 } }),
  );
  await carryOut(district, "extract-budget");

  const { totals, reasons, rows, people } = await district.api.nextYear.comparison({
    by: "campus",
  });
  expect(reasons).toEqual({
    steps: "685.00",
    raises: "1390.00",
    rates: "600.00",
    headcount: "-60000.00",
  });
  // The driver has 26 paychecks of 1,000 in both years.
  expect([totals, people]).toEqual([
    { now: "147525.00", next: "90200.00" },
    { now: 3, next: 2 },
  ]);
  expect(rows).toMatchObject([{ code: "001", change: "-57325.00" }]);

  await carryOut(district, "copy-staff", { employees: ["2"] });
  await district.table("budget").remove({ code: "199-11-6119-00-001-711000" });
  expect((await preview(district, "extract-budget")).problems).toMatchObject([
    { column: "Fund 199, fiscal year 7" },
  ]);
});

test("vacancies are budgeted when they are asked for, as headcount", async () => {
  const district = await newDistrict();
  const next = { year: "next", frequency: "F" };
  const [teaching, stipend] = [
    post("T", { ...next, trsStatus: "ineligible" }),
    supplement("S", "01", {
      ...next,
      budgetAmount: "1200.00",
      fica: "none",
      trsStatus: "ineligible",
    }),
  ];
  await district.import("positions", [teaching, stipend, post("UNFUNDED", next)]);
  await district.import("position-distributions", [
    ...funded(teaching, { [LOCAL]: "75", [FEDERAL]: "25" }),
    ...funded(stipend, { [STIPENDS]: "100" }, { accountType: "S" }),
  ]);
  expect((await preview(district, "extract-budget")).tables).toEqual([]);
  const { notes } = await carryOut(district, "extract-budget", { includesVacancies: true });
  expect(notes).toContainEqual(expect.stringMatching(/^Vacancy UNFUNDED.* is left out/));
  // 54,000, whose Medicare is 12 × 65.25, and the stipend.
  const { figures } = await readReport(district, "budget-employees", {});
  expect(Object.values(figures["By kind of cost"]).sort()).toEqual([
    "1200.00",
    "54000.00",
    "783.00",
  ]);
  const { reasons, rows } = await district.api.nextYear.comparison({});
  expect([reasons.headcount, ...rows.map((row) => row.next)]).toEqual([
    "55983.00",
    "42287.28",
    "13695.72",
  ]);

  await carryOut(district, "clear", { everything: true });
  expect(await district.in(({ db }) => db.position.count())).toBe(0);
});

test("August's days are accrued to the old fiscal year, and reversed in the new", async () => {
  // $300 a day, from Monday, August 9, which is 17 weekdays. The second is paid from July.
  const district = await copied({
    ...MEMBER,
    daysEmployed: 200,
    accountCode: "21111611900001724000",
  });
  await district.in(({ db }) =>
    db.job.updateMany({
      where: { frequency: "F", payRecord: { employee: { number: "000002" } } },
      data: { trsYear: true },
    }),
  );
  const form = { yearEnd: "08/31/2027", fiscalYear: "7" };
  await carryOut(district, "extract-accruals", form);
  const extracted = await carryOut(district, "extract-accruals", {
    ...form,
    employees: ["3"],
    days: "10",
  });
  const { rows } = await readReport(district, "year-end-accruals", {});
  // Medicare 1.45%, the grant's 8.25% and 1.25%, and TRS-Care 0.75% come to 11.7%.
  expect(rows.map((row) => [row.Days, row.Pay, row.Benefits])).toEqual([
    ["17.00", "5100.00", "596.70"],
    ["10.00", "3000.00", "351.00"],
  ]);

  const journal = (stage: string, period: string, total = "9047.70") =>
    district.api.nextYear.postAccruals({ stage, period, total, yearEnd: "2027-08-31" });
  await expect(journal("extracted", "current", "1.00")).rejects.toThrow("have changed since");
  await journal("extracted", "current");
  await expect(journal("extracted", "current")).rejects.toThrow("have changed since");
  await expect(district.undo(extracted)).rejects.toThrow("has changed since");
  expect((await preview(district, "extract-accruals", form)).tables).toEqual([]);
  expect((await preview(district, "clear", { everything: true })).problems).toMatchObject([
    { column: "Year-end accruals" },
  ]);
  await expect(journal("posted", "current")).rejects.toThrow("Reverse them in a later period");
  await journal("posted", "next");

  const entries = await district.in(({ db }) =>
    db.journalEntry.findMany({
      where: {
        account: {
          in: [
            "21111611900001724000",
            "21111611900001824000",
            "21100216100000700000",
            "21100216100000800000",
          ],
        },
      },
      orderBy: { account: "asc" },
    }),
  );
  expect(entries.map(({ amount }) => amount.toFixed(2))).toEqual([
    "-8100.00",
    "8100.00",
    "8100.00",
    "-8100.00",
  ]);
  await carryOut(district, "clear", { accruals: true });
  await district.expectInvariants();
});
