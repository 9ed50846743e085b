import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { digits } from "./fields/codes";
import { amount, wholeNumber } from "./fields/numbers";
import { personName, text } from "./fields/text";
import { defaulted, defineLayout, formatProblem, optional, required } from "./layout";
import { MAX_FILE_BYTES, MAX_PROBLEMS, MAX_ROWS } from "./limits";
import { readLayout } from "./read-layout";

const words = { help: "", example: "" };
const layout = defineLayout({
  name: "stipends",
  title: "Stipends",
  columns: {
    employeeNumber: required("Emp Nbr", digits(6), words),
    name: required("Last Name", personName(), { ...words, aliases: ["Surname"] }),
    amount: required("Amount", amount(), words),
    payments: defaulted("Pymts", wholeNumber(0, 99), { ...words, default: 1 }),
    note: optional("Note", text(40), words),
  },
  *check({ payments, note }) {
    if (payments === 0 && note === null) yield ["note", "Say why."];
  },
});

const read = (file) => readLayout(layout, Buffer.from(file));
const messages = async (file) => (await read(file)).problems.map(formatProblem);

const HEADER = "Emp Nbr,Last Name,Amount,Pymts,Note";
const CLEAN = `${HEADER}\n000007,Muñoz,1234.50,2,Coach’s\n000014,Null,12.00,1,\n`;
const VALUES = [
  { employeeNumber: "000007", name: "Muñoz", amount: "1234.50", payments: 2, note: "Coach’s" },
  { employeeNumber: "000014", name: "Null", amount: "12.00", payments: 1, note: null },
];

describe("the same rows come from", () => {
  const body = CLEAN.slice(HEADER.length);
  const utf16 = (content) => Buffer.from(content, "utf16le");

  test.each(
    Object.entries({
      "a clean file": CLEAN,
      "UTF-8 with a mark": `\uFEFF${CLEAN}`,
      "UTF-16": utf16(`\uFEFF${CLEAN}`),
      "UTF-16, high byte first": utf16(`\uFEFF${CLEAN}`).swap16(),
      "UTF-16 with no mark": utf16(CLEAN),
      "UTF-16, high byte first, with no mark": utf16(CLEAN).swap16(),
      "Windows-1252": Buffer.from(CLEAN.replace("’", "\x92"), "latin1"),
      "Windows line endings": CLEAN.replaceAll("\n", "\r\n"),
      "Macintosh line endings": CLEAN.replaceAll("\n", "\r"),
      "mixed line endings": CLEAN.replace("\n", "\r\n").trimEnd(),
      semicolons: CLEAN.replaceAll(",", ";").replace("1234", "1,234"),
      tabs: CLEAN.replaceAll(",", "\t").replace("1234", "1,234"),
      "a sep= line": `sep=^\n${CLEAN.replaceAll(",", "^")}`,
      "a final Ctrl-Z": `${CLEAN}\x1A`,
      "trailing fields left off": CLEAN.replace(",1,\n", "\n"),
      "extra trailing commas": CLEAN.replaceAll("\n", ",,,\n"),
      "quotes and spaces": CLEAN.replace("Muñoz,1234.50", ' "Muñoz" , "$1,234.50"'),
      "titles and empty rows": `Stipends,,\nAmount\n\n${CLEAN.replaceAll("\n", '\n,,,\n"",""\n \n')}`,
      "a report's page headers and totals": `${CLEAN.replace("000014", `${HEADER}\n000014`)}Total,,1246.50\n`,
      "headers in other case and punctuation": `EMP_NBR, last-name ,amount:,PYMTS*,note${body}`,
      "headers in other words": `Employee #,Surname,Amt,Payments,Note${body}`,
      "columns in another order":
        "Note,Amount,Pymts,Last Name,Emp Nbr\nCoach’s,1234.5,2,Muñoz,7\n,12,,Null,14",
      "cells marked as text": CLEAN.replace("000007", '="000007"').replace("000014", "'000014"),
      "words for blank": CLEAN.replace(",1,\n", ",n/a,NULL\n"),
    }),
  )("%s", async (_, file) => {
    const { rows, problems } = await read(file);
    expect(problems).toEqual([]);
    expect(rows.map((row) => row.values)).toEqual(VALUES);
  });
});

test("a row's number is the line where it starts", async () => {
  const lines = [
    "sep=,",
    "Title",
    "",
    HEADER,
    '1,A,1,1,"two',
    "",
    'lines"',
    ",,,",
    "",
    "2,B,x",
    "3,C,3",
  ];
  for (const ending of ["\n", "\r\n", "\r"]) {
    const { rows, problems } = await read(lines.join(ending));
    expect(rows.map(({ row, values }) => [row, values.note])).toEqual([
      [5, "two lines"],
      [11, null],
    ]);
    expect(problems.map(({ row }) => row)).toEqual([10]);
  }
});

test("it says which columns the file has, and which it ignores", async () => {
  const reading = await read("Amount,Color,,,Last Name,Emp Nbr\n1,red,x,,Lee,7");
  expect(reading.columns).toEqual(["employeeNumber", "name", "amount"]);
  expect(reading.ignoredHeaders).toEqual(["Color", "Column C (no header)"]);
});

test("every problem comes at once, and a bad cell does not hide a rule between the others", async () => {
  expect(await messages(`${HEADER}\nA7,,1,0\n8,Lee,1.11E+08`)).toEqual([
    'Row 2, Emp Nbr: "A7" is not a number of up to 6 digits. Correct it.',
    "Row 2, Last Name: This is required but blank. Enter a name of up to 60 characters.",
    "Row 2, Note: Say why.",
    'Row 3, Amount: "1.11E+08" was rounded by a spreadsheet. Format the column as text, enter the value again and save.',
  ]);
});

test.each([
  ["an empty file", "", /^The file is empty/],
  ["only empty rows", "\uFEFF,,\r\n\r\n", /^The file is empty/],
  ["only a header", HEADER, /^The file has a header but no rows/],
  ["no header", "7,Lee,12.00", /no header row .* Emp Nbr, Last Name, Amount\.$/],
  ["a missing column", "\nEmp Nbr,Last Name\n7,Lee\n8,Kim", /^Row 2, Amount: The file lacks/],
  ["a column twice", `${HEADER},Surname\n7,Lee,1`, /^Row 1, Last Name: Columns B and F/],
  ["a row above the header", `7,Lee,1\n${HEADER}\n8,Kim,2`, /^Row 1: .* above the header in row 2/],
  ["an unquoted comma", `${HEADER}\n7,Lee,1,200.00,1,x`, /^Row 2: Column F has a value but no/],
  ["a quote never closed", `${HEADER}\n7,Lee,1\n\n8,"Kim,1\n9,Ray,1`, /^Row 4: A quotation mark/],
  [
    "a quote that takes in a row",
    `${HEADER},Memo\n7,Lee,1,1,,"a\n8,Kim,1,1,,b"`,
    /^Row 2: A quotation/,
  ],
  [
    "two character sets",
    Buffer.from(`${HEADER}\n7,Mu\xF1oz,1\n8,Mu\xC3\xB1oz,1`, "latin1"),
    /^Row 3, Last Name: .* garbled/,
  ],
  ["a PDF", "%PDF-1.7\n", /is a PDF/],
  ["an old workbook", Buffer.from("d0cf11e0a1b11ae10000", "hex"), /\.xls\), or has a password/],
  ["a web page", "<html><table>", /web page/],
  ["a picture", Buffer.from("89504e470d0a1a0a0000000d49484452", "hex"), /not a table/],
])("%s is one problem", async (_, file, message) => {
  expect(await messages(file)).toEqual([expect.stringMatching(message)]);
});

describe("limits", () => {
  const withRows = (count, row) => `Emp Nbr,Last Name,Amount\n${`${row}\n`.repeat(count)}`;

  test("a file over 50 MB is refused", async () => {
    expect(await messages(Buffer.alloc(MAX_FILE_BYTES + 1, "a"))).toEqual([
      expect.stringContaining("larger than 50 MB"),
    ]);
  });

  test("250,000 rows are read, and no more", async () => {
    expect((await read(withRows(MAX_ROWS, "7,A,1"))).rows).toHaveLength(250_000);
    for (const count of [MAX_ROWS + 1, 4 * MAX_ROWS]) {
      expect(await messages(withRows(count, "7,A,1"))).toEqual([
        expect.stringContaining("more than 250,000 rows"),
      ]);
    }
  });

  test("a row of more than 256 columns is refused", async () => {
    expect(await messages(withRows(1, "7,".repeat(257)))).toEqual([
      expect.stringContaining("Row 2 has more than 256 columns"),
    ]);
  });

  test("reading stops, and says so, when the problems pass their bound", async () => {
    const { problems } = await read(withRows(MAX_PROBLEMS, "x,A,x"));
    expect(problems).toHaveLength(MAX_PROBLEMS + 1);
    expect(problems.at(-1).message).toContain("Reading stopped here");
  });
});

test("a damaged file gives rows or problems, never an error", async () => {
  const damage = fc.array(
    fc.tuple(fc.nat(CLEAN.length), fc.constantFrom(...Buffer.from('",;\n\r\0 \xFF', "latin1"))),
  );
  await fc.assert(
    fc.asyncProperty(damage, async (changes) => {
      const bytes = Buffer.from(CLEAN);
      for (const [at, byte] of changes) bytes[at] = byte;
      const { rows, problems } = await readLayout(layout, bytes);
      expect(rows.length + problems.length).toBeGreaterThan(0);
      expect(JSON.stringify(rows)).not.toContain("\\u0000");
    }),
    { seed: 2026, numRuns: 1000 },
  );
});

test("a layout whose columns answer to one header is a fault in Pecan", async () => {
  const columns = {
    first: required("Emp Nbr", digits(6), words),
    second: required("Employee Number", digits(6), words),
  };
  await expect(readLayout({ name: "x", title: "X", columns }, Buffer.from(CLEAN))).rejects.toThrow(
    "Two columns",
  );
});
