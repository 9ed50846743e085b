import { validate as isUuid } from "uuid";
import { indexBy } from "@/engine/collections";
import { formatAccountCode } from "@/engine/finance/account-code";
import type { Plan } from "@/server/platform/change-sets/plan";
import { Prisma } from "@/server/platform/database/generated/client";
import {
  type AnyRow,
  named,
  type Row,
  selectRows,
  type Table,
} from "@/server/platform/database/rows";
import type { Scope } from "@/server/platform/database/scope";
import { found } from "@/server/platform/refusals";

type CodeTable = "JobCode" | "Account" | "Bank" | "DeductionCode";

/** The code tables by id. */
export type Codes = { [Name in CodeTable]: (id: string) => Row<Name> };

export async function loadCodes({ db }: Scope): Promise<Codes> {
  const byId = <Code extends { id: string }>(rows: Code[]) => {
    const index = indexBy(rows, (row) => row.id);
    return (id: string) => found(index.get(id), "code");
  };
  return {
    JobCode: byId(await selectRows(db, "JobCode")),
    Account: byId(await selectRows(db, "Account")),
    Bank: byId(await selectRows(db, "Bank")),
    DeductionCode: byId(await selectRows(db, "DeductionCode")),
  };
}

/** The SQL for what a row of each code table is called. */
const CODE_NAMES = {
  AbsenceReason: "code || ' ' || description",
  Account: "code",
  AccrualCode: "code || ' ' || description",
  Bank: `"routingNumber" || ' ' || name`,
  Campus: "code || ' ' || name",
  DeductionCode: "code || ' ' || description",
  ExtraDutyCode: "code || ' ' || description",
  JobCode: "code || ' ' || title",
  LeaveType: "code || ' ' || description",
  PayDate: `to_char("payDate", 'MM/DD/YYYY')`,
  PersonnelCode: "code || ' ' || description",
  Vendor: "number || ' ' || name",
  WorkCalendar: "code || ' ' || description",
  WorkersCompCode: "code || ' ' || description",
} satisfies Partial<Record<Table, string>>;

/** Each code that these rows refer to, with its name, by id. */
export async function namesOfCodes(
  scope: Scope,
  rows: readonly (AnyRow | null)[],
): Promise<Record<string, string>> {
  const values = new Set(rows.flatMap((row) => Object.values(row ?? {})));
  const ids = [...values].filter((value): value is string => isUuid(value));
  return ids.length > 0 ? namesOf(scope, ids) : {};
}

/** For a plan of too many rows to look through. */
export async function nameAllCodes(scope: Scope, plan: Plan): Promise<void> {
  for (const [id, name] of Object.entries(await namesOf(scope, null))) plan.name(id, name);
}

async function namesOf({ db }: Scope, ids: string[] | null): Promise<Record<string, string>> {
  const wanted = ids ? Prisma.sql`id = ANY ((TABLE wanted)::uuid[])` : Prisma.sql`true`;
  const lookUps = Object.entries(CODE_NAMES).map(
    ([table, name]) => Prisma.sql`
      SELECT ${table}::text AS source, id, ${Prisma.raw(name)} AS name FROM ${named(table)}
      WHERE ${wanted}`,
  );
  const codes = await db.$queryRaw<{ source: string; id: string; name: string }[]>`
    WITH wanted AS (SELECT ${ids ?? []}::uuid[]) ${Prisma.join(lookUps, " UNION ALL ")}`;
  return Object.fromEntries(
    codes.map(({ source, id, name }) => [
      id,
      source === "Account" ? formatAccountCode(name) : name,
    ]),
  );
}
