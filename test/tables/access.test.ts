import { beforeAll, expect, test, vi } from "vitest";
import { requestCaller } from "@/app/_request/caller";
import { GET } from "@/app/(signed-in)/tables/[name]/export/route";
import { VISITOR } from "@/server/platform/access/actor";
import { TABLES } from "@/server/tables/catalog";
import { call } from "@/test/access/procedures";
import { ownDatabase } from "@/test/support/database";
import { changing, faultsOf, removing } from "@/test/support/sheets";
import { newOffice } from "./office";
import { PLACE, SAMPLES } from "./samples";

// Finding who has signed in needs Next.js. The browser tests go through that too.
vi.mock("@/app/_request/caller", () => ({ requestCaller: vi.fn() }));

const { contentsOf } = ownDatabase();

async function exportFor(caller, name: string, query = "frequency=6&year=2026") {
  requestCaller.mockResolvedValue(caller);
  const request = new Request(`http://sample.localhost/tables/${name}/export?${query}`);
  const response = await GET(request, { params: Promise.resolve({ name }) });
  return { status: response.status, text: await response.text() };
}

const PROCEDURES = ["rows", "allRows", "history", "suggest", "preview", "save"];

/** How each procedure answers for a table. */
async function answersTo(caller, table: string, place = PLACE) {
  const answers = [];
  for (const name of PROCEDURES)
    answers.push(await call(caller, `tables.${name}`, { table, place, edits: {} }));
  return answers;
}

let office: Awaited<ReturnType<typeof newOffice>>;
beforeAll(async () => {
  office = await newOffice();
  await office.table("annual-salaries").add(SAMPLES["annual-salaries"].row);
});

const EDITS = {
  payrollClerk: TABLES.map(({ name }) => name).filter((name) => name !== "agency-layouts"),
  personnel: [
    "campuses",
    "job-codes",
    "workday-calendars",
    "calendar-days",
    "termination-reasons",
    "contract-classes",
    "contract-terms",
    "contract-years",
    "extract-ids",
    "substitute-types",
    "auxiliary-role-codes",
    "eeoc-codes",
    "supervisors",
    "non-employees",
  ],
  finance: ["funds", "accounts", "vendors", "finance-options", "budget", "budget-crosswalk"],
  payrollApprover: [],
  auditor: [],
};

/** These list the staff, their time or their cost. */
const HIDDEN = {
  finance: ["supervisors", "non-employees", "trs-adjustments"],
  personnel: ["trs-adjustments", "budget"],
};

test.each(Object.entries(EDITS))(
  "%s sees every table, and edits only its own",
  async (role, own) => {
    const { caller } = await office.user([role]);
    for (const { name } of TABLES) {
      const table = office.table(name, PLACE, caller);
      if (HIDDEN[role]?.includes(name)) {
        await expect(table.view()).rejects.toThrow(/role does not allow/);
        continue;
      }
      expect((await table.view()).canEdit, name).toBe(own.includes(name));
      const { code } = await table.save(changing({ id: "nothing" }, {})).catch((error) => error);
      expect(code, name).toBe(own.includes(name) ? "CONFLICT" : "FORBIDDEN");
    }
    const importing = office.previewFile("campuses", "Code,Name\n1,High", {}, caller);
    if (role === "payrollClerk") expect((await importing).problems).toEqual([]);
    else await expect(importing).rejects.toThrow(/role|may not|permission/);
  },
);

test("an employee, a supervisor and a visitor see no table", async () => {
  const callers = [
    (await office.user(["employee", "supervisor"])).caller,
    { districtId: office.caller.districtId, actor: VISITOR },
  ];
  for (const caller of callers) {
    expect((await answersTo(caller, "banks")).map(({ code }) => code)).toEqual(
      PROCEDURES.map(() => "FORBIDDEN"),
    );
    for (const { name } of TABLES) expect((await exportFor(caller, name)).status, name).toBe(403);
  }
});

test("a frequency that was not granted is closed in every procedure, export and import", async () => {
  const { caller } = await office.user(["payrollClerk"], ["4", "F"]);
  for (const { name } of TABLES.filter(({ within }) => within.includes("frequency"))) {
    for (const { code } of await answersTo(caller, name))
      expect(code, name).toMatch(/FORBIDDEN|NOT_FOUND/);
    expect([403, 404], name).toContain((await exportFor(caller, name)).status);
    await expect(office.previewFile(name, "a,b", PLACE, caller)).rejects.toThrow(
      /frequency|Monthly/,
    );
  }
});

test("another frequency's or district's row cannot be reached by its id", async () => {
  const salary = await office.table("annual-salaries").row();
  await office.table("annual-salaries").save(changing(salary, { amount: "65,432.10" }));
  const current = await office.table("annual-salaries").row();
  const strangers = [
    [(await office.user(["payrollClerk"], ["4"])).caller, { frequency: "4" }],
    [(await newOffice()).caller, PLACE],
  ];
  const before = await contentsOf(office);
  for (const [caller, place] of strangers) {
    const told = [
      await answersTo(caller, "annual-salaries", place),
      await exportFor(caller, "annual-salaries", `frequency=${place.frequency}`),
    ];
    for (const edit of [changing(current, { amount: "1" }), removing(current)]) {
      const input = { table: "annual-salaries", place, edits: { "annual-salaries": [edit] } };
      for (const path of ["tables.preview", "tables.save"]) {
        told.push(await call(caller, path, input));
        expect(told.at(-1).message).toMatch(/^This salary was deleted or replaced[^.]*\.$/);
      }
    }
    expect(JSON.stringify(told)).not.toMatch(/65,?432|"T9|T9,/);
  }
  expect(await contentsOf(office)).toEqual(before);
  expect((await exportFor(office.caller, "annual-salaries")).text).toContain("65,432.10");
});

test("a reference is looked for in its own district and frequency alone", async () => {
  await office.table("vendors").add({ number: "7", name: "Only here" });
  const codes = (await newOffice()).table("deduction-codes");
  expect(
    await faultsOf(codes.add({ ...SAMPLES["deduction-codes"].row, vendorId: "7" })),
  ).toHaveProperty("vendorId");
  const days = office.table("accrual-days", { frequency: "4" });
  expect(Object.keys(await faultsOf(days.add(SAMPLES["accrual-days"].row)))).toEqual([
    "accrualCodeId",
    "payDateId",
  ]);
});

test("an export of no such table or place is refused", async () => {
  expect((await exportFor(office.caller, "constructor")).status).toBe(404);
  expect((await exportFor(office.caller, "pay-dates", "frequency=7")).status).toBe(404);
  expect((await exportFor(office.caller, "pay-dates", "")).status).toBe(400);
});
