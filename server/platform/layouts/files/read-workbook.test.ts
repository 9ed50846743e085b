import fc from "fast-check";
import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { Refusal } from "@/engine/refusal";
import { bankAccountNumber, digits } from "@/server/platform/layouts/fields/codes";
import { defineLayout, formatProblem, required } from "@/server/platform/layouts/layout";
import { MAX_ROWS, MAX_UNPACKED_BYTES } from "@/server/platform/layouts/limits";
import { readLayout } from "@/server/platform/layouts/read-layout";
import { readWorkbook } from "./read-workbook";

const TYPES = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const [DATE, LONG_DATE, PERCENT, TEN_DIGITS, RED_DOLLARS] = [1, 2, 3, 4, 5];
const STYLES = `<styleSheet><numFmts>
  <numFmt numFmtId="164" formatCode="[$-409]mmmm\\ d\\,\\ yyyy;@"/>
  <numFmt numFmtId="165" formatCode="0000000000"/>
  <numFmt numFmtId="166" formatCode="0.00&quot; a day&quot;;[Red]\\(0.00\\)"/>
  </numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
  <cellXfs>${[0, 14, 164, 9, 165, 166].map((id) => `<xf numFmtId="${id}"/>`).join("")}</cellXfs>
</styleSheet>`;

const link = (id, type, target) =>
  `<Relationship Id="${id}" Type="${TYPES}/${type}" Target="${target}"/>`;

/** The sheets' parts are numbered backwards, as they are once someone has moved the tabs. */
function workbook(sheets, { strings = "", properties = "", hidden = -1, level = 1 } = {}) {
  const partOf = (at) => `worksheets/sheet${sheets.length - at}.xml`;
  const parts = {
    ...Object.fromEntries(
      sheets.map((rows, at) => [
        `xl/${partOf(at)}`,
        `<worksheet><sheetData>${rows}</sheetData></worksheet>`,
      ]),
    ),
    "_rels/.rels": `<Relationships>${link("book", "officeDocument", "/xl/workbook.xml")}</Relationships>`,
    "xl/workbook.xml": `<workbook xmlns:r="${TYPES}"><workbookPr ${properties}/><sheets>
      ${sheets.map((_, at) => `<sheet r:id="s${at}" ${at === hidden ? 'state="hidden"' : ""}/>`).join("")}
    </sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>
      ${sheets.map((_, at) => link(`s${at}`, "worksheet", partOf(at))).join("")}
      ${link("a", "styles", "styles.xml")}${link("b", "sharedStrings", "sharedStrings.xml")}
    </Relationships>`,
    "xl/styles.xml": STYLES,
    "xl/sharedStrings.xml": `<sst>${strings}</sst>`,
  };
  const files = Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)]);
  return Buffer.from(zipSync(Object.fromEntries(files), { level, mtime: "2026-01-02" }));
}

const number = (value, style = 0) => `<c s="${style}"><v>${value}</v></c>`;
const inline = (text) => `<c t="inlineStr"><is><t>${text}</t></is></c>`;
const row = (...cells) => `<row>${cells.join("")}</row>`;

async function firstSheet(bytes) {
  for await (const table of readWorkbook(bytes)) return table;
}

/** Changes the size that the zip's directory declares for the first part, which is a sheet. */
function declaring(size, bytes) {
  bytes.writeUInt32LE(size, bytes.indexOf("PK\x01\x02", 0, "latin1") + 24);
  return bytes;
}

const words = { help: "", example: "" };
const layout = defineLayout({
  name: "accounts",
  title: "Accounts",
  columns: {
    employee: required("Employee", digits(6), words),
    campus: required("Campus", digits(3), words),
    account: required("Account", bankAccountNumber(), words),
  },
});
const HEADER = row(inline("Employee"), inline("Campus"), inline("Account"));
const messages = async (bytes) => (await readLayout(layout, bytes)).problems.map(formatProblem);

test.each([
  // Day 36526 is 1 January 2000, and 2026 starts 26 × 365 + 7 days later.
  [number(46023, DATE), "2026-01-01"],
  [number(46023.75, LONG_DATE), "2026-01-01"],
  ['<c t="d"><v>2026-01-01T00:00:00</v></c>', "2026-01-01T00:00:00"],
  [number("49604.099999999999"), "49604.1"],
  [number("7.0000000000000007E-2", PERCENT), "7%"],
  [number("1.8189894035458565E-12"), "0"],
  [number(12.345, RED_DOLLARS), "12.345"],
  [number(123456, TEN_DIGITS), "0000123456"],
  [number(123456789012345), "123456789012345"],
  [number("1.23456789012345E+16"), "1.23457E+16"],
  ['<c t="b"><v>0</v></c>', "FALSE"],
  ['<c t="e"><f>1/0</f><v>#DIV/0!</v></c>', "#DIV/0!"],
  ["<c><f>1+1</f><v>2</v></c>", "2"],
  ["<c><f>1+1</f><v/></c>", "#UNCALCULATED!"],
  [inline("A &amp; B_x000D__x0000_C"), "A & B C"],
  ['<x:c t="inlineStr"><x:is><x:t>prefixed</x:t></x:is></x:c>', "prefixed"],
  ['<c t="s"><v>1</v></c>', "Muñoz"],
])("the cell %s is %s", async (cell, text) => {
  const strings = "<si><t/></si><si><r><t>Mu</t></r><r><t>ñoz</t></r><rPh><t>guide</t></rPh></si>";
  expect(await firstSheet(workbook([row(cell)], { strings }))).toEqual([
    { line: 1, cells: [text] },
  ]);
});

test("a workbook may count its days from 1904, which is 1,462 days later", async () => {
  const bytes = workbook([row(number(46023 - 1462, DATE))], { properties: 'date1904="1"' });
  expect(await firstSheet(bytes)).toEqual([{ line: 1, cells: ["2026-01-01"] }]);
});

test("rows and cells keep their places across gaps", async () => {
  const rows =
    '<row r="2"><c r="XFD2" s="1"/></row><row r="9"><c r="C9"><v>1</v></c><c><v>2</v></c></row>';
  expect(await firstSheet(workbook([rows]))).toEqual([{ line: 9, cells: ["", "", "1", "2"] }]);
});

test("a large part that is stored without compression is read", async () => {
  const bytes = workbook([row(inline("x".repeat(1000))).repeat(3000)], { level: 0 });
  expect(await firstSheet(bytes)).toHaveLength(3000);
});

test("the sheet read is the first visible one with the required columns", async () => {
  const of = (employee) => HEADER + row(number(employee), number(1), inline("0012"));
  const other = row(inline("Employee"), inline("Campus")) + row(number(2), number(1));
  const sheets = [of(1), "", row(inline("Instructions")), other, of(3), of(4)];
  const { rows } = await readLayout(layout, workbook(sheets, { hidden: 0 }));
  expect(rows).toEqual([
    { row: 2, values: { employee: "000003", campus: "001", account: "0012" } },
  ]);
});

test("an account number too long for a numeric cell is refused", async () => {
  const bytes = workbook([HEADER + row(number(7), number(1), number("12345678901234500"))]);
  expect(await messages(bytes)).toEqual([expect.stringMatching(/^Row 2, Account: .* rounded/)]);
});

const small = () => workbook([HEADER + row(number(7), number(1), number(1234))]);

test.each([
  ["has no data", () => workbook([""]), "is empty"],
  ["is cut short", () => small().subarray(0, 400), "damaged"],
  ["has broken XML", () => workbook(["<row><c>"]), "damaged"],
  ["names a string that it lacks", () => workbook([row('<c t="s"><v>9</v></c>')]), "damaged"],
  ["is another zip file", () => zipSync({ "staff.csv": strToU8("a,b") }), "not a workbook"],
  ["declares more than 500 MB", () => declaring(MAX_UNPACKED_BYTES + 1, small()), "500 MB"],
  [
    "unpacks to more than it declares",
    () => declaring(1000, workbook([row().repeat(100_000)])),
    "damaged",
  ],
  [
    "repeats a long string past 500 MB",
    () =>
      workbook([row('<c r="A1" t="s"><v>0</v></c>'.repeat(20_000))], {
        strings: `<si><t>${"x".repeat(30_000)}</t></si>`,
      }),
    "500 MB",
  ],
  [
    "has too many rows",
    () => workbook([HEADER + row(inline("7")).repeat(MAX_ROWS + 1)]),
    "250,000 rows",
  ],
  [
    "has a value far to the right",
    () => workbook([row('<c r="XFD1"><v>1</v></c>')]),
    "256 columns",
  ],
])("a workbook that %s is refused", async (_, make, cause) => {
  expect(await messages(make())).toEqual([expect.stringContaining(cause)]);
});

test("a workbook with any byte changed is read as it was, or refused", async () => {
  const original = small();
  const expected = await firstSheet(original);
  await fc.assert(
    fc.asyncProperty(fc.nat(original.length - 1), fc.nat(255), async (at, byte) => {
      const bytes = Buffer.from(original);
      bytes[at] = byte;
      const outcome = await firstSheet(bytes).catch((error) => error);
      if (!(outcome instanceof Refusal)) expect(outcome).toEqual(expected);
    }),
    { seed: 2026, numRuns: 1000 },
  );
});
