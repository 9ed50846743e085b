import { beforeAll, describe, expect, test } from "vitest";
import { ownDatabase } from "@/test/support/database";
import { adding, faultsOf } from "@/test/support/sheets";
import { ACCOUNTS, CODES, newOffice, type Office, REQUIRED } from "./office";

ownDatabase();

let office: Office;
beforeAll(async () => {
  office = await newOffice();
});

/** $24,000 over 200 days of the district's 8 hours: $120 a day and $15 an hour. */
async function secretary(at = office) {
  const person = await at.person({ campus: "001", payType: "nonexempt", contractTotal: "24000" });
  await person.imported.save({ job: { ...REQUIRED, daysEmployed: "200", overtimeEligible: "Y" } });
  return person;
}

describe.each([
  ["computesPayRate", "contract", "payRate", "2,000.00", "1,900.00"],
  ["computesDailyRate", "job", "dailyRate", "120.00", "110.00"],
  ["computesDockRate", "pay-info", "dockRate", "120.00", "100.00"],
  ["computesAccrualRate", "job", "accrualRate", "120.00", "125.00"],
  ["computesOvertimeRate", "job", "overtimeRate", "22.50", "24.00"],
])("%s", (option, sheet, column, usual, typed) => {
  test("fixes the rate while it is on, and lets it be typed while it is off", async () => {
    const person = await secretary();
    const tab = sheet === "pay-info" ? person.tab("pay") : person.imported;
    const type = (text) => tab.save({ [sheet]: { [column]: text } });
    const shown = async () => {
      const { cells, hints, fixed } = await tab.row(sheet);
      return [cells[column], hints[column], column in fixed];
    };
    expect(await shown()).toEqual([usual, undefined, true]);
    expect((await faultsOf(type(typed)))[column]).toContain("Pecan computes this");

    await office.changeOptions({ [option]: "N" });
    expect(await shown()).toEqual(["", usual, false]);
    await type(typed);
    expect(await shown()).toEqual([typed, usual, false]);

    await office.changeOptions({ [option]: "Y" });
    expect(await shown()).toEqual([usual, undefined, true]);
  });
});

test("payroll pays the rate that the page shows, typed or computed", async () => {
  const own = await newOffice();
  const { imported: job } = await secretary(own);
  await own.changeOptions({ computesPayRate: "N" });
  for (const payRate of ["0", "24000.01"]) {
    expect(await faultsOf(job.save({ contract: { payRate } }))).toHaveProperty("payRate");
  }
  await job.save({ contract: { payRate: "1900" } });
  expect((await job.contract()).lastPayment).toBe("3,100.00");
  expect(await own.payGross("2026-12-18")).toBe("1900.00");

  await own.changeOptions({ computesPayRate: "Y" });
  expect(await own.payGross("2027-01-25")).toBe("2000.00");
});

test("a pay rate that was typed and is now computed does not hold the total up", async () => {
  const { imported: job } = await secretary();
  await office.changeOptions({ computesPayRate: "N" });
  await job.save({ contract: { payRate: "1900" } });
  await office.changeOptions({ computesPayRate: "Y" });
  await job.save({ contract: { total: "1200" } });
  expect((await job.contract()).payRate).toBe("100.00");
});

test.each(["Y", "N"])("with the options at %s, a save stores what was previewed", async (flag) => {
  const names = ["PayRate", "DailyRate", "DockRate", "AccrualRate", "OvertimeRate"];
  const own = await newOffice();
  await own.changeOptions(Object.fromEntries(names.map((name) => [`computes${name}`, flag])));
  const person = await own.person();
  await person.addDuties("DG");
  const edits = {
    job: {
      ...{ jobCodeId: CODES.rate, payType: "2", campusId: "001", trsPosition: "03" },
      ...{ calendarId: "CF", payGrade: "HR", payStep: "01", workersCompCodeId: "A" },
    },
    distributions: adding(
      { accountId: ACCOUNTS.local },
      { accountId: ACCOUNTS.second, extraDutyCodeId: "DG", amount: "3000" },
    ),
  };
  const previewed = await person.offered.preview(edits);
  // 15.00 x 7.5 x 187, and the duty.
  expect(previewed.contract[0].cells.total).toBe("24,037.50");
  expect(previewed.job[0][flag === "Y" ? "cells" : "hints"].dailyRate).toBe("112.50");

  const { jobId } = await person.offered.save(edits);
  const saved = await own.api.staff.tab({
    tab: "jobs",
    employeeId: person.employeeId,
    frequency: "6",
    jobId,
  });
  const shown = (rows) => rows.map(({ cells, hints, fixed }) => ({ cells, hints, fixed }));
  for (const { name, rows } of saved) expect(shown(rows)).toEqual(shown(previewed[name]));
});
