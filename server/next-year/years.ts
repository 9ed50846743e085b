import { type Frequency, inOtherYear, isNextYear } from "@/engine/frequency";
import type { Caller } from "@/server/platform/access/actor";
import type { Scope } from "@/server/platform/database/scope";
import { withAllFrequencies } from "@/server/platform/database/scope";
import { Forbidden } from "@/server/platform/refusals";
import { loadOptions } from "@/server/tables/options";

export const NEXT_YEAR = { href: "/next-year", label: "Next year" };

/** The caller's frequencies of next year. Someone with none is refused. */
export function nextYearsOf({ actor }: Caller): Frequency[] {
  const own = actor.frequencies.filter(isNextYear);
  if (own.length > 0) return own;
  throw new Forbidden("You have not been granted a frequency of next year. Ask an administrator.");
}

export const NOT_WHOLE_BUDGET =
  "The budget adds up every frequency, and you have not been granted each of next year's that has staff. Ask an administrator.";

/** An account can be one person's pay, in any frequency. */
export async function seesWholeBudget(scope: Scope): Promise<boolean> {
  const own = nextYearsOf(scope).flatMap((one) => [one, inOtherYear(one)]);
  const where = { frequency: { notIn: own } };
  return !(await withAllFrequencies(scope, ({ db }) =>
    db.payRecord.findFirst({ where, select: { id: true } }),
  ));
}

/** The year in which the next school year ends. */
export async function nextSchoolYear(scope: Scope): Promise<number> {
  return (await loadOptions(scope)).schoolYear + 1;
}
