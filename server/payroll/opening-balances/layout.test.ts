import { expect, test } from "vitest";
import { LINE_KINDS } from "@/engine/payroll/line-kinds";
import { formatProblem } from "@/server/platform/layouts/layout";
import { readLayout } from "@/server/platform/layouts/read-layout";
import { openingBalancesLayout } from "./layout";

const read = (...rows) =>
  readLayout(
    openingBalancesLayout,
    Buffer.from(["Emp Nbr,Pay Date,TRS Month,Line,Deduction Code,Amount", ...rows].join("\n")),
  );

test("a line has its date, its TRS month if given, and an amount of either sign", async () => {
  const { rows } = await read(
    "7,1/5/2027,Dec-26,Standard pay,,5000",
    "7,1/5/2027,,benefit,5,(12.00)",
  );
  expect(rows.map((row) => row.values)).toMatchObject([
    {
      payDate: "2027-01-05",
      trsMonth: "2026-12",
      line: "standardPay",
      deductionCode: null,
      amount: "5000.00",
    },
    { trsMonth: null, line: "benefit", deductionCode: "005", amount: "-12.00" },
  ]);
});

test("every kind of line is known by its name and by its label", () => {
  const { field } = openingBalancesLayout.columns.line;
  for (const [kind, { label }] of Object.entries(LINE_KINDS)) {
    expect([field.parse(kind), field.parse(label)]).toEqual([{ value: kind }, { value: kind }]);
  }
});

test.each([
  ["7,1/5/2027,,deduction,,1", /^Row 2, Deduction Code: .* Enter its code/],
  ["7,1/5/2027,,cafeteriaDeduction,,1", /^Row 2, Deduction Code: .* Enter its code/],
  ["7,1/5/2027,,medicare,901,1", /^Row 2, Deduction Code: .* Clear the code/],
  ["7,1/5/2027,11/2026,medicare,,1", /^Row 2, TRS Month: November 2026 is more than a month/],
  ["7,1/5/2027,3/2027,medicare,,1", /^Row 2, TRS Month: March 2027 is more than a month/],
  ["7,1/5/2027,,Net pay,,1", /^Row 2, Line: "Net pay" is not a choice/],
])("%s is refused", async (row, message) => {
  expect((await read(row)).problems.map(formatProblem)).toEqual([expect.stringMatching(message)]);
});
