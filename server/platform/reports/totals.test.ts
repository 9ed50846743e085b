import { expect, test } from "vitest";
import { totalRow } from "./totals";

const columns = [{ type: "text" }, { type: "amount" }, { type: "amount" }];

test("amounts add up exactly, and an empty cell is none", () => {
  const rows = [
    ["001", "0.10", ""],
    ["002", "90071992547409.93", "-5.00"],
  ];
  expect(totalRow(columns, rows)).toEqual(["", "90071992547410.03", "-5.00"]);
  expect(totalRow(columns, [])).toEqual(["", "0.00", "0.00"]);
});
