import { expect, test } from "vitest";
import { formatProblem } from "@/server/platform/layouts/layout";
import { readLayout } from "@/server/platform/layouts/read-layout";
import { deductionsLayout } from "./deductions-layout";

const read = (...rows) =>
  readLayout(
    deductionsLayout,
    Buffer.from(["Emp Nbr,Code,Kind,Amount,Cafe 125,Remaining Pymts", ...rows].join("\n")),
  );

test("a deduction is ongoing, after tax and the employee's alone unless it says otherwise", async () => {
  const { rows } = await read("7,5,ud,12.5", "7,901,Health insurance,0,y,0");
  expect(rows.map((row) => row.values)).toMatchObject([
    {
      employeeNumber: "000007",
      code: "005",
      kind: "UD",
      amount: "12.50",
      employerContribution: "0.00",
      cafeteria: false,
      remainingPayments: 99,
    },
    { kind: "HI", cafeteria: true, remainingPayments: 0 },
  ]);
});

test.each([
  ["7,901,AN,1,Y", /^Row 2, Cafe 125: A deduction of kind AN .* Turn Cafe 125 off/],
  ["7,901,DC,1", /^Row 2, Cafe 125: .* Turn Cafe 125 on/],
  ["7,901,DC,1,maybe", /^Row 2, Cafe 125: "maybe"/],
  ["7,901,ZZ,1,Y", /^Row 2, Kind: "ZZ" is not a choice here. Enter A3, AC, /],
  ["7,901,HI,(1.00)", /^Row 2, Amount: .* negative/],
  ["7,901,HI,1,N,100", /^Row 2, Remaining Pymts: .* 0 to 99/],
])("%s is refused", async (row, message) => {
  expect((await read(row)).problems.map(formatProblem)).toEqual([expect.stringMatching(message)]);
});
