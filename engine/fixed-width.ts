import anyAscii from "any-ascii";
import { Decimal } from "decimal.js";
import { type CalendarDate, dateFromParts } from "./calendar-date";
import { formatAmount } from "./money";
import { Refusal } from "./refusal";

/** One kind of line in a fixed-width file. */
export interface RecordLayout<Row> {
  /** Tells the user which record was refused, such as "Bank file, deposit for employee 000123". */
  place(row: Row): string;
  /** What the user can do about a refused field that names no remedy of its own. */
  remedy: string;
  /** As the agency publishes it. The widths of the fields must add up to it. */
  length: number;
  fields: Field<Row>[];
}

/** Gives the field's whole width in printable ASCII, or why the row's value cannot be written. */
export type Field<Row> = (row: Row) => string | Misfit;

interface Misfit {
  message: string;
  remedy: string | undefined;
}

export interface FieldOptions<Value> {
  /** The value stays out of messages, as a bank account number or an SSN must. */
  secret?: boolean;
  /** A rule beyond the field's type. Gives the reason, such as "is not a banking day". */
  check?(value: Value): string | undefined;
  remedy?: string;
}

/** Declares a field by its name, its width and where in the row its value is. */
type FieldType<Value> = <Row>(
  name: string,
  width: number,
  read: (row: Row) => Value,
  options?: FieldOptions<Value>,
) => Field<Row>;

/** Writes one record, without a line ending, or refuses the first value that does not fit. */
export function writeRecord<Row>(layout: RecordLayout<Row>, row: Row): string {
  let record = "";
  for (const field of layout.fields) {
    const written = field(row);
    if (typeof written !== "string") {
      const remedy = written.remedy ?? layout.remedy;
      throw new Refusal(`${layout.place(row)}, ${written.message}. ${remedy}`);
    }
    record += written;
  }
  if (record.length !== layout.length) {
    throw new RangeError(`A layout of ${layout.length} characters wrote ${record.length}.`);
  }
  return record;
}

/** Upper-case ASCII on one line: `Muñoz` becomes `MUNOZ`. */
export function toFileText(value: string): string {
  return anyAscii(value)
    .replace(/[^!-~]+/g, " ")
    .trim()
    .toUpperCase();
}

export function constant(value: string): Field<unknown> {
  return () => value;
}

export function blank(width: number): Field<unknown> {
  return constant(" ".repeat(width));
}

/** A name or other words, left-justified. The only type that is shortened to fit. */
export const words: FieldType<string> = fieldType((value, width) =>
  toFileText(value).slice(0, width).padEnd(width),
);

/** An identifier, left-justified, in upper case and otherwise just as it is. */
export const code: FieldType<string> = fieldType((value, width) => {
  if (/[^ -~]/.test(value)) return { reason: "has a character that the file cannot carry" };
  if (value.length > width) return { reason: `is longer than ${width} characters` };
  return value.toUpperCase().padEnd(width);
});

/** An identifier that fills its field with digits, such as a routing number. */
export const digits: FieldType<string> = fieldType((value, width) =>
  /^\d+$/.test(value) && value.length === width ? value : { reason: `is not ${width} digits` },
);

/** A count or a sequence number, filled with zeros on the left. */
export const wholeNumber: FieldType<number> = fieldType((value, width) => {
  if (!Number.isSafeInteger(value) || value < 0) return { reason: "is not a whole number" };
  const written = String(value).padStart(width, "0");
  return written.length > width ? { reason: `has more than ${width} digits` } : written;
});

/** Money as unsigned cents, filled with zeros on the left. */
export const cents: FieldType<Decimal> = fieldType(
  (value, width) => {
    if (!value.isFinite() || value.decimalPlaces() > 2) return { reason: "is not in whole cents" };
    if (value.lt(0)) return { reason: "is negative" };
    const written = value.toFixed(2).replace(".", "").padStart(width, "0");
    if (written.length === width) return written;
    const most = new Decimal("9".repeat(width)).div(100);
    return { reason: `is more than the field's limit of ${formatAmount(most)}` };
  },
  (value) => (value.decimalPlaces() <= 2 ? formatAmount(value) : value.toString()),
);

/** `YYMMDD` in a field of 6, and `YYYYMMDD` in a field of 8. */
export const date: FieldType<CalendarDate> = fieldType((value, width) => {
  const [year = 0, month = 0, day = 0] = value.split("-").map(Number);
  if (dateFromParts(year, month, day) !== value) return { reason: "is not a date" };
  return value.replaceAll("-", "").slice(-width);
});

/** A check for a field of words or a code that may not be left blank. */
export function required(value: string): string | undefined {
  return toFileText(value) === "" ? "is blank" : undefined;
}

function fieldType<Value>(
  encode: (value: Value, width: number) => string | { reason: string },
  show: (value: Value) => string = String,
): FieldType<Value> {
  return (name, width, read, { secret, check, remedy } = {}) =>
    (row) => {
      const value = read(row);
      const written = encode(value, width);
      const misfit = (reason: string): Misfit => ({
        message: `${name}: ${secret ? "the value" : JSON.stringify(show(value))} ${reason}`,
        remedy,
      });
      if (typeof written !== "string") return misfit(written.reason);
      const reason = check?.(value);
      return reason ? misfit(reason) : written;
    };
}
