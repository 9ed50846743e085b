import { Decimal } from "decimal.js";
import { defineField, type Field, shownAs } from "@/server/platform/layouts/fields/field";
import { quantity } from "@/server/platform/layouts/fields/numbers";
import { text } from "@/server/platform/layouts/fields/text";

function mapped(field: Field<string>, to: (value: string) => string): Field<string> {
  return {
    ...field,
    parse(typed) {
      const parsed = field.parse(typed);
      return "value" in parsed ? { value: to(parsed.value) } : parsed;
    },
  };
}

/** With all of its column's decimals, so that it equals what is stored and is exported so. */
export function scaled(field: Field<string>, places: number): Field<string> {
  return mapped(field, (value) => new Decimal(value).toFixed(places));
}

export function figure(most: number, places: number): Field<string> {
  return scaled(quantity(most, places), places);
}

/** It has no set length, so it is never padded. */
export function positionNumber(): Field<string> {
  return mapped(text(13), (value) => value.toUpperCase());
}

/** A number that may have a percent sign, which `toNumber` is told of. */
function withSign(
  accepts: string,
  places: number,
  toNumber: (number: Decimal, hasSign: boolean) => Decimal | null,
): Field<string> {
  const field = defineField<string>(accepts, (typed) => {
    const parsed = quantity(100, 20).parse(typed.replace(/ ?%$/, ""));
    const number = "value" in parsed && toNumber(new Decimal(parsed.value), typed.endsWith("%"));
    if (!number) return { problem: `is not ${accepts}. Correct it.` };
    return number.decimalPlaces() > places
      ? { problem: "has more decimals than are kept. Round it." }
      : { value: number.toFixed(places) };
  });
  return shownAs(field, { kind: "number", size: places + 3 });
}

/** The layout's four characters hold no more than 9.99, so anything larger is a percent. */
const LARGEST_FRACTION = 10;

/** A part of a day or a year, kept as the layout has it: 1.00 for the whole. */
export function share(): Field<string> {
  return withSign(
    "a share from 0 to 1, such as 0.50, or a percent such as 50%",
    2,
    (number, hasSign) => {
      if (hasSign || number.gte(LARGEST_FRACTION)) return number.div(100);
      return number.lte(1) ? number : null;
    },
  );
}

/** A percent or a fraction. Only the sum of a position's rows tells which. */
export function accountShare(): Field<string> {
  return withSign("a percent from 0 to 100", 5, (number) => number);
}
