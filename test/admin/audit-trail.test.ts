import { beforeAll, expect, test } from "vitest";
import { addDays } from "@/engine/calendar-date";
import { namesOfCodes } from "@/server/tables/codes";
import { ownDatabase } from "@/test/support/database";
import { driver, newDistrict, teacher } from "@/test/support/district";

ownDatabase();

let district: Awaited<ReturnType<typeof newDistrict>>;
beforeAll(async () => {
  district = await newDistrict(teacher(1, { lastName: "Muñoz" }), driver(2));
  await district.import("staff", [
    teacher(1, { lastName: "Muñoz", contractTotal: "66000.00", bankAccountNumber: "55501234" }),
  ]);
});

test("a change is found by its employee and kind of record, with before and after", async () => {
  const { items } = await district.api.admin.auditTrail({ search: "munoz change contract" });
  expect(items).toMatchObject([
    { actor: "Command line", action: "change", subject: "Contract", isChange: true },
  ]);
  expect(items[0].fields).toEqual([
    { name: "Total", before: "60000.00", after: "66000.00" },
    { name: "Balance", before: "60000.00", after: "66000.00" },
  ]);
});

test("it says that a bank account changed, and shows no number", async () => {
  const { items } = await district.api.admin.auditTrail({ search: "munoz" });
  expect(JSON.stringify(items)).not.toMatch(/55501234|7700001|950010001/);
  expect(items.find(({ subject }) => subject === "Bank account").fields).toContainEqual({
    name: "Number",
    before: "hidden",
    after: "hidden, changed",
  });
});

test("a reader sees nothing of a person outside their frequencies", async () => {
  const { admin } = (await district.user(["auditor"], ["4"])).api;
  expect((await admin.auditTrail({ search: "munoz" })).total).toBe(0);
  expect((await admin.auditTrail({ search: "000002 employee" })).total).toBe(1);
});

test("days narrow it, both ends counted", async () => {
  const { today } = await district.api.account.me();
  const count = async (days) =>
    (await district.api.admin.auditTrail({ search: "add district", ...days })).total;
  expect(await count({ from: addDays(today, -1), to: today })).toBe(1);
  expect(await count({ from: addDays(today, 1) })).toBe(0);
  expect(await count({ to: addDays(today, -2) })).toBe(0);
});

test("an entry of pay data says its frequency, and one about the person has none", async () => {
  const frequencies = async (search) =>
    (await district.api.admin.auditTrail({ search })).items.map(({ frequency }) => frequency);
  expect(await frequencies("000002 payrecord")).toEqual(["4"]);
  expect(await frequencies("000002 employee")).toEqual([null]);
});

test("an entry is found by who acted, and by the user whom it concerns", async () => {
  const { items } = await district.api.admin.auditTrail({ search: "command demo auditor" });
  expect(items).toMatchObject([{ actor: "Command line", subject: "User", whose: "Demo auditor" }]);
});

test("codes are shown by name, and only those referred to are looked up", async () => {
  const { items } = await district.api.admin.auditTrail({ search: "000002 distribution" });
  expect(items[0].fields).toContainEqual({
    name: "Account",
    before: "",
    after: "199-11-6119-00-001-711000",
  });

  const payDateId = await district.payDateId("2026-12-18");
  await district.in(async (scope) => {
    const vendor = await scope.db.vendor.create({
      data: { number: "00042", name: "Sample Mutual" },
    });
    expect(
      await namesOfCodes(scope, [{ vendorId: vendor.id, days: 1 }, null, { payDateId }]),
    ).toEqual({
      [vendor.id]: "00042 Sample Mutual",
      [payDateId]: "12/18/2026",
    });
  });
});

test("a long trail is counted only some pages ahead, and is read in order to its end", async () => {
  const long = await newDistrict();
  for (const [from, length] of [
    [0, 400],
    [400, 230],
  ]) {
    await long.in(async ({ audit }) => {
      for (let n = from; n < from + length; n++) {
        audit({ action: `tally ${n}`, subject: "Campus", subjectId: null });
      }
    });
  }
  const pageAt = async (page) => {
    const { items, ...rest } = await long.api.admin.auditTrail({ search: "tally", page });
    return { ...rest, first: items[0].action, last: items.at(-1).action };
  };
  expect(await pageAt(1)).toMatchObject({ total: 500, hasMore: true, first: "tally 400" });
  expect(await pageAt(5)).toMatchObject({
    total: 630,
    hasMore: false,
    first: "tally 600",
    last: "tally 19",
  });
  expect(await pageAt(99)).toMatchObject({ page: 13, pages: 13, last: "tally 399" });
});
