import { indexBy } from "@/engine/collections";
import { Refusal } from "@/engine/refusal";
import { billLayout } from "@/server/finance/bills/bill-layout";
import { leaveBalances } from "@/server/leave/balances";
import { leaveImport } from "@/server/leave/imports/leave-file";
import { dockedLeaveStore, openingLeaveImport } from "@/server/leave/imports/opening-leave";
import { FORMER_JOBS } from "@/server/next-year/copying/roll-jobs";
import { RAISE_STORE } from "@/server/payroll/adjustments/contracts/retroactive-raise";
import { unlessPaid } from "@/server/payroll/ledger/unless-paid";
import { openingStore } from "@/server/payroll/opening-balances/opening-store";
import { openingBalancesImport } from "@/server/payroll/opening-balances/plan-opening-balances";
import type { Import } from "@/server/platform/change-sets/import-file";
import { type RowStore, tableStore } from "@/server/platform/change-sets/row-store";
import type { AnyLayout } from "@/server/platform/layouts/layout";
import { tableImport } from "@/server/platform/tables/files";
import { distributionsImport } from "@/server/positions/files/import-distributions";
import { positionsImport } from "@/server/positions/files/import-positions";
import { announcingSupervisors } from "@/server/positions/handovers";
import { fundingStore, positionStore } from "@/server/positions/stores";
import { uniqueIdImport } from "@/server/staff/filings/unique-id-import";
import { deductionsImport } from "@/server/staff/imports/plan-deductions";
import { staffImport } from "@/server/staff/imports/staff/plan-staff";
import { restLast } from "@/server/staff/records/bank-accounts";
import { announcingDeposits } from "@/server/staff/records/deposit-notices";
import { serviceRecords } from "@/server/staff/service-records/table";
import { PAY_DATE_TABLES, TABLES } from "@/server/tables/catalog";
import { actualHours, actualHoursImport } from "@/server/transmittals/hours/actual-hours";
import { timekeepingImport } from "@/server/transmittals/hours/timekeeping";

/** In the order that a new district needs them. */
export const IMPORTS: readonly Import[] = [
  staffImport,
  deductionsImport,
  openingBalancesImport,
  openingLeaveImport,
  positionsImport,
  distributionsImport,
];

const LAYOUTS = [
  ...IMPORTS,
  leaveImport,
  uniqueIdImport,
  timekeepingImport,
  actualHoursImport,
  ...[...TABLES, ...PAY_DATE_TABLES].filter((table) => table !== actualHours).map(tableImport),
];

export function importNamed(name: string): Import {
  const known = LAYOUTS.find(({ layout }) => layout.name === name);
  if (known) return known;
  const names = LAYOUTS.map(({ layout }) => layout.name).join(", ");
  throw new Refusal(`There is no layout "${name}". The layouts are ${names}.`);
}

/** For `pecan read`, which also reads what is only compared. */
export function layoutNamed(name: string): AnyLayout {
  return name === billLayout.name ? billLayout : importNamed(name).layout;
}

/** Everything that a change set can write, each after what it refers to. */
export const ROW_STORES: readonly RowStore[] = [
  ...indexBy(
    TABLES.map(({ store }) => store),
    ({ table }) => table,
  ).values(),
  tableStore("Employee", "Employees"),
  tableStore("PayRecord", "Pay records"),
  unlessPaid(tableStore("Job", "Jobs")),
  FORMER_JOBS,
  tableStore("Contract", "Contracts"),
  RAISE_STORE,
  tableStore("ExtraDuty", "Extra duties"),
  tableStore("Distribution", "Distributions"),
  tableStore("Deduction", "Deductions"),
  restLast(announcingDeposits(tableStore("BankAccount", "Bank accounts"), { sparesUnpaid: true })),
  tableStore("BudgetExtract", "Budget extract"),
  tableStore("YearEndAccrual", "Year-end accruals"),
  openingStore,
  leaveBalances.store,
  dockedLeaveStore,
  serviceRecords.store,
  announcingSupervisors(positionStore),
  fundingStore,
  ...indexBy(
    PAY_DATE_TABLES.map(({ store }) => store),
    ({ table }) => table,
  ).values(),
];
