import { expect, test } from "vitest";
import { ownDatabase } from "@/test/support/database";
import { dues, newDistrict, teacher } from "@/test/support/district";
import { faultsOf } from "@/test/support/sheets";

ownDatabase();

test("a bank that is deposited in keeps its routing number", async () => {
  const banks = (await newDistrict(teacher(1))).table("banks");
  const moving = banks.change({ routingNumber: "990000013" }, { routingNumber: "990000042" });
  expect(await faultsOf(moving)).toEqual({
    routingNumber: expect.stringMatching(/used by 1 bank account.*add it as another bank/),
  });
  await banks.change({ routingNumber: "990000013" }, { name: "Renamed Bank" });
});

test("an import cannot change a deduction's kind, or be undone, once the code is in use", async () => {
  const district = await newDistrict(teacher(1));
  const code = (kind: string) => [{ code: "901", description: "Sample", kind }];
  await district.import("deduction-codes", code("AN"));
  const applied = await district.import("deduction-codes", code("UD"));
  const previewed = await district.preview("deduction-codes", code("R1"));
  await district.import("deductions", [dues(1)]);

  await expect(district.apply(previewed)).rejects.toThrow(/901 Sample is used by 1 deduction/);
  await expect(district.undo(applied)).rejects.toThrow(/901 Sample is used by 1 deduction/);
  const { cells } = await district.table("deduction-codes").row({ code: "901" });
  expect(cells.kind).toMatch(/^UD/);
});
