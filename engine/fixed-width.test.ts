import { Decimal } from "decimal.js";
import { expect, test } from "vitest";
import {
  blank,
  cents,
  code,
  constant,
  date,
  digits,
  required,
  wholeNumber,
  words,
  writeRecord,
} from "./fixed-width";
import { Refusal } from "./refusal";

function write(type, width, value, options = {}) {
  const fields = [constant("A"), type("Field", width, (row) => row, options), blank(2)];
  const layout = { place: () => "Record A", remedy: "Mend it.", length: width + 3, fields };
  return writeRecord(layout, value).slice(1, -2);
}

test.each([
  [words, 8, "Nguyễn", "NGUYEN  "],
  [words, 8, "Mun\u0303oz", "MUNOZ   "],
  [words, 8, " Strauß\t", "STRAUSS "],
  [words, 8, "A\r\nB\u0000C\u007f", "A B C   "],
  [words, 8, "Villarreal", "VILLARRE"],
  [code, 6, "0a-1", "0A-1  "],
  [digits, 4, "0012", "0012"],
  [wholeNumber, 4, 12, "0012"],
  [cents, 6, new Decimal("12.5"), "001250"],
  [cents, 6, new Decimal("9999.99"), "999999"],
  [cents, 6, new Decimal("-0"), "000000"],
  [date, 6, "2026-12-18", "261218"],
  [date, 8, "2026-12-18", "20261218"],
])("case %# is written to its width", (type, width, value, expected) => {
  expect(write(type, width, value)).toBe(expected);
});

test.each([
  [code, 3, "ABCD", '"ABCD" is longer than 3 characters'],
  [code, 3, "Ñ", '"Ñ" has a character that the file cannot carry'],
  [code, 3, "A\n", '"A\\n" has a character that the file cannot carry'],
  [digits, 4, "012", '"012" is not 4 digits'],
  [digits, 4, "1e10", '"1e10" is not 4 digits'],
  [wholeNumber, 2, 100, '"100" has more than 2 digits'],
  [wholeNumber, 4, 1.5, '"1.5" is not a whole number'],
  [wholeNumber, 4, -1, '"-1" is not a whole number'],
  [cents, 6, new Decimal("10000"), '"10,000.00" is more than the field\'s limit of 9,999.99'],
  [cents, 6, new Decimal("-0.01"), '"-0.01" is negative'],
  [cents, 6, new Decimal("1.005"), '"1.005" is not in whole cents'],
  [cents, 6, new Decimal("NaN"), '"NaN" is not in whole cents'],
  [date, 6, "2026-02-29", '"2026-02-29" is not a date'],
  [date, 6, "12/18/2026", '"12/18/2026" is not a date'],
])("case %# is refused with its place, value, reason and remedy", (type, width, value, reason) => {
  expect(() => write(type, width, value)).toThrow(
    new Refusal(`Record A, Field: ${reason}. Mend it.`),
  );
});

test("a field may add a check, keep its value secret and name its own remedy", () => {
  expect(() => write(words, 5, "\n", { check: required, secret: true, remedy: "Ask." })).toThrow(
    new Refusal("Record A, Field: the value is blank. Ask."),
  );
});

test("a layout whose fields miss its length is a fault in Pecan, not a refusal", () => {
  const layout = { place: () => "Record A", remedy: "", length: 5, fields: [blank(4)] };
  expect(() => writeRecord(layout, null)).toThrow(RangeError);
});
