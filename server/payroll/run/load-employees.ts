import { Decimal } from "decimal.js";
import { groupBy, indexBy } from "@/engine/collections";
import type {
  DepositAccount,
  EmployeeInput,
  Job,
  Payroll,
  StandingDeduction,
} from "@/engine/payroll/employee/employee-input";
import { loadHistories } from "@/server/payroll/ledger/history";
import type { Destination } from "@/server/payroll/ledger/store-paychecks";
import { Prisma } from "@/server/platform/database/generated/client";
import { among, type Row, selectRows } from "@/server/platform/database/rows";
import type { Scope } from "@/server/platform/database/scope";
import { found } from "@/server/platform/refusals";
import { sortName } from "@/server/staff/names";
import { type Codes, loadCodes } from "@/server/tables/codes";
import { decimalOrNull } from "./load-payroll";

export interface LoadedEmployee {
  employeeId: string;
  employeeNumber: string;
  employeeName: string;
  inputVersion: number;
  input: EmployeeInput<DepositAccount & Destination>;
}

/** The active ones among these employees, ready for the engine, with one query a table. */
export async function loadEmployees(
  scope: Scope,
  payroll: Payroll,
  ids: readonly string[],
): Promise<LoadedEmployee[]> {
  const { db } = scope;
  const theirs = Prisma.sql`${among("employeeId", ids)} AND frequency = ${payroll.frequency}`;
  const byEmployee = <Owned extends { employeeId: string }>(rows: Owned[]) =>
    groupBy(rows, (row) => row.employeeId);

  // Read first: a change that slips in after this leaves the draft stale, never wrongly fresh.
  const versions = byEmployee(await selectRows(db, "InputVersion", among("employeeId", ids)));
  const people = indexBy(await selectRows(db, "Employee", among("id", ids)), ({ id }) => id);
  const records = await selectRows(db, "PayRecord", Prisma.sql`${theirs} AND active`);
  const jobs = byEmployee(await selectRows(db, "Job", theirs));
  const open = await selectRows(db, "Contract", Prisma.sql`${theirs} AND NOT ended`);
  const contracts = indexBy(open, (contract) => contract.jobId);
  const funding = groupBy(await selectRows(db, "Distribution", theirs), ({ jobId }) => jobId);
  const deductions = byEmployee(await selectRows(db, "Deduction", theirs));
  const bankAccounts = byEmployee(await selectRows(db, "BankAccount", theirs));
  const codes = await loadCodes(scope);
  const historyOf = await loadHistories(scope, ids, payroll);

  return records.map((record) => {
    const { employeeId } = record;
    const person = found(people.get(employeeId), "employee");
    return {
      employeeId,
      employeeNumber: person.number,
      employeeName: sortName(person),
      inputVersion: versions.get(employeeId)?.[0]?.version ?? 0,
      input: {
        birthDate: person.birthDate,
        ersRetiree: person.ersRetiree,
        trsBeginDate: person.trsBeginDate,
        trsNewMemberEnd: person.trsNewMemberEnd,
        fica: record.fica,
        trsStatus: record.trsStatus,
        w4: w4Of(record),
        jobs: (jobs.get(employeeId) ?? [])
          .map((job) => jobOf(job, contracts.get(job.id), funding.get(job.id) ?? [], codes))
          .sort(byText((job) => job.code)),
        deductions: (deductions.get(employeeId) ?? [])
          .map((deduction) => deductionOf(deduction, codes))
          .sort(byText((deduction) => deduction.code)),
        bankAccounts: (bankAccounts.get(employeeId) ?? [])
          .sort(byText((account) => account.id))
          .map((account) => accountOf(account, codes)),
        ...historyOf(employeeId),
      },
    };
  });
}

/** Order decides who gets an odd cent, and what gives way on short pay, so it is never the database's. */
function byText<Item>(textOf: (item: Item) => string): (a: Item, b: Item) => number {
  return (a, b) => (textOf(a) < textOf(b) ? -1 : 1);
}

function w4Of(record: Row<"PayRecord">): EmployeeInput["w4"] {
  return {
    filingStatus: record.filingStatus,
    allowances: record.w4Allowances,
    multipleJobs: record.w4MultipleJobs,
    credits: new Decimal(record.w4Credits),
    otherIncome: new Decimal(record.w4OtherIncome),
    deductions: new Decimal(record.w4Deductions),
    extra: new Decimal(record.w4Extra),
    exemptYear: record.w4ExemptYear,
    nonresidentAlien: record.nonresidentAlien,
  };
}

function jobOf(
  job: Row<"Job">,
  contract: Row<"Contract"> | undefined,
  funding: Row<"Distribution">[],
  codes: Codes,
): Job {
  const { code, title } = codes.JobCode(job.jobCodeId);
  return {
    ...job,
    code,
    title,
    percentAssigned: new Decimal(job.percentAssigned),
    statePercent: decimalOrNull(job.statePercent),
    hourlyRate: decimalOrNull(job.hourlyRate),
    regularHours: decimalOrNull(job.regularHours),
    stateStep: job.stateStep === null ? null : Number(job.stateStep),
    stateMinimumSalary: decimalOrNull(job.stateMinimumSalary),
    contract: contract
      ? {
          ...contract,
          total: new Decimal(contract.total),
          balance: new Decimal(contract.balance),
          whollySeparateAmount: new Decimal(contract.whollySeparateAmount),
        }
      : null,
    distributions: funding
      .map((distribution) => ({
        ...distribution,
        account: codes.Account(distribution.accountId).code,
        percent: new Decimal(distribution.percent),
      }))
      .sort(byText((distribution) => distribution.account)),
  };
}

function deductionOf(deduction: Row<"Deduction">, codes: Codes): StandingDeduction {
  return {
    ...codes.DeductionCode(deduction.deductionCodeId),
    ...deduction,
    amount: new Decimal(deduction.amount),
    employerContribution: new Decimal(deduction.employerContribution),
  };
}

function accountOf(account: Row<"BankAccount">, codes: Codes): DepositAccount & Destination {
  return {
    routingNumber: codes.Bank(account.bankId).routingNumber,
    accountType: account.type,
    accountNumberSealed: account.numberSealed,
    lastDigits: account.lastDigits,
    amount: decimalOrNull(account.amount),
    prenote: account.prenote,
  };
}
