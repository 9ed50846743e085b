import { beforeAll, describe, expect, test, vi } from "vitest";
import { carryOut } from "@/server/platform/change-sets/apply-change-set";
import { templateOf } from "@/server/platform/layouts/template";
import { changeAndWait, previewAndWait } from "@/server/tools/import-to-completion";
import { IMPORTS, ROW_STORES } from "@/server/tools/imports";
import { ownDatabase } from "@/test/support/database";
import { driver, dues, newDistrict, opening, teacher } from "@/test/support/district";

const database = ownDatabase();

const SAVINGS = {
  secondRoutingNumber: "990000026",
  secondBankAccountNumber: "5550001",
  secondBankAccountType: "savings",
  secondBankAmount: "100.00",
};

/** The rows of every table that a change set can write. */
async function recordsOf(district) {
  const contents = await database.contentsOf(district);
  const tables = [...ROW_STORES.map(({ table }) => table), "Paycheck", "PaycheckLine"];
  return Object.fromEntries(tables.map((table) => [table, contents[table]]));
}

describe("in one district", () => {
  // Each test has its own employees, and none runs a payroll.
  let district: Awaited<ReturnType<typeof newDistrict>>;
  beforeAll(async () => {
    district = await newDistrict();
  });
  const changes = async ({ id }, table: string) =>
    (await district.api.tools.changes({ id, table })).items;

  test("a preview lists the missing codes and changes nothing; undo takes back what apply made", async () => {
    const before = await recordsOf(district);
    const preview = await district.preview("staff", [
      teacher(1, {
        campus: "902",
        campusName: "Annex",
        jobTitle: "Tutor",
        accountCode: "28911611900902711000",
        routingNumber: "999999992",
        bankName: "Far Bank",
      }),
    ]);
    expect(await recordsOf(district)).toEqual(before);
    expect((await database.contentsOf(district)).StoredFile).toEqual([]);
    for (const [table, label] of Object.entries({
      Campus: "902 Annex",
      JobCode: "0900 Tutor",
      Fund: "289 Fund 289",
      Account: "289-11-6119-00-902-711000",
      Bank: "999999992 Far Bank",
    })) {
      expect(await changes(preview, table)).toMatchObject([{ label, operation: "add" }]);
    }
    const [{ fields }] = await changes(preview, "Employee");
    expect(fields).toContainEqual({ name: "SSN", before: "", after: "hidden" });

    await district.apply(preview);
    expect((await district.record()).jobs).toMatchObject([
      { title: "Tutor", primary: true, contract: { total: "60000.00", remainingPayments: 12 } },
    ]);
    await district.undo(preview);
    expect(await recordsOf(district)).toEqual(before);
    await expect(district.apply(preview)).rejects.toThrow(/already been undone/);
    await district.expectInvariants();
  });

  test("a change is shown field by field, and undo restores changed and removed rows", async () => {
    await district.import("staff", [teacher(2, SAVINGS)]);
    const before = await recordsOf(district);
    const change = await district.import("staff", [
      teacher(2, {
        contractTotal: "61000.00",
        accountCode: "19911611900041711000",
        secondRoutingNumber: null,
      }),
    ]);
    expect((await changes(change, "Contract"))[0].fields).toEqual([
      { name: "Total", before: "60000.00", after: "61000.00" },
      { name: "Balance", before: "60000.00", after: "61000.00" },
    ]);
    expect((await district.record(2)).bankAccounts).toHaveLength(1);

    await district.undo(change);
    expect(await recordsOf(district)).toEqual(before);
    await district.expectInvariants();
  });

  test("a row that has changed since the preview stops all of it", async () => {
    await district.import("staff", [teacher(3)]);
    const preview = await district.preview("staff", [
      teacher(4),
      teacher(3, { contractTotal: "61000.00" }),
    ]);
    await district.import("staff", [teacher(3, { contractTotal: "62000.00" })]);
    const before = await recordsOf(district);

    await expect(district.apply(preview)).rejects.toThrow(
      /^Contracts: 000003 .* has changed since the preview, so nothing was applied/,
    );
    expect(await recordsOf(district)).toEqual(before);
    await district.expectInvariants();
  });

  test.each([
    ["new staff", "staff", [teacher(6)]],
    ["another job", "staff", [teacher(5, { jobCode: "0200" })]],
    ["a second bank account", "staff", [teacher(5, SAVINGS)]],
    ["deductions", "deductions", [dues(5, { code: "400" })]],
    ["opening balances", "opening-balances", opening(5, { standardPay: "100.00" })],
  ])("of two previews of one file of %s, only the first applies", async (_, layout, rows) => {
    const employee = await district.preview("staff", [teacher(5)]);
    if (employee.tables.length > 0) await district.apply(employee);
    const [first, second] = [
      await district.preview(layout, rows),
      await district.preview(layout, rows),
    ];
    await district.apply(first);
    const before = await recordsOf(district);

    await expect(district.apply(second)).rejects.toThrow(/so nothing was applied/);
    expect(await recordsOf(district)).toEqual(before);

    const again = await district.preview(layout, rows);
    expect(again.notes[0]).toMatch(/This same file was already imported on .*, by Command line/);
    expect(again).toMatchObject({ tables: [], problems: [] });
    await expect(district.apply(again)).rejects.toThrow(/nothing to apply/);
    await district.expectInvariants();
  });

  test("apply delivered twice applies once", async () => {
    const { id } = await district.preview("staff", [teacher(7)]);
    const task = { ...district.caller, subjectId: id, progress: vi.fn() };
    await Promise.all([carryOut(task, "apply", ROW_STORES), carryOut(task, "apply", ROW_STORES)]);
    expect((await district.api.staff.directory({ search: "000007" })).total).toBe(1);
    await district.expectInvariants();
  });

  test.each([
    [8, "changed", "staff", [teacher(8, { city: "Llano" })]],
    [9, "been given a deduction", "deductions", [dues(9)]],
  ])("undo waits until employee %i, who has %s, is as before", async (number, _, layout, rows) => {
    const first = await district.import("staff", [teacher(number)]);
    const later = await district.import(layout, rows);
    const before = await recordsOf(district);

    await expect(district.undo(first)).rejects.toThrow(/nothing was undone. Undo the later change/);
    expect(await recordsOf(district)).toEqual(before);
    await district.undo(later);
    await district.undo(first);
    await expect(district.employeeId(number)).rejects.toThrow();
    await district.expectInvariants();
  });

  test("undoing opening balances adds their negation, and they can then be imported anew", async () => {
    await district.import("staff", [teacher(10)]);
    const amounts = { standardPay: "3000.00", withholdingWages: "3000.00", withholding: "200.00" };
    await district.undo(await district.import("opening-balances", opening(10, amounts)));

    const { entries, yearToDate } = await district.history(10);
    expect(entries).toMatchObject([
      { kind: "reversal", totals: { gross: "-3000.00", withholding: "-200.00", net: "-2800.00" } },
      { kind: "opening", totals: { gross: "3000.00", withholding: "200.00", net: "2800.00" } },
    ]);
    expect(new Set(Object.values(yearToDate))).toEqual(new Set(["0.00"]));

    await district.import("opening-balances", opening(10, { standardPay: "3100.00" }));
    expect((await district.history(10)).yearToDate.gross).toBe("3100.00");
    await district.expectInvariants();
  });

  test("one bad row keeps the good ones out, and only a preview can be discarded", async () => {
    const bad = await district.preview("staff", [teacher(11), teacher(12, { ssn: "12" })]);
    expect(bad).toMatchObject({ tables: [], problems: [{ row: 3, column: "SSN" }] });
    await expect(district.apply(bad)).rejects.toThrow(/nothing to apply/);
    await district.api.tools.discardChangeSet(bad);
    await expect(district.api.tools.changeSet(bad)).rejects.toThrow(/does not exist/);

    const applied = await district.import("staff", [teacher(11)]);
    await expect(district.api.tools.discardChangeSet(applied)).rejects.toThrow(/Only a preview/);
    await district.expectInvariants();
  });

  test.each([
    ["empty", "staff.csv", Buffer.alloc(0)],
    ["not text", "photo\u0000.png", Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 13, 0xff, 0])],
    ["a broken workbook", `${"a".repeat(119)}😀.xlsx`, Buffer.from("PK\u0003\u0004 and no more")],
  ])("a file that is %s gets a problem, not a fault", async (_, name, content) => {
    const { problems } = await previewAndWait(district.caller, "staff", { name, content });
    expect(problems).toMatchObject([{ column: "File" }]);
  });
});

test("the templates import clean, one after another, and their employee can be paid", async () => {
  const district = await newDistrict();
  for (const { layout } of IMPORTS) {
    const file = { name: "template.csv", content: Buffer.from(templateOf(layout)) };
    const { id, problems } = await previewAndWait(district.caller, layout.name, file);
    expect(problems, layout.name).toEqual([]);
    await changeAndWait(district.caller, id, "apply");
  }
  expect((await district.paycheck(await district.pay(), 999_001)).totals.gross).toBe("5000.00");
  await district.expectInvariants();
});

test("an import cannot be undone once what it added has been paid", async () => {
  const district = await newDistrict();
  const imports = [
    await district.import("staff", [teacher(1), teacher(2)]),
    await district.import("staff", [driver(3, { frequency: "6" })]),
    await district.import("staff", [driver(1)]),
    await district.import("staff", [driver(2, { frequency: "6", jobCode: "0902" })]),
    await district.import("deductions", [dues(2, { remainingPayments: 5 })]),
  ];
  await district.pay();
  await district.pay("2026-12-11", "4");
  const before = await recordsOf(district);

  for (const [at, applied] of imports.entries()) {
    await expect(district.undo(applied), `import ${at}`).rejects.toThrow(
      /nothing was (undone|changed)/,
    );
  }
  expect(await recordsOf(district)).toEqual(before);
  await district.expectInvariants();
});

test("undoing the import of someone in a draft takes them out of it", async () => {
  const district = await newDistrict(teacher(1));
  const added = await district.import("staff", [teacher(2)]);
  await district.calculate();
  await district.undo(added);

  expect((await district.payroll()).run.stale).toMatch(/changed/);
  await district.pay();
  expect((await district.payroll()).run.paychecks).toBe(1);
  await district.expectInvariants();
});

test("importing the files again after a posted payroll doubles nothing", async () => {
  const district = await newDistrict();
  const standing = { contractBalance: "45000.00", remainingPayments: 9 };
  const files = {
    staff: [teacher(1, standing)],
    deductions: [dues(1, { remainingPayments: 1 })],
    "opening-balances": opening(1, { standardPay: "15000.00" }),
  };
  for (const [layout, rows] of Object.entries(files)) await district.import(layout, rows);
  await district.pay();

  for (const [layout, rows] of Object.entries(files)) {
    expect(await district.preview(layout, rows), layout).toMatchObject({
      tables: [],
      problems: [],
    });
  }

  const raise = await district.import("staff", [
    teacher(1, { ...standing, contractTotal: "66000.00" }),
  ]);
  expect(raise.notes[0]).toMatch(/keeps its own balance of \$46,000\.00, with 8 payments/);
  expect((await district.record()).jobs[0].contract).toMatchObject({
    balance: "46000.00",
    remainingPayments: 8,
  });

  // Another file may mean to start a deduction again, so the preview can only point it out.
  const edited = await district.preview("deductions", [
    ...files.deductions,
    dues(1, { code: "902", remainingPayments: 99 }),
  ]);
  expect(edited.notes).toEqual([expect.stringMatching(/^Row 2: .* from 0 back up to 1/)]);
  await district.expectInvariants();
});
