import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { MASS_UPDATES } from "@/server/payroll/mass-updates/planners";
import { PARAMETER_NAMES } from "@/server/staff/selector/selection";
import { ownDatabase } from "@/test/support/database";
import { carryOut, expectFaithful, preview } from "@/test/support/planners";
import { changing } from "@/test/support/sheets";
import { newOffice, type Office, only, saying } from "./office";

const database = ownDatabase();

let office: Office;
beforeAll(async () => {
  office = await newOffice();
  await carryOut(office, "add-extra-duty", { code: "03", addsAccounts: true, ...only(2) });
  await carryOut(office, "add-extra-duty", { code: "01", addsAccounts: true, ...only(2) });
});

const any = fc.constantFrom;
const whole = (min: number, max: number) => fc.integer({ min, max }).map(String);
const money = (min: number, max: number) =>
  fc.integer({ min: min * 100, max: max * 100 }).map((cents) => (cents / 100).toFixed(2));
const tick = fc.boolean();
const ticked = fc.constant(true);

const FORMS = {
  "add-deduction": { code: any("130", "410"), amount: money(1, 90) },
  "change-deduction": { code: any("100", "400"), newCode: any("", "200"), amount: money(1, 90) },
  "change-deduction-code": { code: any("100", "400"), newCode: any("130", "410") },
  "change-deduction-amount": { code: any("400"), amountFrom: any("20"), amountTo: money(21, 90) },
  "set-deduction-payments": { code: any("", "400"), remainingPayments: whole(1, 98) },
  "delete-deductions": { codes: fc.subarray(["100", "400"], { minLength: 1 }) },
  "delete-finished-deductions": { codes: any(["400"], ["100", "400"]) },
  "reset-pay-info": { active: any("", "Inactive"), prenote: any("Yes", "No"), fspCode: any("P") },
  "reset-jobs": {
    daysEmployed: whole(150, 226),
    annualPayments: whole(2, 24),
    keepsTotals: ticked,
  },
  "reset-fiscal-year": { fiscalYear: any("6", "8"), addsAccounts: ticked },
  "increment-steps": { payStep: tick, stateStep: tick, experience: ticked },
  "modify-jobs": { daysEmployedFrom: any("187"), daysEmployedTo: whole(188, 226) },
  "modify-addresses": { zipFrom: any("78999"), zipTo: whole(75001, 78998) },
  "change-job-code": { code: any("0200"), newCode: any("0210", "0400") },
  "raise-salary-table": { table: any("annual", "rate", "midpoint"), percent: money(2, 9) },
  "recalculate-salaries": { raise: money(2, 9), appliesPercentOfDay: tick },
  "add-extra-duty": { code: any("02", "03", "11"), amount: money(1, 5000), addsAccounts: ticked },
  "change-extra-duty": { code: any("01", "03"), amount: money(200, 5000) },
  "change-extra-duty-code": {
    ...{ code: any("01", "03"), newCode: any("02", "10") },
    ...{ takesCodesAccount: tick, addsAccounts: ticked },
  },
  "delete-extra-duties": { codes: fc.subarray(["01", "03"], { minLength: 1 }) },
};

const whom = fc.subarray(["3", "4", "5", "6"]).map((others) => ["1", "2", ...others]);

test("every mass update has forms here", () => {
  expect(Object.keys(FORMS).sort()).toEqual(MASS_UPDATES.map(({ name }) => name).sort());
});

test.each(Object.entries(FORMS))("%s does what it showed, and is undone exactly", (name, form) =>
  expectFaithful(office, database, name, fc.record({ ...form, employees: whom }), 2),
);

test("no input has the name of a part of the selector, which shares its form", () => {
  const taken = [...PARAMETER_NAMES, "planner", "frequency"];
  const keys = MASS_UPDATES.flatMap(({ inputs }) => Object.keys(inputs));
  expect(keys.filter((key) => taken.includes(key))).toEqual([]);
});

test("a form with nothing filled in is refused", async () => {
  const accepted = [];
  for (const { name } of MASS_UPDATES.filter((one) => one.name !== "recalculate-salaries")) {
    if (Object.keys(await office.refused(name)).length === 0) accepted.push(name);
  }
  expect(accepted).toEqual([]);
});

test("a frequency that is missing, not granted or empty is refused", async () => {
  const form = { planner: "delete-deductions", codes: ["400"] };
  await expect(office.api.tools.plan(form)).rejects.toMatchObject({ code: "BAD_REQUEST" });
  const clerk = await office.user(["payrollClerk"], ["6"]);
  await expect(clerk.api.tools.plan({ ...form, frequency: "F" })).rejects.toThrow(/F Monthly/);
  expect(await office.problems(form.planner, { ...form, frequency: "E" })).toEqual(
    saying("Nobody in E Semimonthly is chosen"),
  );
});

test("a preview is refused whole once one of its rows has changed", async () => {
  const planned = await preview(office, "change-deduction", { code: "400", amount: "30" });
  const tab = office.tab("deductions", 3);
  const row = await tab.row("deductions", { deductionCodeId: "400" });
  await tab.save({ deductions: [changing(row, { amount: "13" })] });
  await expect(office.apply(planned)).rejects.toThrow(/000003 .* has changed since the preview/);
  expect((await office.deductions(1))[400].amount).toBe("20.00");
});

test("of two previews of an increment, only one can be applied", async () => {
  const form = { payStep: true, ...only(1) };
  const second = await preview(office, "increment-steps", form);
  await carryOut(office, "increment-steps", form);
  await expect(office.apply(second)).rejects.toThrow(/has changed since the preview/);
  expect((await office.job(1)).payStep).toBe("06");
});
