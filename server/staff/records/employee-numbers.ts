import type { Scope } from "@/server/platform/database/scope";
import { loadOptions } from "@/server/tables/options";

const LAST_NUMBER = 999_999;

function padded(number: number): string {
  return String(number).padStart(6, "0");
}

/** After 999999 comes 000001. */
export function numberAfter(number: string): string {
  return padded((Number(number) % LAST_NUMBER) + 1);
}

/** The first free number from a start, going no further than the last there is. */
async function freeFrom({ db }: Scope, start: string): Promise<string | null> {
  if (!(await db.employee.findFirst({ where: { number: start }, select: { id: true } })))
    return start;
  const [gap] = await db.$queryRaw<{ number: string }[]>`
    SELECT number FROM (
      SELECT number, lead(number) OVER (ORDER BY number) AS next FROM "Employee"
      WHERE number >= ${start} ORDER BY number) taken
    WHERE next IS NULL OR next::integer > number::integer + 1 LIMIT 1`;
  return !gap || Number(gap.number) === LAST_NUMBER ? null : numberAfter(gap.number);
}

/** The number that the next hire would get, or null if every one is in use. */
export async function nextEmployeeNumber(scope: Scope): Promise<string | null> {
  const { nextEmployeeNumber: next } = await loadOptions(scope);
  const highest = await scope.db.employee.findFirst({
    select: { number: true },
    orderBy: { number: "desc" },
  });
  return (
    (await freeFrom(scope, next ?? numberAfter(highest?.number ?? "0"))) ??
    freeFrom(scope, padded(1))
  );
}
