import { z } from "zod";
import { cleanText, type Field } from "./layouts/fields/field";

// A form accepts what a file would, in the same words, because both use the layouts' fields.

function parse<Value>(field: Field<Value>, text: string, context: z.RefinementCtx): Value {
  const parsed = field.parse(text);
  if ("value" in parsed) return parsed.value;
  context.addIssue({ code: "custom", message: parsed.problem });
  return z.NEVER;
}

export function typed<Value>(field: Field<Value>): z.ZodType<Value, string> {
  return z.string().transform((text, context) => parse(field, text, context));
}

export function typedOrBlank<Value>(field: Field<Value>): z.ZodType<Value | null, string> {
  return z
    .string()
    .transform((text, context) => (text.trim() ? parse(field, text, context) : null));
}

export const byId: z.ZodType<{ id: string }, { id: string }> = z.object({ id: z.uuid() });

/** Words to search for. PostgreSQL takes no NUL in text. */
export const searchWords: z.ZodDefault<z.ZodType<string, string>> = z
  .string()
  .transform((text) => cleanText(text.slice(0, 100)))
  .default("");

export const pageNumber: z.ZodDefault<z.ZodInt> = z.int().min(1).max(100_000).default(1);
