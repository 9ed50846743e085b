import { Decimal } from "decimal.js";
import { formatDate } from "@/engine/calendar-date";
import { groupBy } from "@/engine/collections";
import { usualOvertime } from "@/engine/staff/codes";
import { newId, type Row } from "@/server/platform/database/rows";
import { planContract } from "./plan-contract";
import { planFunding } from "./plan-funding";
import { cellsOf, type Owner, type Roster, type RosterRow } from "./roster";

function storedJobs(roster: Roster, { employeeId, frequency }: Owner): Row<"Job">[] {
  return roster.stored.Job(employeeId).filter((job) => job.frequency === frequency);
}

function jobCodeIdOf(roster: Roster, rows: readonly RosterRow[], code: string): string {
  const titled = rows.find(({ values }) => values.jobCode === code && values.jobTitle);
  return roster.codes.jobCode(code, titled?.values.jobTitle ?? null);
}

/**
 * The rows of the primary job: the one marked, else the one that already is, else the first.
 * Undefined where the primary job is a stored one that the file leaves out.
 */
export function primaryRows(
  roster: Roster,
  rows: RosterRow[],
  owner: Owner,
): RosterRow[] | undefined {
  const [marked, ...others] = rows.filter(({ values }) => values.primary);
  for (const { row, values } of others) {
    if (values.jobCode === marked?.values.jobCode) continue;
    roster.problem(row, "primary", `Row ${marked?.row} is already the primary job. Mark only one.`);
  }
  const current = storedJobs(roster, owner).find((job) => job.primary);
  const kept = rows.find(
    ({ values }) => jobCodeIdOf(roster, rows, values.jobCode) === current?.jobCodeId,
  );
  if (!marked && current && !kept) return undefined;
  const chosen = marked ?? kept ?? rows.find(({ values }) => values.primary !== false) ?? rows[0];
  return rows.filter(({ values }) => values.jobCode === chosen?.values.jobCode);
}

/** Adds or changes the jobs in these rows. A stored job that they leave out stays. */
export function planJobs(
  roster: Roster,
  rows: RosterRow[],
  primary: RosterRow[] | undefined,
  owner: Owner,
  person: string,
): void {
  const leftOut = new Set(storedJobs(roster, owner));
  for (const [code, own] of groupBy(rows, ({ values }) => values.jobCode)) {
    const cells = cellsOf(roster, own, "job");
    const jobCodeId = jobCodeIdOf(roster, own, code);
    const stored = [...leftOut].find((job) => job.jobCodeId === jobCodeId);
    if (stored) leftOut.delete(stored);

    const campus = cells.get("campus");
    const campusId = campus && roster.codes.campus(campus, cells.get("campusName"));
    const hourlyRate = cells.or("hourlyRate", stored?.hourlyRate);
    const payType = cells.get("payType");
    const label = `${person}, job ${code}`;
    const job = roster.plan.put("Job", label, stored, {
      ...(stored ?? roster.blank.Job),
      id: stored?.id ?? newId(),
      ...owner,
      jobCodeId,
      campusId: roster.has("campus") ? campusId : (stored?.campusId ?? null),
      primary: primary?.[0] === own[0],
      percentAssigned: cells.or("percentAssigned", stored?.percentAssigned) ?? "100.00",
      payType,
      ...(payType !== stored?.payType && usualOvertime(payType)),
      beginDate: cells.or("beginDate", stored?.beginDate),
      endDate: cells.or("endDate", stored?.endDate),
      payoffDate: cells.or("payoffDate", stored?.payoffDate),
      daysEmployed: cells.or("daysEmployed", stored?.daysEmployed),
      hourlyRate: hourlyRate && new Decimal(hourlyRate).toFixed(3),
      regularHours: cells.or("regularHours", stored?.regularHours),
      trsPosition: cells.or("trsPosition", stored?.trsPosition),
      stateStep: cells.or("stateStep", stored?.stateStep),
      stateMinimumSalary: cells.or("stateMinimumSalary", stored?.stateMinimumSalary),
    });
    const why = roster.whyNotPayType(job, stored);
    if (why) roster.problem(cells.row, "payType", why);
    if (job.stateStep && !/^\d+$/.test(job.stateStep)) {
      const message = `"${job.stateStep}" is not a step. Enter the years of experience, from 00.`;
      roster.problem(cells.row, "stateStep", message);
    }
    // The reader refuses this within a row, but here one of the dates may be the stored one.
    if (job.beginDate && job.endDate && job.endDate < job.beginDate) {
      const message = `The job would end on ${formatDate(job.endDate)}, before it begins on ${formatDate(job.beginDate)}. Give both dates.`;
      roster.problem(cells.row, "endDate", message);
    }
    planContract(roster, cells, job, stored, label);
    planFunding(roster, own, job, label);
  }

  for (const job of leftOut) {
    if (primary) roster.plan.put("Job", `${person}, another job`, job, { ...job, primary: false });
  }
}
