import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { reportCsv } from "./csv";

const columns = [
  { header: "Emp Nbr", type: "text" },
  { header: "Name", type: "text", printWidth: 3 },
  { header: "Net", type: "amount", printWidth: 1 },
];
const csv = (...groups) => reportCsv({ columns, groups });

test("a file has every column and row, and no heading or total", () => {
  expect(
    csv(
      { heading: "001 High School", rows: [["000012", "Muñoz, Ana", "1234.50"]] },
      {
        heading: "041 Middle School",
        rows: [
          ["000013", 'Roe "JJ"\nJr', "-12.00"],
          ["000014", "Poe", ""],
        ],
      },
    ),
  ).toBe(
    '\uFEFFEmp Nbr,Name,Net\r\n000012,"Muñoz, Ana",1234.50\r\n' +
      '000013,"Roe ""JJ""\nJr",-12.00\r\n000014,Poe,\r\n',
  );
});

test("a report with no rows is its header", () => {
  expect(csv()).toBe("\uFEFFEmp Nbr,Name,Net\r\n");
});

test.each(["=1+1", "+1", "-2+3", "@SUM(A1)", "\t=1", "\r=1", "  =1", "＝1"])(
  "%j is exported as text, in any column",
  (formula) => {
    const [, row] = parse(csv({ rows: [["1", formula, formula]] }), { bom: true });
    expect(row).toEqual(["1", `'${formula}`, `'${formula}`]);
  },
);
