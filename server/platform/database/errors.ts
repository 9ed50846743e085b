import { z } from "zod";

const CODES = {
  "23505": "duplicate",
  "23503": "reference",
  "23001": "reference",
  PE001: "history",
} as const;

const cause = z.object({ originalCode: z.string() });
const prismaError = z.object({ meta: z.object({ driverAdapterError: z.object({ cause }) }) });

/** Which of its rules the database upheld, if that is what this error was. */
export function brokenRule(error: unknown): (typeof CODES)[keyof typeof CODES] | undefined {
  const code = prismaError.safeParse(error).data?.meta.driverAdapterError.cause.originalCode;
  return Object.entries(CODES).find(([known]) => known === code)?.[1];
}
