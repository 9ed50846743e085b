import { groupBy, indexBy } from "@/engine/collections";
import { Prisma } from "@/server/platform/database/generated/client";
import { among, type Row, selectRows } from "@/server/platform/database/rows";
import type { Scope } from "@/server/platform/database/scope";
import type { Job } from "./job-table";

type Step = Pick<Job, "payGrade" | "payStep" | "schedule">;

/** The rows of one frequency's salary tables, and the job codes that say which table is whose. */
export interface SalaryRows {
  jobCodes: Row<"JobCode">[];
  annual: Row<"AnnualSalary">[];
  rate: Row<"PayRate">[];
  midpoint: Row<"MidpointRange">[];
}

export interface SalaryTables {
  jobCode(id: string): Row<"JobCode"> | undefined;
  /** One for each length of year, the shortest first. */
  annual(step: Step): Row<"AnnualSalary">[];
  rate(step: Step): Row<"PayRate"> | undefined;
  midpoint(step: Step): Row<"MidpointRange"> | undefined;
}

/** With a job, only the rows that could be its own. */
export async function loadSalaryRows(
  { db }: Scope,
  frequency: string,
  job?: Job,
): Promise<SalaryRows> {
  const ofGrade = job ? Prisma.sql`AND "payGrade" = ${job.payGrade ?? ""}` : Prisma.empty;
  const where = Prisma.sql`frequency = ${frequency} ${ofGrade}`;
  const ofCode = job && among("id", job.jobCodeId ? [job.jobCodeId] : []);
  const jobCodes = await selectRows(db, "JobCode", ofCode);
  const isWanted = (table: string) => !job || jobCodes[0]?.salaryTable === table;
  return {
    jobCodes,
    annual: isWanted("annual") ? await selectRows(db, "AnnualSalary", where) : [],
    rate: isWanted("rate") ? await selectRows(db, "PayRate", where) : [],
    midpoint: isWanted("midpoint") ? await selectRows(db, "MidpointRange", where) : [],
  };
}

function keyOf({ payGrade, payStep, schedule }: Step): string {
  return JSON.stringify([payGrade, payStep, schedule ?? ""]);
}

export function indexSalaries(rows: SalaryRows): SalaryTables {
  const jobCodes = indexBy(rows.jobCodes, ({ id }) => id);
  const annual = groupBy(
    rows.annual.toSorted((a, b) => a.maximumDays - b.maximumDays),
    keyOf,
  );
  const rates = indexBy(rows.rate, keyOf);
  const ranges = indexBy(rows.midpoint, ({ payGrade }): string | null => payGrade);
  return {
    jobCode: (id) => jobCodes.get(id),
    annual: (step) => annual.get(keyOf(step)) ?? [],
    rate: (step) => rates.get(keyOf(step)),
    midpoint: ({ payGrade }) => ranges.get(payGrade),
  };
}

export async function salaryTablesOf(scope: Scope, job: Job): Promise<SalaryTables> {
  return indexSalaries(await loadSalaryRows(scope, job.frequency, job));
}
