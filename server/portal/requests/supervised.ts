import { among, selectRows } from "@/server/platform/database/rows";
import type { Scope } from "@/server/platform/database/scope";
import { loadPortalOptions } from "@/server/portal/options";
import { type Supervised, supervisedByPosition } from "@/server/positions/supervisors";

/** These employees' supervisors, or these supervisors' employees, from where the options say. */
export async function supervised(
  scope: Scope,
  column: keyof Supervised,
  ids: readonly string[],
): Promise<Supervised[]> {
  return (await loadPortalOptions(scope)).supervisorsFromPositions
    ? supervisedByPosition(scope, column, ids)
    : selectRows(scope.db, "Supervision", among(column, ids));
}
