import { beforeAll, expect, test } from "vitest";
import { CURRENT_FREQUENCIES } from "@/engine/frequency";
import { createDistrict } from "@/server/admin/create-district";
import { checkScreen } from "@/server/platform/tables/screen";
import { Sheet } from "@/server/platform/tables/sheet";
import { TABLES } from "@/server/tables/catalog";
import { ownDatabase } from "@/test/support/database";
import { districtOf, newDistrict } from "@/test/support/district";

ownDatabase({ worker: false });

let demo: Awaited<ReturnType<typeof newDistrict>>;
beforeAll(async () => {
  demo = await newDistrict();
});

const NEXT_YEARS =
  /^(annual-salaries|pay-rates|midpoint|extra-duty|workday|calendar|accrual-codes)/;

/** Two need staff, an agency's layout is never made up, and the budget is left to try. */
const EMPTY = ["supervisors", "trs-adjustments", "agency-layouts", "budget", "budget-crosswalk"];

/** The tables of law go by year, and have the figures that Pecan ships. */
const CASES = TABLES.filter(
  ({ within, name }) => !within.includes("year") && !EMPTY.includes(name),
).flatMap((table) => {
  const frequencies = [...CURRENT_FREQUENCIES, ...(NEXT_YEARS.test(table.name) ? "DEF" : "")];
  return table.within.includes("frequency")
    ? frequencies.map((frequency) => [table.name, { frequency }, table])
    : [[table.name, {}, table]];
});

test.each(CASES)("%s in %j has rows, and they obey its rules", async (_name, place, table) => {
  await demo.in(async (scope) => {
    const sheet = await Sheet.open(scope, table, place);
    for (const row of sheet.rows) sheet.touch(row);
    await checkScreen({ sheets: [sheet] }, {});
    expect(sheet.edited).not.toEqual([]);
    expect(sheet.faults).toEqual([]);
  });
});

test.each(["6", "F"])("the calendars of frequency %s have the usual days", async (frequency) => {
  const calendars = await demo.table("workday-calendars", { frequency }).rows();
  expect(calendars.map(({ workdays }) => workdays)).toEqual(["187", "226", "180"]);
});

test("a real district starts with TEA's auxiliary roles, and nothing made up", async () => {
  const real = districtOf("real", await createDistrict("real", "Real ISD"));
  const roles = await real.table("auxiliary-role-codes").rows();
  expect(roles).toHaveLength(17);
  expect(roles[3]).toEqual({ code: "204", description: "Child nutrition" });
  expect(await real.table("job-codes").rows()).toEqual([]);
});
