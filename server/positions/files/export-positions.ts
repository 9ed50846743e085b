import { indexBy } from "@/engine/collections";
import { type Frequency, frequencyOf } from "@/engine/frequency";
import { demand } from "@/server/platform/access/actor";
import { selectColumns } from "@/server/platform/database/rows";
import type { Scope } from "@/server/platform/database/scope";
import type { Field } from "@/server/platform/layouts/fields/field";
import { keysOf, type Layout } from "@/server/platform/layouts/layout";
import { type Place, placeWithin } from "@/server/platform/place";
import { found } from "@/server/platform/refusals";
import { reportCsv } from "@/server/platform/reports/csv";
import { loadFunding, loadPositions } from "@/server/positions/load-positions";
import type { Position } from "@/server/positions/stores";
import { distributionsLayout, partsOf } from "./distributions-layout";
import { positionsLayout, yearOfFrequency } from "./positions-layout";

/** As the layouts have it: a choice's code, a date as YYYYMMDD, and a number with its decimals. */
function written<Value>(field: Field<Value>, value: Value): string {
  if (value === null) return "";
  const { kind } = field.control;
  if (kind === "date") return String(value).replaceAll("-", "");
  return kind === "choice" || kind === "flag"
    ? (field.format(value).split(" ")[0] ?? "")
    : String(value);
}

function csvOf<Values>(layout: Layout<Values>, rows: NoInfer<Values>[]): string {
  const keys = keysOf(layout);
  return reportCsv({
    columns: keys.map((key) => ({ header: layout.columns[key].header, type: "text" })),
    groups: [
      { rows: rows.map((row) => keys.map((key) => written(layout.columns[key].field, row[key]))) },
    ],
  });
}

async function codesIn(
  { db }: Scope,
  table: "JobCode" | "Campus" | "Account",
): Promise<(id: string | null) => string | null> {
  const rows = indexBy(
    await selectColumns(db, table, ["id", "code"]),
    ({ id }): string | null => id,
  );
  return (id) => rows.get(id)?.code ?? null;
}

async function positionsFile(scope: Scope, frequency: Frequency, positions: Position[]) {
  const [jobCode, campus] = [await codesIn(scope, "JobCode"), await codesIn(scope, "Campus")];
  const staff = await selectColumns(scope.db, "Employee", ["id", "number"]);
  const people = indexBy(staff, ({ id }): string | null => id);
  return csvOf(
    positionsLayout,
    positions.map((position) => ({
      ...position,
      frequency,
      year: yearOfFrequency(frequency),
      employeeNumber: people.get(position.employeeId)?.number ?? null,
      jobCode: jobCode(position.jobCodeId),
      campus: campus(position.campusId),
    })),
  );
}

/** The layout gives a percent eight characters, which 100.00000 is one more than. */
const PERCENT_LENGTH = 8;

async function distributionsFile(scope: Scope, frequency: Frequency, positions: Position[]) {
  const [fundingOf, account] = [
    await loadFunding(scope, positions),
    await codesIn(scope, "Account"),
  ];
  return csvOf(
    distributionsLayout,
    positions.flatMap(({ id, number, billet, type }) =>
      fundingOf({ id }).map((row) => ({
        ...row,
        ...{ frequency, number, billet, type },
        ...partsOf(found(account(row.accountId), "account")),
        year: yearOfFrequency(frequency),
        accountType: row.type,
        percent: row.percent.slice(0, PERCENT_LENGTH),
      })),
    ),
  );
}

const FILES = new Map([
  [positionsLayout.name, positionsFile],
  [distributionsLayout.name, distributionsFile],
]);

/** A frequency's positions or their funding, as a file that its import reads back. */
export async function exportPositions(
  scope: Scope,
  { layout, place, hasHeader }: { layout: string; place: Place; hasHeader: boolean },
): Promise<string> {
  demand(scope, "pay.view");
  const frequency = frequencyOf(placeWithin(scope, ["frequency"], place).frequency ?? "");
  const write = found(FILES.get(layout), "layout");
  const csv = await write(scope, frequency, await loadPositions(scope, frequency));
  return hasHeader ? csv : csv.slice(csv.indexOf("\n") + 1);
}
