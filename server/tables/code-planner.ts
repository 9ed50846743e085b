import { indexBy } from "@/engine/collections";
import { type AccountCode, formatAccountCode, fundOf } from "@/engine/finance/account-code";
import type { Plan } from "@/server/platform/change-sets/plan";
import { blankRow, newId, type Row, selectRows, type Table } from "@/server/platform/database/rows";
import type { Scope } from "@/server/platform/database/scope";
import { isFederalFund } from "./funds";

/** Finds a row of a code table by its code, and plans to add one that is missing. */
export interface CodeFinder<Name extends Table> {
  find(code: string): Row<Name> | undefined;
  findOrAdd(code: string, values: Partial<Row<Name>>): Row<Name>;
}

export async function codeFinder<Name extends Table>(
  { db }: Scope,
  plan: Plan,
  table: Name,
  describe: (row: Row<Name>) => { id: string; code: string; label: string },
): Promise<CodeFinder<Name>> {
  const stored = await selectRows(db, table);
  const blank = await blankRow(db, table);
  const rows = indexBy(stored, (row) => describe(row).code);
  const remember = (row: Row<Name>): string => {
    const { id, label } = describe(row);
    plan.name(id, label);
    return label;
  };
  stored.forEach(remember);
  return {
    find: (code) => rows.get(code),
    findOrAdd(code, values) {
      const known = rows.get(code);
      if (known) return known;
      const row = { ...blank, ...values, id: newId() };
      rows.set(code, row);
      return plan.put(table, remember(row), undefined, row);
    },
  };
}

/** The ids of the codes that a roster uses. A name is used only for a code that is new. */
export interface RosterCodes {
  campus(code: string, name: string | null): string;
  jobCode(code: string, title: string | null): string;
  account(code: AccountCode): string;
  bank(routingNumber: string, name: string | null): string;
}

export async function rosterCodes(scope: Scope, plan: Plan): Promise<RosterCodes> {
  const named = ({ id, code, name }: Record<"id" | "code" | "name", string>) => ({
    id,
    code,
    label: `${code} ${name}`,
  });
  const campuses = await codeFinder(scope, plan, "Campus", named);
  const funds = await codeFinder(scope, plan, "Fund", named);
  const jobCodes = await codeFinder(scope, plan, "JobCode", (row) =>
    named({ ...row, name: row.title }),
  );
  const banks = await codeFinder(scope, plan, "Bank", (row) =>
    named({ ...row, code: row.routingNumber }),
  );
  const accounts = await codeFinder(scope, plan, "Account", (row) => ({
    ...row,
    label: formatAccountCode(row.code),
  }));
  return {
    campus: (code, name) => campuses.findOrAdd(code, { code, name: name ?? `Campus ${code}` }).id,
    jobCode: (code, title) => jobCodes.findOrAdd(code, { code, title: title ?? "Untitled" }).id,
    bank: (routingNumber, name) =>
      banks.findOrAdd(routingNumber, { routingNumber, name: name ?? "Bank" }).id,
    account(code) {
      const fund = fundOf(code);
      const trsGrant = isFederalFund(fund);
      funds.findOrAdd(fund, { code: fund, name: `Fund ${fund}`, trsGrant });
      return accounts.findOrAdd(code, { code }).id;
    },
  };
}
