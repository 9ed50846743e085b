import { stringify } from "csv-stringify/sync";
import { chunksOf } from "@/engine/collections";
import type { Caller } from "@/server/platform/access/actor";
import { discardChangeSet } from "@/server/platform/change-sets/apply-change-set";
import { inDistrict } from "@/server/platform/database/scope";
import { type CellValue, formatProblem, headerOf, keysOf } from "@/server/platform/layouts/layout";
import { changeAndWait, previewAndWait } from "@/server/tools/import-to-completion";
import { importNamed } from "@/server/tools/imports";
import { formerPay } from "./former-pay";
import type { Person } from "./people";

type Rows = Partial<Record<string, CellValue>>[];

const FILES = {
  staff: (person: Person): Rows => person.rows,
  deductions: (person: Person): Rows => person.deductions,
  "opening-balances": formerPay,
};

/** Keeps a file of opening balances within the reader's limits. */
const PEOPLE_A_FILE = 500;

/** Writes the files that a real district would bring, and imports them as it would. */
export async function importPeople(
  caller: Caller,
  people: readonly Person[],
  layout: keyof typeof FILES,
): Promise<void> {
  for (const some of chunksOf(people, PEOPLE_A_FILE)) {
    const rows = some.flatMap(FILES[layout]);
    if (rows.length === 0) continue;
    const file = { name: `demo-${layout}.csv`, content: csvOf(layout, rows) };
    const { id, problems, tables } = await previewAndWait(caller, layout, file);
    if (problems[0])
      throw new Error(`The demo's ${layout} are wrong. ${formatProblem(problems[0])}`);
    if (tables.length > 0) await changeAndWait(caller, id, "apply");
    else await inDistrict(caller, (scope) => discardChangeSet(scope, id));
  }
}

export function csvOf(layoutName: string, rows: Rows): Buffer {
  const { layout } = importNamed(layoutName);
  const columns = keysOf(layout)
    .filter((key) => rows.some((row) => row[key] !== undefined))
    .map((key) => ({ key, header: headerOf(layout, key) }));
  const cast = { boolean: (flag: boolean) => (flag ? "Y" : "N") };
  return Buffer.from(stringify(rows, { header: true, columns, cast }));
}
