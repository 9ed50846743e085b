import { Decimal } from "decimal.js";
import { z } from "zod";
import { type Coded, nameOfCode, namesOf } from "@/engine/staff/codes";

const LONGEST_QUOTE = 40;

function quoted(input: unknown): string {
  if (Array.isArray(input)) return "a list";
  if (typeof input === "object" && input !== null) return "an object";
  if (typeof input !== "string") return String(input);
  return JSON.stringify(input.length > LONGEST_QUOTE ? `${input.slice(0, LONGEST_QUOTE)}…` : input);
}

/** Words a bad value as its cause, then the remedy. */
function expecting(what: string, remedy: string): (issue: { input?: unknown }) => string {
  return ({ input }) =>
    input === undefined ? `it is missing. ${remedy}` : `${quoted(input)} is not ${what}. ${remedy}`;
}

const alternatives = new Intl.ListFormat("en-GB", { type: "disjunction" });

function decimal(
  pattern: RegExp,
  what: string,
  remedy: string,
): z.ZodType<Decimal, string | number> {
  const error = expecting(what, remedy);
  const text = z.string().regex(pattern, { error });
  const number = z.number().refine((value) => pattern.test(String(value)), { error });
  return z.union([text, number], { error }).transform((value) => new Decimal(value));
}

export const amount: z.ZodType<Decimal, string | number> = decimal(
  /^\d{1,10}(\.\d{1,2})?$/,
  "an amount",
  'Give up to ten digits and two decimals, with no sign or commas, such as "1234.50".',
);

export const rate: z.ZodType<Decimal, string | number> = decimal(
  /^0(\.\d{1,6})?$/,
  "a rate",
  'Give a fraction below 1 with up to six decimals, such as "0.077" for 7.7%.',
);

export const flag: z.ZodDefault<z.ZodBoolean> = z
  .boolean({ error: expecting("a flag", "Give true or false, without quotes.") })
  .default(false);

export const date: z.ZodType<string, string> = z.iso.date({
  error: expecting("a date", 'Give a day that exists, such as "2026-12-18".'),
  abort: true,
});

export function count(most: number): z.ZodType<number, number> {
  const error = expecting("a count", `Give a whole number from 0 to ${most}, without quotes.`);
  return z
    .number({ error })
    .refine((value) => Number.isInteger(value) && value >= 0 && value <= most, { error });
}

export function oneOf<const Code extends string>(
  what: string,
  codes: readonly Code[],
): z.ZodType<Code, Code> {
  return z.enum(codes, {
    error: expecting(what, `Give ${alternatives.format(codes.map(quoted))}, in quotes.`),
  });
}

export function coded<Name extends string>(
  what: string,
  choices: Record<Name, Coded>,
): z.ZodType<Name, string> {
  const codes = namesOf(choices).map((name) => choices[name].code);
  return oneOf(what, codes).transform((code) => nameOfCode(choices, code));
}

export function listOf<Item extends z.ZodType>(item: Item): z.ZodArray<Item> {
  return z.array(item, { error: expecting("a list", "Give its items between [ and ].") });
}

/** An unknown field is refused: a misspelled one would otherwise change the pay unnoticed. */
export function fields<Shape extends z.ZodRawShape>(
  shape: Shape,
): z.ZodObject<Shape, z.core.$strict> {
  const known = alternatives.format(Object.keys(shape));
  const notAnObject = expecting("an object", "Give its fields between { and }.");
  return z.strictObject(shape, {
    error: (issue) =>
      issue.code === "unrecognized_keys"
        ? `there is no field ${alternatives.format(issue.keys.map(quoted))}. Use ${known}.`
        : notAnObject(issue),
  });
}

/** Lets a rule between fields run once they are sound, whatever is wrong with the others. */
export function whenSound(...names: string[]): (payload: z.core.ParsePayload) => boolean {
  return ({ issues }) =>
    issues.every(({ code, path: [name] = [] }) =>
      name === undefined ? code === "unrecognized_keys" : !names.includes(String(name)),
    );
}
