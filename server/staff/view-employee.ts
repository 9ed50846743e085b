import { formatSsn } from "@/engine/staff/ssn";
import type { Employee } from "@/server/platform/database/generated/client";
import { among, type Row, selectRows } from "@/server/platform/database/rows";
import type { Scope } from "@/server/platform/database/scope";
import { found } from "@/server/platform/refusals";

/** A person is known only to users who are granted one of their frequencies. */
export async function findEmployee({ db }: Scope, id: string): Promise<Employee> {
  return found(
    await db.employee.findFirst({ where: { id, payRecords: { some: {} } } }),
    "employee",
  );
}

export interface EmployeeView extends Omit<Row<"Employee">, "ssnSealed" | "ssnHash"> {
  ssnLastDigits: string;
  /** What they do and where, with no pay. */
  assignments: {
    frequency: string;
    active: boolean;
    campus: string | null;
    jobs: { id: string; title: string; percent: number }[];
  }[];
}

export async function viewEmployee(scope: Scope, id: string): Promise<EmployeeView> {
  await findEmployee(scope, id);
  const [row] = await selectRows(scope.db, "Employee", among("id", [id]));
  const { ssnSealed, ssnHash: _, ...employee } = found(row, "employee");
  const records = await scope.db.payRecord.findMany({
    where: { employeeId: id },
    include: { campus: true, jobs: { include: { jobCode: true }, orderBy: { primary: "desc" } } },
    orderBy: { frequency: "asc" },
  });
  return {
    ...employee,
    ssnLastDigits: scope.vault.unseal(ssnSealed).slice(-4),
    assignments: records.map(({ frequency, active, campus, jobs }) => ({
      frequency,
      active,
      campus: campus && `${campus.code} ${campus.name}`,
      jobs: jobs.map(({ id, jobCode, percentAssigned }) => ({
        id,
        title: jobCode.title,
        percent: percentAssigned.toNumber(),
      })),
    })),
  };
}

export async function revealSsn(scope: Scope, id: string): Promise<string> {
  const { ssnSealed } = await findEmployee(scope, id);
  scope.audit({ action: "reveal SSN", subject: "Employee", subjectId: id, employeeId: id });
  return formatSsn(scope.vault.unseal(ssnSealed));
}

export async function revealBankAccount(scope: Scope, id: string): Promise<string> {
  const account = found(await scope.db.bankAccount.findFirst({ where: { id } }), "bank account");
  const { employeeId, frequency } = account;
  scope.audit({
    action: "reveal number",
    subject: "BankAccount",
    subjectId: id,
    employeeId,
    frequency,
  });
  return scope.vault.unseal(account.numberSealed);
}
