import { indexBy } from "@/engine/collections";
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
