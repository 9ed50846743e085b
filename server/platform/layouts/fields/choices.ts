import { CURRENT_FREQUENCIES, formatFrequency } from "@/engine/frequency";
import { namesOf } from "@/engine/staff/codes";
import { defineField, type Field, simplified } from "./field";

/** A spreadsheet may have turned the code 02 into 2 or 2.0. */
function spellingOf(text: string): string {
  return /^-?\d*\.?\d+$/.test(text) ? String(Number(text)) : simplified(text);
}

function oneOf<Value>(accepts: string, spellings: [Value, readonly string[]][]): Field<Value> {
  const values = new Map(
    spellings.flatMap(([value, texts]) => texts.map((text) => [spellingOf(text), value] as const)),
  );
  return defineField(accepts, (text) => {
    const value = values.get(spellingOf(text));
    return value === undefined ? { problem: `is not a choice here. Enter ${accepts}.` } : { value };
  });
}

/** A message lists a longer set of choices by their codes alone. */
const MOST_WITH_LABELS = 10;

const alternatives = new Intl.ListFormat("en-US", { type: "disjunction" });

/** Gives a choice's name, from its code, its name, its label, or its code and label together. */
export function choice<Name extends string>(
  choices: Record<Name, { code?: string; label: string }>,
  aliases?: Partial<Record<NoInfer<Name>, readonly string[]>>,
): Field<Name> {
  const listed = namesOf(choices).map((name) => ({ name, code: name, ...choices[name] }));
  return oneOf(
    alternatives.format(
      listed.map(({ code, label }) =>
        listed.length > MOST_WITH_LABELS ? code : `${code} (${label})`,
      ),
    ),
    listed.map(({ name, code, label }) => {
      const words = [name, label, ...(aliases?.[name] ?? [])];
      return [name, [code, ...words, ...words.map((word) => `${code} ${word}`)]];
    }),
  );
}

export function flag(): Field<boolean> {
  return oneOf("Y or N", [
    [true, ["y", "yes", "t", "true", "1", "x"]],
    [false, ["n", "no", "f", "false", "0"]],
  ]);
}

/** One of this year's pay frequencies. */
export function currentFrequency(): Field<(typeof CURRENT_FREQUENCIES)[number]> {
  return oneOf(
    alternatives.format(CURRENT_FREQUENCIES.map(formatFrequency)),
    CURRENT_FREQUENCIES.map((code) => {
      const words = formatFrequency(code);
      return [code, [code, words, words.slice(code.length)]];
    }),
  );
}
