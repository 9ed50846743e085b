import { Decimal } from "decimal.js";
import { groupBy } from "@/engine/collections";
import { Failure } from "@/engine/explanation/failure";
import { frequencyOf, isNextYear } from "@/engine/frequency";
import { minimumSalaries } from "@/engine/law/texas";
import { formatAmount } from "@/engine/money";
import { firstMonthOfTrsYear } from "@/engine/school-year";
import { toRate } from "@/engine/staff/salary";
import { annualMinimum } from "@/engine/trs/state-minimum";
import { lawFor } from "@/server/law/district-law";
import { decimalOrNull } from "@/server/payroll/run/load-payroll";
import { Prisma } from "@/server/platform/database/generated/client";
import { among, selectRows } from "@/server/platform/database/rows";
import type { Scope } from "@/server/platform/database/scope";
import type { Place } from "@/server/platform/place";
import type { Notes } from "@/server/platform/tables/table";
import { loadOptions, type Options } from "@/server/tables/options";
import { type Contract, contracts } from "./contract-table";
import { type Distribution, distributions } from "./distribution-table";
import { type RatedTerms, ratesOf } from "./job-rates";
import { type Job, jobs } from "./job-table";

export interface JobFigures extends RatedTerms {
  job: Job;
  contract: Contract | undefined;
  stateMinimum: Decimal | null;
  stateDailyRate: Decimal | null;
}

export function schoolYearOfFrequency({ schoolYear }: Options, frequency: string): number {
  return schoolYear + (isNextYear(frequencyOf(frequency)) ? 1 : 0);
}

type Figurer = (job: Job, contract: Contract | undefined, accounts: Distribution[]) => JobFigures;

/** Works out what follows from any job of one employee, or of everyone, in one frequency. */
export async function jobFigurer(
  scope: Scope,
  { employeeId, frequency = "" }: Place,
): Promise<Figurer> {
  const options = await loadOptions(scope);
  const month = firstMonthOfTrsYear(schoolYearOfFrequency(options, frequency));
  const law = await lawFor(scope, `${month}-01`, month);
  const whose = employeeId ? among("employeeId", [employeeId]) : Prisma.sql`true`;
  const ofTypeG = Prisma.sql`${whose} AND frequency = ${frequency} AND "extraDutyCodeId" = ANY (
    ARRAY(SELECT id FROM "ExtraDutyCode" WHERE type = 'G'))`;
  const inContracts = await selectRows(scope.db, "ExtraDuty", ofTypeG);
  const charged = inContracts.length > 0 ? await selectRows(scope.db, "Distribution", ofTypeG) : [];
  const dutiesOf = groupBy(inContracts, (duty) => duty.employeeId);
  const chargesOf = groupBy(charged, (row) => row.employeeId);

  return (job, contract, accounts) => {
    // This job's accounts are as they are being typed, and the other jobs' as they are stored.
    const holder = employeeId ?? job.employeeId;
    const rows = [
      ...(chargesOf.get(holder) ?? []).filter(({ jobId }) => jobId !== job.id),
      ...accounts.filter(({ jobId }) => jobId === job.id),
    ];
    const duties = (dutiesOf.get(holder) ?? []).map(({ amount, extraDutyCodeId }) => ({
      amount,
      jobIds: rows.filter((row) => row.extraDutyCodeId === extraDutyCodeId).map((row) => row.jobId),
    }));
    const stateStep = job.stateStep === null ? null : Number(job.stateStep);
    const minimumTerms = {
      ...job,
      stateStep,
      percentAssigned: new Decimal(job.percentAssigned ?? 0),
      statePercent: decimalOrNull(job.statePercent),
      stateMinimumSalary: decimalOrNull(job.stateMinimumSalary),
    };
    return {
      job,
      contract,
      ...ratesOf(job, contract?.total ?? null, duties, options),
      stateMinimum: unlessNoLaw(() => annualMinimum(minimumTerms, law)?.amount),
      stateDailyRate: unlessNoLaw(() => {
        const { byStep, days } = law.on(minimumSalaries);
        const salary = stateStep === null ? undefined : byStep.slice(0, stateStep + 1).at(-1);
        return salary && toRate(salary.div(days));
      }),
    };
  };
}

/** A year with no schedule leaves a figure blank here. It is payroll that refuses such a year. */
function unlessNoLaw(figure: () => Decimal | undefined): Decimal | null {
  try {
    return figure() ?? null;
  } catch (error) {
    if (error instanceof Failure) return null;
    throw error;
  }
}

export async function figureJobs(
  scope: Scope,
  { employeeId, frequency }: Place,
): Promise<JobFigures[]> {
  const place = { employeeId, frequency };
  const figure = await jobFigurer(scope, place);
  const open = await contracts.store.rows(scope, place);
  const accounts = await distributions.store.rows(scope, place);
  return (await jobs.store.rows(scope, place)).map((job) =>
    figure(
      job,
      open.find(({ jobId }) => jobId === job.id),
      accounts,
    ),
  );
}

export function formatFigure(figure: Decimal | null | undefined): string {
  if (!figure) return "";
  return figure.decimalPlaces() > 2 ? figure.toFixed() : formatAmount(figure);
}

/** A rate that the options compute is shown and fixed. Otherwise it stands in while none is typed. */
export function computedNotes(
  rates: Record<string, [isComputed: boolean, usual: Decimal | null]>,
): Required<Pick<Notes, "cells" | "hints" | "fixed">> {
  const notes: ReturnType<typeof computedNotes> = { cells: {}, hints: {}, fixed: {} };
  for (const [column, [isComputed, usual]] of Object.entries(rates)) {
    if (!usual) continue;
    notes[isComputed ? "cells" : "hints"][column] = formatFigure(usual);
    if (isComputed)
      notes.fixed[column] = "Pecan computes this. To type it, change the District HR options.";
  }
  return notes;
}
