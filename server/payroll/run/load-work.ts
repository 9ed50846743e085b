import { Decimal } from "decimal.js";
import { groupBy, indexBy } from "@/engine/collections";
import type {
  Contract,
  Distribution,
  EmployeeInput,
  ExtraDuty,
  Job,
} from "@/engine/payroll/employee/employee-input";
import { loadAccruals } from "@/server/payroll/accruals/load-accruals";
import { Prisma } from "@/server/platform/database/generated/client";
import { among, type Row, selectColumns, selectRows } from "@/server/platform/database/rows";
import type { Scope } from "@/server/platform/database/scope";
import { found } from "@/server/platform/refusals";
import { ratesOf } from "@/server/staff/jobs/job-rates";
import type { Codes } from "@/server/tables/codes";
import { decimalOrNull, type LoadedPayroll } from "./load-payroll";

const JOB_COLUMNS = [
  "id",
  "employeeId",
  "jobCodeId",
  "primary",
  "percentAssigned",
  "payType",
  "beginDate",
  "endDate",
  "payoffDate",
  "daysEmployed",
  "hourlyRate",
  "regularHours",
  "trsPosition",
  "stateStep",
  "statePercent",
  "stateMinimumSalary",
  "retireeException",
  "workersCompCodeId",
  "workersCompPayments",
  "workersCompRemaining",
  "hoursPerDay",
  "dailyRate",
  "overtimeRate",
  "accrualRate",
  "accrualCodeId",
  "overtimeEligible",
  "overtimeExempt",
  "trsYear",
] as const;

/** What employees are paid for: their jobs and extra duties, each with its accounts. */
export async function loadWork(
  scope: Scope,
  {
    options,
    payDateId,
    contractIds = [],
  }: Pick<LoadedPayroll, "options" | "payDateId" | "contractIds">,
  theirs: Prisma.Sql,
  codes: Codes,
): Promise<(employeeId: string) => Pick<EmployeeInput, "jobs" | "extraDuties">> {
  const { db } = scope;
  const jobs = byEmployee(await selectColumns(db, "Job", JOB_COLUMNS, theirs));
  const open = await selectRows(
    db,
    "Contract",
    Prisma.sql`${theirs} AND (NOT ended OR ${among("id", contractIds)})`,
  );
  const contracts = indexBy(
    open.sort((a, b) => +a.ended - +b.ended),
    (contract) => contract.jobId,
  );
  const accrualOf = await loadAccruals(
    scope,
    { ...options, payDateId },
    open.map(({ id }) => id),
  );
  const funding = byEmployee(await selectRows(db, "Distribution", theirs));
  const allDuties = await selectRows(db, "ExtraDuty", theirs);
  const codeIds = [...new Set(allDuties.map((duty) => duty.extraDutyCodeId))];
  const dutyCodes = indexBy(
    await selectRows(db, "ExtraDutyCode", among("id", codeIds)),
    ({ id }) => id,
  );
  const duties = byEmployee(allDuties);
  const classes = new Map<string | null, Distribution["workersComp"]>(
    (await selectRows(db, "WorkersCompCode")).map(({ id, code, percent }) => [
      id,
      { code, rate: new Decimal(percent).div(100) },
    ]),
  );

  return (employeeId) => {
    const classOf = (row: Row<"Distribution">) => {
      const coded = row.extraDutyCodeId
        ? row
        : jobs.get(employeeId)?.find(({ id }) => id === row.jobId);
      return classes.get(coded?.workersCompCodeId ?? null) ?? null;
    };
    const accounts = (isWanted: (row: Row<"Distribution">) => boolean) =>
      distributionsOf((funding.get(employeeId) ?? []).filter(isWanted), codes, classOf);
    const inContracts = (duties.get(employeeId) ?? [])
      .filter(({ extraDutyCodeId }) => dutyCodes.get(extraDutyCodeId)?.type === "G")
      .map(({ amount, extraDutyCodeId }) => ({
        amount,
        jobIds: (funding.get(employeeId) ?? []).flatMap((row) =>
          row.extraDutyCodeId === extraDutyCodeId ? row.jobId : [],
        ),
      }));
    return {
      jobs: (jobs.get(employeeId) ?? [])
        .map((job): Job => {
          const own = accounts(({ jobId }) => jobId === job.id);
          const contract = contracts.get(job.id);
          const { terms, rates } = ratesOf(job, contract?.total ?? null, inContracts, options);
          return {
            ...jobOf(job, contract, own, codes),
            ...rates,
            hoursPerDay: terms.hoursPerDay,
            accrual: contract ? accrualOf(contract.id, job.accrualCodeId, rates.accrualRate) : null,
          };
        })
        .sort(byText((job) => job.code)),
      extraDuties: (duties.get(employeeId) ?? [])
        .map((duty): ExtraDuty => {
          const code = found(dutyCodes.get(duty.extraDutyCodeId), "extra duty code");
          return {
            ...code,
            ...duty,
            remainingAmount: new Decimal(duty.remainingAmount),
            distributions: accounts(
              ({ extraDutyCodeId, type }) => extraDutyCodeId === code.id && type === code.type,
            ),
          };
        })
        .sort(byText((duty) => duty.code)),
    };
  };
}

export function byEmployee<Owned extends { employeeId: string }>(
  rows: Owned[],
): Map<string, Owned[]> {
  return groupBy(rows, (row) => row.employeeId);
}

/** Order decides who gets an odd cent, and what gives way on short pay, so it is never the database's. */
export function byText<Item>(textOf: (item: Item) => string): (a: Item, b: Item) => number {
  return (a, b) => (textOf(a) < textOf(b) ? -1 : 1);
}

function jobOf(
  job: Pick<Row<"Job">, (typeof JOB_COLUMNS)[number]>,
  contract: Row<"Contract"> | undefined,
  distributions: Distribution[],
  codes: Codes,
): Omit<Job, "dailyRate" | "overtimeRate" | "accrualRate" | "hoursPerDay" | "accrual"> {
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
    contract: contract ? contractOf(contract) : null,
    distributions,
  };
}

function contractOf(contract: Row<"Contract">): Contract {
  return {
    ...contract,
    total: new Decimal(contract.total),
    balance: new Decimal(contract.balance),
    payRate: decimalOrNull(contract.payRate),
    levelRate: decimalOrNull(contract.levelRate),
    whollySeparateAmount: new Decimal(contract.whollySeparateAmount),
  };
}

function distributionsOf(
  rows: Row<"Distribution">[],
  codes: Codes,
  classOf: (row: Row<"Distribution">) => Distribution["workersComp"],
): Distribution[] {
  return rows
    .map((row) => ({
      ...row,
      account: codes.Account(row.accountId).code,
      percent: new Decimal(row.percent),
      workersComp: classOf(row),
    }))
    .sort(byText(({ account, id }) => account + id));
}
