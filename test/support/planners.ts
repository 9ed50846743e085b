import fc from "fast-check";
import { expect } from "vitest";
import { storedBatches } from "@/server/platform/change-sets/stored-plan";
import { selectRows } from "@/server/platform/database/rows";
import { finished } from "@/server/platform/tasks/watch-tasks";
import { query } from "./database";

/** Sends a planner's form, which has the selector's lists too, and returns its preview. */
export async function preview(district, planner: string, form = {}, by = district) {
  const { id, taskId } = await by.api.tools.plan({ planner, frequency: "6", ...form });
  await finished(by.caller, { taskId });
  return by.api.tools.changeSet({ id });
}

/** Previews and applies. */
export async function carryOut(district, planner: string, form = {}) {
  const planned = await preview(district, planner, form);
  expect(planned.problems).toEqual([]);
  await district.apply(planned);
  return planned;
}

/** What is written about a change, or follows from any, rather than by its plan. */
const BESIDE = /^(Audit.*|ChangeSet|Task|StoredFile|Mail)$/;

/** Every row of every table that a plan could write, by table and id. */
async function everything(district, database) {
  const tables = await query(
    database.ownerUrl,
    `SELECT table_name AS name FROM information_schema.columns
      WHERE table_schema = 'public' AND column_name IN ('id', 'districtId') GROUP BY 1 HAVING count(*) = 2`,
  );
  return district.in(async ({ db }) => {
    const rows = {};
    for (const { name } of tables.filter((table) => !BESIDE.test(table.name))) {
      for (const row of await selectRows(db, name)) rows[row.id] = row;
    }
    return rows;
  });
}

/**
 * The promise of a change set, over seeded forms: a preview touches nothing, applying does just
 * what it showed, and undoing puts back every row. Most of the forms must change something.
 */
export async function expectFaithful(district, database, planner: string, forms, numRuns = 3) {
  const before = await everything(district, database);
  let changed = 0;
  const holds = async (form) => {
    const planned = await preview(district, planner, form);
    expect(planned.problems).toEqual([]);
    if (planned.tables.length === 0) return;
    changed += 1;
    const shown = { ...before };
    await district.in(async (scope) => {
      for await (const { changes } of storedBatches(scope, planned.id, "asc")) {
        for (const change of changes) {
          if (change.before) expect(shown[change.before.id]).toEqual(change.before);
          if (change.after) shown[change.after.id] = change.after;
          else delete shown[change.before.id];
        }
      }
    });
    await district.apply(planned);
    expect(await everything(district, database)).toEqual(shown);
    await district.expectInvariants();
    await district.undo(planned);
    expect(await everything(district, database)).toEqual(before);
  };
  await fc.assert(fc.asyncProperty(forms, holds), { seed: 8, numRuns, endOnFailure: true });
  expect(changed, `forms of ${planner} that changed something`).toBeGreaterThan(numRuns / 2);
}
