import { Decimal } from "decimal.js";
import { formatAmount } from "@/engine/money";
import { defineField, type Field, type Parsed, shownAs } from "./field";

/** The most that a NUMERIC(12,2) column holds. */
export const LARGEST_AMOUNT = "9999999999.99";

const NEGATIVE = /^\((.+)\)$|^[-−–](.+)$|^(.+)-$/;
const UNSIGNED = /^(([1-9]\d{0,2}(,\d{3})+|\d+)(\.\d*)?|\.\d+)$/;
const LONGEST_NUMBER = 40;

/** A comma counts only between thousands, so that `12,50` is never taken for 1250. */
function readNumber(text: string): Decimal | null {
  if (text.length > LONGEST_NUMBER) return null;
  const negated = NEGATIVE.exec(text)?.slice(1).find(Boolean);
  const digits = (negated ?? text.replace(/^\+/, "")).trim();
  if (!UNSIGNED.test(digits)) return null;
  const number = new Decimal(digits.replaceAll(",", ""));
  return negated && !number.isZero() ? number.negated() : number;
}

/** The accounting format shows zero as a dash. */
function readDollars(text: string): Decimal | null {
  const bare = text.replace(/\$ ?/, "");
  return /^[-–—]$/.test(bare) ? new Decimal(0) : readNumber(bare);
}

interface Bounds {
  least: Decimal.Value;
  most: Decimal.Value;
  places: number;
}

/** Gives at least two decimals, and never rounds. */
function within(number: Decimal, { least, most, places }: Bounds): Parsed<string> {
  if (number.lt(least)) {
    return least === 0
      ? { problem: "is negative. Enter zero or more." }
      : { problem: `is less than ${least}, the least allowed. Correct it.` };
  }
  if (number.gt(most)) return { problem: `is more than ${most}, the most allowed. Correct it.` };
  if (number.decimalPlaces() > places) {
    return { problem: `has more than ${places} decimals. Round it to ${places}.` };
  }
  return { value: number.toFixed(Math.max(2, number.decimalPlaces())) };
}

function decimalField(
  accepts: string,
  bounds: Bounds,
  read: (text: string) => Decimal | null,
): Field<string> {
  const field = defineField<string>(accepts, (text) => {
    const number = read(text);
    if (number) return within(number, bounds);
    return /\d,\d{1,2}$/.test(text)
      ? { problem: "has a comma before its decimals. Use a period, as in 1234.50." }
      : { problem: `is not a number. Enter ${accepts}.` };
  });
  const size = Math.min(String(bounds.most).length + 2, 10);
  return shownAs(
    field,
    { kind: "number", size },
    read === readDollars ? formatDollars : formatPlain,
  );
}

function formatPlain(value: string): string {
  return new Decimal(value).toFixed();
}

function formatDollars(value: string): string {
  return new Decimal(value).decimalPlaces() > 2 ? formatPlain(value) : formatAmount(value);
}

/** Dollars and cents, zero or more. */
export function amount(places: 2 | 3 = 2): Field<string> {
  const bounds = { least: 0, most: LARGEST_AMOUNT, places };
  return decimalField("an amount such as 1,234.50", bounds, readDollars);
}

export function signedAmount(): Field<string> {
  const bounds = { least: `-${LARGEST_AMOUNT}`, most: LARGEST_AMOUNT, places: 2 };
  return decimalField("an amount such as 1,234.50 or -12.00", bounds, readDollars);
}

/** Dollars for an hour or a day, which districts keep to a tenth of a cent. */
export function rate(): Field<string> {
  const bounds = { least: 0, most: "9999.999", places: 3 };
  return decimalField("a rate such as 18.25", bounds, readDollars);
}

/** Hours or days. */
export function quantity(most: number, places = 2): Field<string> {
  return decimalField(`a number from 0 to ${most}`, { least: 0, most, places }, readNumber);
}

export function signedQuantity(most: number, places: 2 | 3): Field<string> {
  return decimalField("a number such as 4.5 or -2", { least: -most, most, places }, readNumber);
}

const CLOCK_TIME = /^(-?)(\d{1,3}):([0-5]\d)(?::([0-5]\d))?$/;

/** A time clock writes 7 hours 10 minutes as `7:10` or `7.1666667`, so hours alone are rounded. */
function readHours(text: string, places: number): Decimal | null {
  const [, sign, whole, minutes = 0, seconds = 0] = CLOCK_TIME.exec(text) ?? [];
  const exact = whole
    ? new Decimal(seconds)
        .div(60)
        .plus(minutes)
        .div(60)
        .plus(whole)
        .times(sign ? -1 : 1)
    : readNumber(text);
  return exact?.toDecimalPlaces(places, Decimal.ROUND_HALF_UP) ?? null;
}

function hoursWithin(bounds: Bounds): Field<string> {
  const read = (text: string) => readHours(text, bounds.places);
  return decimalField("hours such as 37.5 or 37:30", bounds, read);
}

export function hours(most: number, places: 2 | 3): Field<string> {
  return hoursWithin({ least: 0, most, places });
}

export function signedHours(most: number, places: 2 | 3): Field<string> {
  return hoursWithin({ least: -most, most, places });
}

/** From 0 to 100. A bare 0.5 or 1 is refused, as spreadsheets keep 50% and 100% that way. */
export function percent(places: number): Field<string> {
  const field: Field<string> = defineField("a percent from 0 to 100", (text) => {
    const number = readNumber(text.replace(/ ?%$/, ""));
    if (!number) return { problem: "is not a percent. Enter a number from 0 to 100." };
    if (number.gt(0) && number.lte(1) && !text.endsWith("%")) {
      return { problem: `could mean ${number.times(100)}% or ${number}%. Write it with a % sign.` };
    }
    return within(number, { least: 0, most: 100, places });
  });
  return shownAs(
    field,
    { kind: "number", size: 4 + places },
    (value) => `${new Decimal(value).toDecimalPlaces(places)}%`,
  );
}

export function wholeNumber(least: number, most: number): Field<number> {
  const accepts = `a whole number from ${least} to ${most}`;
  const field: Field<number> = defineField(accepts, (text) => {
    const number = readNumber(text);
    return number?.isInteger() && number.gte(least) && number.lte(most)
      ? { value: number.toNumber() }
      : { problem: `is not ${accepts}. Correct it.` };
  });
  return shownAs(field, { kind: "number", size: String(most).length });
}
