import { expect, test } from "vitest";
import { ownDatabase } from "@/test/support/database";
import { newDistrict, teacher } from "@/test/support/district";

ownDatabase();

test("a new contract has a payment for each pay date left, once the year has all of them", async () => {
  const district = await newDistrict(teacher(1));
  const place = { tab: "jobs", employeeId: await district.employeeId(1), frequency: "6" };
  const payments = async () => {
    const job = [{ operation: "change", id: "new", cells: { beginDate: "02/01/2027" } }];
    const preview = await district.api.staff.previewTab({ ...place, edits: { job } });
    return preview.contract.new.cells.annualPayments;
  };
  // This district's pay dates begin in December, so it cannot be told that none is missing.
  expect(await payments()).toBe("12");

  await district.table("pay-dates", { frequency: "6" }).add(
    ...["09", "10", "11"].map((month) => ({
      payDate: `${month}/24/2026`,
      periodBegin: `${month}/01/2026`,
      periodEnd: `${month}/30/2026`,
    })),
  );
  // February to August.
  expect(await payments()).toBe("7");
});
