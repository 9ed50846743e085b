import { indexBy } from "@/engine/collections";
import { type Frequency, formatFrequency, inOtherYear } from "@/engine/frequency";
import type { Plan } from "@/server/platform/change-sets/plan";
import { type Row, selectRows } from "@/server/platform/database/rows";
import type { Scope } from "@/server/platform/database/scope";
import type { YearRecord } from "./year-records";

interface Coded {
  id: string;
  frequency: string;
  code: string;
  type?: string;
}

/**
 * Gives a record as it would be in the other year, where each code is that year's own row. A code
 * that is missing there is a problem of the plan. The rows keep their ids.
 */
export async function inTwinYear(
  { db }: Scope,
  plan: Plan,
  from: Frequency,
): Promise<(own: YearRecord) => YearRecord> {
  const frequency = inOtherYear(from);
  const told = new Set<string>();
  const twinsIn = (noun: string, rows: Coded[]) => {
    const byId = indexBy(rows, ({ id }) => id);
    const theirs = indexBy(
      rows.filter((row) => row.frequency === frequency),
      ({ code }) => code,
    );
    return (id: string): string => {
      const own = byId.get(id);
      const twin = theirs.get(own?.code ?? "");
      if (twin && twin.type === own?.type) return twin.id;
      const cause = twin ? "has it as another type" : "does not have it";
      if (!told.has(id))
        plan.refuse(
          `${noun} ${own?.code}`,
          `${formatFrequency(frequency)} ${cause}. Copy that table first.`,
        );
      told.add(id);
      return id;
    };
  };
  const calendar = twinsIn("Calendar", await selectRows(db, "WorkCalendar"));
  const accrual = twinsIn("Accrual code", await selectRows(db, "AccrualCode"));
  const duty = twinsIn("Extra duty", await selectRows(db, "ExtraDutyCode"));
  const moved = <Moved extends { frequency: string }>(row: Moved): Moved => ({ ...row, frequency });
  const jobOf = (job: Row<"Job">) => ({
    ...moved(job),
    calendarId: job.calendarId && calendar(job.calendarId),
    accrualCodeId: job.accrualCodeId && accrual(job.accrualCodeId),
  });
  return (own) => ({
    record: own.record && moved(own.record),
    jobs: own.jobs.map(jobOf),
    contracts: own.contracts.filter(({ ended }) => !ended).map(moved),
    duties: own.duties.map((row) => ({
      ...moved(row),
      extraDutyCodeId: duty(row.extraDutyCodeId),
    })),
    distributions: own.distributions.map((row) => ({
      ...moved(row),
      extraDutyCodeId: row.extraDutyCodeId && duty(row.extraDutyCodeId),
    })),
    deductions: own.deductions.map(moved),
    bankAccounts: own.bankAccounts.map(moved),
  });
}
