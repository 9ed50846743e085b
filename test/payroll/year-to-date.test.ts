import { expect, test } from "vitest";
import { ownDatabase } from "@/test/support/database";
import { newDistrict, teacher } from "@/test/support/district";

ownDatabase();

test("an opening balance of 30,000 and pay of 5,000 make 35,000 for the year", async () => {
  const district = await newDistrict();
  await district.import("staff", [teacher(1)]);
  await district.import("opening-balances", [
    { employeeNumber: "000001", payDate: "2026-08-25", line: "standardPay", amount: "30000.00" },
  ]);
  await district.pay();

  const history = await district.api.payroll.history({ id: await district.employeeId(1) });
  expect(history.yearToDate.gross).toBe("35000.00");
  await district.expectInvariants();
});
