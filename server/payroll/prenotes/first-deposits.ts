import type { CalendarDate } from "@/engine/calendar-date";
import { firstDepositDate } from "@/engine/finance/nacha/prenote-dates";
import { among } from "@/server/platform/database/rows";
import { type Scope, withAllFrequencies } from "@/server/platform/database/scope";

/**
 * The first pay date of each of these people's accounts that has had a prenote, by the account's id.
 * It goes by bank, type and number, so it holds for a copy in any frequency and ends with an edit.
 */
export async function loadFirstDepositDates(
  scope: Scope,
  employeeIds: readonly string[],
): Promise<Map<string, CalendarDate>> {
  const prenoted = await withAllFrequencies(
    scope,
    ({ db }) => db.$queryRaw<{ id: string; settles: CalendarDate }[]>`
      SELECT a.id, max(f."effectiveDate")::text AS settles
      FROM (SELECT * FROM "Prenote" WHERE ${among("employeeId", employeeIds)}) p
        JOIN "BankFile" f ON f.id = p."bankFileId"
        JOIN "Bank" b ON b."routingNumber" = p."routingNumber"
        JOIN "BankAccount" a ON (a."employeeId", a."bankId", a.type, a."numberHash")
          = (p."employeeId", b.id, p."accountType", p."accountNumberHash")
      GROUP BY a.id`,
  );
  return new Map(prenoted.map(({ id, settles }) => [id, firstDepositDate(settles)]));
}
