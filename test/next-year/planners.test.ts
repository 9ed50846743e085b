import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { NEXT_YEAR_PLANNERS } from "@/server/next-year/planners";
import { inDistrict } from "@/server/platform/database/scope";
import { PARAMETER_NAMES } from "@/server/staff/selector/selection";
import { PLANNERS } from "@/server/tools/planners";
import { readReport } from "@/test/support/agreement";
import { ownDatabase } from "@/test/support/database";
import { carryOut, expectFaithful, preview } from "@/test/support/planners";
import { copied, jobTab, MEMBER } from "./years";

const database = ownDatabase();

const flag = fc.boolean();
const employees = fc.subarray(["1", "2", "3"], { minLength: 1 });
const digit = fc.constantFrom("7", "8", "9");
const TABLES = {
  annualSalaries: fc.constant(true),
  payRates: flag,
  calendars: flag,
  extraDutyCodes: flag,
  everyFrequency: flag,
};

const FORMS = {
  "copy-tables": TABLES,
  "copy-staff": {
    employees,
    fiscalYear: digit,
    inactivates: flag,
    remainingDeductions: fc.constantFrom("", "12"),
  },
  "delete-staff": { employees },
  "extract-budget": {
    employees,
    firstMonth: fc.constantFrom("7", "9"),
    onBehalfAccount: fc.constant("XXX-XX-6144-XX-999-XXXXXX"),
  },
  "interface-budget": { level: fc.constantFrom("requested", "approved"), rounds: flag },
  "extract-accruals": {
    employees,
    yearEnd: fc.constant("08/31/2027"),
    fiscalYear: digit,
    days: fc.constantFrom("", "3"),
  },
  "copy-tables-back": TABLES,
  "copy-staff-back": {
    employees,
    parts: fc.constantFrom("all", "withoutDeductions"),
    keepsChanges: fc.constantFrom("Keep them", "Overwrite them"),
  },
  clear: { everything: flag, extract: fc.constant(true), staff: flag, annualSalaries: flag },
};

let district: Awaited<ReturnType<typeof copied>>;
beforeAll(async () => {
  district = await copied(MEMBER);
  await district.table("job-codes").add({ code: "ADM1", title: "Administrator" });
  await (await jobTab(district, 2, "F")).save({
    job: { jobCodeId: "ADM1" },
    contract: { total: "70000" },
  });
  await carryOut(district, "extract-budget");
});

test.each(NEXT_YEAR_PLANNERS.map(({ name }) => name))(
  "%s applies what it previews, and undoes it exactly",
  (name) => expectFaithful(district, database, name, fc.record(FORMS[name])),
);

test("no planner's input shares a name with the selector, whose form it is sent in", () => {
  const taken = [...PARAMETER_NAMES, "planner", "frequency"];
  const keys = PLANNERS.flatMap(({ inputs }) => Object.keys(inputs));
  expect(keys.filter((key) => taken.includes(key))).toEqual([]);
});

test("a preview's form comes back as it was filled in", async () => {
  const { id } = await preview(district, "copy-staff", {
    employees: ["2"],
    fiscalYear: "9",
    inactivates: true,
  });
  const { inputs, selector } = await district.api.tools.plannerForm({
    planner: "copy-staff",
    frequency: "4",
    likeId: id,
  });
  expect(Object.fromEntries(inputs.map(({ key, text }) => [key, text]))).toMatchObject({
    fiscalYear: "9",
    inactivates: "Y",
    movesDates: "A year later",
  });
  expect([selector.within.frequencies, selector.start.count]).toEqual([["6"], 1]);
});

test("a plan whose rows changed after the preview is refused whole", async () => {
  const planned = await preview(district, "copy-staff-back");
  await (await jobTab(district, 3, "6")).save({ contract: { annualPayments: "10" } });
  await expect(district.apply(planned)).rejects.toThrow(/000003.* has changed since the preview/);
  expect(await district.in(({ db }) => db.contract.count({ where: { ended: true } }))).toBe(0);
});

test("a clerk who lacks a frequency with staff neither sees the budget nor fills it", async () => {
  const clerk = await district.user(["payrollClerk"], ["4", "D"]);
  await expect(district.table("budget", {}, clerk.caller).rows()).rejects.toThrow(
    "adds up every frequency",
  );
  expect((await preview(district, "interface-budget", {}, clerk)).problems).toMatchObject([
    { column: "Frequencies" },
  ]);
  expect((await clerk.api.nextYear.comparison({})).rows).toEqual([]);
});

test("a clerk without next year's frequency can do none of it", async () => {
  const clerk = await district.user(["payrollClerk"], ["4", "5", "6"]);
  const FORBIDDEN = /not been granted/;
  for (const { name: planner } of NEXT_YEAR_PLANNERS) {
    await expect(clerk.api.tools.plannerForm({ planner, frequency: "6" })).rejects.toThrow(
      FORBIDDEN,
    );
    await expect(preview(district, planner, {}, clerk)).rejects.toThrow(FORBIDDEN);
  }
  const { nextYear } = clerk.api;
  const accruals = { stage: "extracted", yearEnd: "2027-08-31", total: "0.00" };
  for (const ask of [
    () => nextYear.checklist(),
    () => nextYear.comparison({}),
    () => nextYear.accruals(),
    () => nextYear.postAccruals(accruals),
  ]) {
    await expect(ask()).rejects.toThrow(FORBIDDEN);
  }
  await expect(district.table("budget", {}, clerk.caller).rows()).rejects.toThrow(FORBIDDEN);
  for (const name of [
    "budget",
    "budget-interface",
    "budget-employees",
    "budget-accounts",
    "year-end-accruals",
  ]) {
    await expect(
      readReport({ ...district, ...clerk, in: (work) => inDistrict(clerk.caller, work) }, name, {}),
    ).rejects.toThrow(FORBIDDEN);
  }
  for (const planner of ["copy-tables-back", "interface-budget"]) {
    const { id } = await preview(district, planner);
    await expect(clerk.api.tools.applyChangeSet({ id })).rejects.toThrow(
      /not found|no such|does not exist/i,
    );
  }
});
