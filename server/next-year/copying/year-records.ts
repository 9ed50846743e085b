import { groupBy, indexBy } from "@/engine/collections";
import { isTerminated } from "@/engine/staff/employment-codes";
import { byText } from "@/server/payroll/run/load-work";
import type { Plan } from "@/server/platform/change-sets/plan";
import { Prisma } from "@/server/platform/database/generated/client";
import { among, type Row, selectColumns, selectRows } from "@/server/platform/database/rows";
import type { Scope } from "@/server/platform/database/scope";
import { employeeLabel } from "@/server/staff/names";
import { selected } from "@/server/staff/selector/selected";
import type { Selection } from "@/server/staff/selector/selection";

/** All that someone has in one frequency, of what goes from year to year. */
export interface YearRecord {
  record: Row<"PayRecord"> | undefined;
  jobs: Row<"Job">[];
  /** With those that have ended. */
  contracts: Row<"Contract">[];
  duties: Row<"ExtraDuty">[];
  distributions: Row<"Distribution">[];
  deductions: Row<"Deduction">[];
  bankAccounts: Row<"BankAccount">[];
}

const PERSON = [
  "id",
  "number",
  "lastName",
  "firstName",
  "terminationDate",
  "rehireDate",
  "retireeSurcharge",
  "nextYearRetireeSurcharge",
  "ersRetiree",
  "nextYearErsRetiree",
] as const;

export type ChosenPerson = Pick<Row<"Employee">, (typeof PERSON)[number]> & { label: string };

/** The people whom a selection chooses, by number. */
export async function peopleChosen({ db }: Scope, selection: Selection): Promise<ChosenPerson[]> {
  const chosen = Prisma.sql`id IN (SELECT "employeeId" FROM (${selected(selection)}) chosen)`;
  return (await selectColumns(db, "Employee", PERSON, chosen))
    .map((person) => ({ ...person, label: employeeLabel(person) }))
    .sort(byText(({ number }) => number));
}

/** Leaves out those who have left, and says how many they are. */
export function stillEmployed(plan: Plan, people: ChosenPerson[]): ChosenPerson[] {
  const staying = people.filter((person) => !isTerminated(person));
  const left = people.length - staying.length;
  if (left > 0)
    plan.notes.push(`Left out for having a termination date: ${left.toLocaleString("en-US")}.`);
  return staying;
}

export async function loadYearRecords(
  { db }: Scope,
  frequency: string,
  people: readonly { id: string }[],
): Promise<(employeeId: string) => YearRecord> {
  const ids = people.map(({ id }) => id);
  const theirs = Prisma.sql`frequency = ${frequency} AND ${among("employeeId", ids)}`;
  const grouped = <Owned extends { id: string; employeeId: string }>(rows: Owned[]) => {
    const groups = groupBy(rows.sort(byText(({ id }) => id)), ({ employeeId }) => employeeId);
    return (id: string) => groups.get(id) ?? [];
  };
  const records = indexBy(
    await selectRows(db, "PayRecord", theirs),
    ({ employeeId }) => employeeId,
  );
  const jobs = grouped(await selectRows(db, "Job", theirs));
  const contracts = grouped(await selectRows(db, "Contract", theirs));
  const duties = grouped(await selectRows(db, "ExtraDuty", theirs));
  const distributions = grouped(await selectRows(db, "Distribution", theirs));
  const deductions = grouped(await selectRows(db, "Deduction", theirs));
  const bankAccounts = grouped(await selectRows(db, "BankAccount", theirs));
  return (id) => ({
    record: records.get(id),
    jobs: jobs(id),
    contracts: contracts(id),
    duties: duties(id),
    distributions: distributions(id),
    deductions: deductions(id),
    bankAccounts: bankAccounts(id),
  });
}

export function openContractOf(
  { contracts }: YearRecord,
  jobId: string,
): Row<"Contract"> | undefined {
  return contracts.find((one) => one.jobId === jobId && !one.ended);
}

/** What tells the rows of one record apart, whichever year they are in. */
export const KEYS = {
  job: ({ jobCodeId }: Row<"Job">): string => jobCodeId,
  duty: ({ extraDutyCodeId }: Row<"ExtraDuty">): string => extraDutyCodeId,
  deduction: ({ deductionCodeId }: Row<"Deduction">): string => deductionCodeId,
  bankAccount: (row: Row<"BankAccount">): string => `${row.bankId} ${row.type} ${row.numberHash}`,
  distribution: (row: Row<"Distribution">): string =>
    `${row.jobId} ${row.type} ${row.accountId} ${row.extraDutyCodeId}`,
};

export function removeYearRecord(plan: Plan, label: string, own: YearRecord): void {
  const tables = {
    PayRecord: own.record ? [own.record] : [],
    Job: own.jobs,
    Contract: own.contracts,
    ExtraDuty: own.duties,
    Distribution: own.distributions,
    Deduction: own.deductions,
    BankAccount: own.bankAccounts,
  };
  for (const [table, rows] of Object.entries(tables)) {
    for (const row of rows) plan.remove(table, label, row);
  }
}
