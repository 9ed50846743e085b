import { validate as isUuid } from "uuid";
import { indexBy } from "@/engine/collections";
import { formatAccountCode } from "@/engine/finance/account-code";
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
  { db }: Scope,
  rows: readonly (AnyRow | null)[],
): Promise<Record<string, string>> {
  const values = new Set(rows.flatMap((row) => Object.values(row ?? {})));
  const ids = [...values].filter((value): value is string => isUuid(value));
  if (ids.length === 0) return {};
  const lookUps = Object.entries(CODE_NAMES).map(
    ([table, name]) => Prisma.sql`
      SELECT ${table}::text AS source, id, ${Prisma.raw(name)} AS name FROM ${named(table)}
      WHERE id = ANY ((TABLE wanted)::uuid[])`,
  );
  const codes = await db.$queryRaw<{ source: string; id: string; name: string }[]>`
    WITH wanted AS (SELECT ${ids}::uuid[]) ${Prisma.join(lookUps, " UNION ALL ")}`;
  return Object.fromEntries(
    codes.map(({ source, id, name }) => [
      id,
      source === "Account" ? formatAccountCode(name) : name,
    ]),
  );
}
