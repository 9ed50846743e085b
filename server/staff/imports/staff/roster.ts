import { groupBy, indexBy } from "@/engine/collections";
import type { ImportedFile } from "@/server/platform/change-sets/import-file";
import type { Plan } from "@/server/platform/change-sets/plan";
import { among, blankRow, type Row, selectRows } from "@/server/platform/database/rows";
import type { Scope } from "@/server/platform/database/scope";
import { headerOf } from "@/server/platform/layouts/layout";
import type { LayoutRow } from "@/server/platform/layouts/read-layout";
import type { PayTypeRule } from "@/server/positions/governing";
import { payTypeRule } from "@/server/positions/governing";
import { type RosterCodes, rosterCodes } from "@/server/tables/code-planner";
import { loadOptions } from "@/server/tables/options";
import { type StaffValues, staffLayout } from "./layout";

export type Key = keyof StaffValues;
export type RosterRow = LayoutRow<StaffValues>;

type Owned = "PayRecord" | "Job" | "Contract" | "Distribution" | "BankAccount";

/** What the planners of a roster share: the file's columns, and what is stored for its people. */
export interface Roster {
  scope: Scope;
  plan: Plan;
  codes: RosterCodes;
  schoolYear: number;
  whyNotPayType: PayTypeRule;
  has(key: Key): boolean;
  problem(row: number, key: Key, message: string): void;
  employees: Row<"Employee">[];
  stored: { [Name in Owned]: (employeeId: string) => Row<Name>[] };
  /** What a new row has in the columns that a roster lacks. */
  blank: { [Name in Exclude<Owned, "BankAccount"> | "Employee"]: Row<Name> };
  employeeByNumber: Map<string, Row<"Employee">>;
}

export async function openRoster(
  scope: Scope,
  file: ImportedFile<StaffValues>,
  plan: Plan,
): Promise<Roster> {
  const employees = await selectRows(scope.db, "Employee");
  const numbers = new Set(file.rows.map(({ values }) => values.employeeNumber));
  const ids = employees.filter(({ number }) => numbers.has(number)).map(({ id }) => id);
  const load = async <Name extends Owned>(table: Name) => {
    const rows: (Row<Name> & { employeeId?: unknown })[] = await selectRows(
      scope.db,
      table,
      among("employeeId", ids),
    );
    const byEmployee = groupBy(rows, (row): unknown => row.employeeId);
    return (employeeId: string): Row<Name>[] => byEmployee.get(employeeId) ?? [];
  };
  return {
    scope,
    plan,
    codes: await rosterCodes(scope, plan),
    schoolYear: (await scope.db.payrollOptions.findFirstOrThrow()).schoolYear,
    whyNotPayType: await payTypeRule(scope, await loadOptions(scope), ids),
    has: (key) => file.columns.includes(key),
    problem: (row, key, message) =>
      plan.problems.push({ row, column: headerOf(staffLayout, key), message }),
    employees,
    employeeByNumber: indexBy(employees, (employee) => employee.number),
    blank: {
      Employee: await blankRow(scope.db, "Employee"),
      PayRecord: await blankRow(scope.db, "PayRecord"),
      Job: await blankRow(scope.db, "Job"),
      Contract: await blankRow(scope.db, "Contract"),
      Distribution: await blankRow(scope.db, "Distribution"),
    },
    stored: {
      PayRecord: await load("PayRecord"),
      Job: await load("Job"),
      Contract: await load("Contract"),
      Distribution: await load("Distribution"),
      BankAccount: await load("BankAccount"),
    },
  };
}

/** The rows that speak of one person, pay record or job, read as one. */
export interface Cells {
  /** The first of the rows. */
  row: number;
  first: StaffValues;
  /** A column's value. A repeated row may leave it blank, but may not differ. */
  get<K extends Key>(key: K): StaffValues[K];
  /** The value, or what is stored if the file lacks the column. A blank cell clears a value. */
  or<K extends Key, Stored>(key: K, stored: Stored | undefined): StaffValues[K] | Stored | null;
}

export function cellsOf(roster: Roster, rows: readonly RosterRow[], whose: string): Cells {
  const [first] = rows;
  if (!first) throw new RangeError("A group has at least one row.");
  const checked = new Set<Key>();
  const get = <K extends Key>(key: K): StaffValues[K] => {
    const filled = rows.find(({ values }) => values[key] !== null) ?? first;
    for (const { row, values } of checked.has(key) ? [] : rows) {
      if (values[key] === null || values[key] === filled.values[key]) continue;
      const message = `This differs from row ${filled.row}, which is for the same ${whose}. Make them agree.`;
      roster.problem(row, key, message);
    }
    checked.add(key);
    return filled.values[key];
  };
  return {
    row: first.row,
    first: first.values,
    get,
    or: (key, stored) => (roster.has(key) ? get(key) : (stored ?? null)),
  };
}

/** Whose pay record a row belongs to. */
export interface Owner {
  employeeId: string;
  frequency: string;
}
