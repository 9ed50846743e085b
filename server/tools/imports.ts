import { Refusal } from "@/engine/refusal";
import { unlessPaid } from "@/server/payroll/ledger/unless-paid";
import { openingStore } from "@/server/payroll/opening-balances/opening-store";
import { openingBalancesImport } from "@/server/payroll/opening-balances/plan-opening-balances";
import type { Import } from "@/server/platform/change-sets/import-file";
import { type RowStore, tableStore } from "@/server/platform/change-sets/row-store";
import { deductionsImport } from "@/server/staff/imports/plan-deductions";
import { staffImport } from "@/server/staff/imports/staff/plan-staff";

/** In the order that a new district needs them. */
export const IMPORTS: readonly Import[] = [staffImport, deductionsImport, openingBalancesImport];

export function importNamed(name: string): Import {
  const known = IMPORTS.find(({ layout }) => layout.name === name);
  if (known) return known;
  const names = IMPORTS.map(({ layout }) => layout.name).join(", ");
  throw new Refusal(`There is no layout "${name}". The layouts are ${names}.`);
}

/** Everything that a change set can write, each after what it refers to. */
export const ROW_STORES: readonly RowStore[] = [
  tableStore("Campus", "Campuses"),
  tableStore("JobCode", "Job codes"),
  tableStore("Fund", "Funds"),
  tableStore("Account", "Accounts"),
  tableStore("Bank", "Banks"),
  tableStore("DeductionCode", "Deduction codes"),
  tableStore("Employee", "Employees"),
  tableStore("PayRecord", "Pay records"),
  unlessPaid(tableStore("Job", "Jobs")),
  tableStore("Contract", "Contracts"),
  tableStore("Distribution", "Distributions"),
  tableStore("Deduction", "Deductions"),
  tableStore("BankAccount", "Bank accounts"),
  openingStore,
];
