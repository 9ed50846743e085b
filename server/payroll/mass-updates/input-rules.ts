import { flag } from "@/server/platform/layouts/fields/choices";
import {
  type CellValue,
  type Column,
  type ColumnWords,
  defaulted,
  type Fault,
  type KeyOf,
} from "@/server/platform/layouts/layout";

type Inputs = Record<string, CellValue>;

export const BLANK_KEEPS: ColumnWords = { help: "Blank keeps what each has." };

export const CLEARED_TOO = "This is also ticked to be cleared. Choose one of the two.";

export function tick(header: string, help?: string): Column<boolean> {
  return defaulted(header, flag(), { default: false, help });
}

/** A form with none of these filled in or ticked asks for nothing. */
export function* anyOf<Values extends Inputs>(
  values: Values,
  ...keys: [KeyOf<Values>, ...KeyOf<Values>[]]
): Iterable<Fault<Values>> {
  if (keys.some((key) => values[key] !== null)) return;
  yield [keys[0], "Nothing would change. Fill in this, or another field."];
}

/** An old value and its replacement are given together. */
export function* paired<Values extends Inputs>(
  values: Values,
  from: KeyOf<Values>,
  to: KeyOf<Values>,
): Iterable<Fault<Values>> {
  if (values[from] === null && values[to] !== null) yield [from, "Enter the value to replace."];
  if (values[from] !== null && values[to] === null) yield [to, "Enter what it becomes."];
}

export function* another<Values extends Inputs>(
  values: Values,
  from: KeyOf<Values>,
  to: KeyOf<Values>,
): Iterable<Fault<Values>> {
  if (values[from] === values[to]) yield [to, "This is the code that they have. Choose another."];
}
