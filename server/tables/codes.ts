import { indexBy } from "@/engine/collections";
import { formatAccountCode } from "@/engine/finance/account-code";
import { type Row, selectRows } from "@/server/platform/database/rows";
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

/** Each code with its name, by id, for showing a row that refers to it. */
export async function namesOfCodes({ db }: Scope): Promise<Record<string, string>> {
  const rows = await db.$queryRaw<{ id: string; name: string }[]>`
    SELECT id, code || ' ' || name AS name FROM "Campus"
    UNION ALL SELECT id, code || ' ' || title FROM "JobCode"
    UNION ALL SELECT id, code || ' ' || description FROM "DeductionCode"
    UNION ALL SELECT id, "routingNumber" || ' ' || name FROM "Bank"`;
  const accounts = await selectRows(db, "Account");
  return Object.fromEntries([
    ...rows.map(({ id, name }) => [id, name]),
    ...accounts.map(({ id, code }) => [id, formatAccountCode(code)]),
  ]);
}
