import { TOP_STATE_STEP } from "@/engine/staff/increments";
import { addRows } from "@/server/demo/add-rows";
import { jobCoded } from "@/server/demo/jobs";
import { employeeNumberAt } from "@/server/demo/people";
import { calendarsIn } from "@/server/demo/tables/calendars";
import { raised, salaryFor, stepFor } from "@/server/demo/tables/salaries";
import { Prisma } from "@/server/platform/database/generated/client";
import { among, type Row, selectRows, type Table } from "@/server/platform/database/rows";
import type { Scope } from "@/server/platform/database/scope";
import { loadCodes } from "@/server/tables/codes";
import { loadDemoCodes } from "./fill-records";
import type { DemoCodes } from "./member";

/** The demo's own teacher, and a few colleagues who are also paid monthly. */
const COPIED_AT = [0, 4, 6, 11, 12];

const frequency = "F";

/** Gives a few people their records for next year, a step higher on next year's tables. */
export async function copyToNextYear(scope: Scope): Promise<void> {
  const { db } = scope;
  const people = await db.employee.findMany({
    where: { number: { in: COPIED_AT.map(employeeNumberAt) } },
    select: { id: true },
  });
  const ids = people.map(({ id }) => id);
  const theirs = <Name extends Table>(table: Name) =>
    selectRows(db, table, Prisma.sql`${among("employeeId", ids)} AND frequency = '6'`);
  for (const table of ["PayRecord", "Deduction", "BankAccount"] as const) {
    const copies = (await theirs(table)).map((row) => ({ ...row, frequency }));
    await addRows(scope, table, copies);
  }

  const [codes, { JobCode }] = [await loadDemoCodes(scope), await loadCodes(scope)];
  const [contracts, distributions] = [await theirs("Contract"), await theirs("Distribution")];
  for (const job of await theirs("Job")) {
    const next = nextYears(job, JobCode(job.jobCodeId).code, codes);
    const [copy] = await addRows(scope, "Job", [next]);
    const own = <Owned extends { jobId: string | null }>(rows: Owned[]) =>
      rows
        .filter(({ jobId }) => jobId === job.id)
        .map((row) => ({ ...row, frequency, jobId: copy?.id }));
    const renewed = own(contracts).map((contract) => {
      const total = next.payStep
        ? salaryFor(next.payGrade, Number(next.payStep), next.daysEmployed ?? 0, frequency)
        : raised(contract.total, frequency);
      const unpaid = { total, balance: total, paidBefore: "0" };
      const { schoolYear, annualPayments } = contract;
      return {
        ...contract,
        ...unpaid,
        schoolYear: schoolYear + 1,
        remainingPayments: annualPayments,
      };
    });
    await addRows(scope, "Contract", renewed);
    await addRows(
      scope,
      "Distribution",
      own(distributions).filter(({ type }) => type === "G"),
    );
  }
}

function nextYears(job: Row<"Job">, jobCode: string, codes: DemoCodes): Row<"Job"> {
  const { calendar } = jobCoded(jobCode);
  const { beginDate, endDate, accrualCode } = calendarsIn(frequency)[calendar];
  const years = (job.yearsInJob ?? 0) + 1;
  return {
    ...job,
    frequency,
    beginDate,
    endDate,
    yearsInJob: years,
    payStep: stepFor(job.payGrade, years),
    stateStep: job.stateStep && String(Math.min(years, TOP_STATE_STEP)).padStart(2, "0"),
    calendarId: codes.calendar(calendar, frequency),
    accrualCodeId: accrualCode && codes.accrual(accrualCode, frequency),
  };
}
