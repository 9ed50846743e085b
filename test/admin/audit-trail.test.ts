import { beforeAll, expect, test } from "vitest";
import { addDays } from "@/engine/calendar-date";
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
