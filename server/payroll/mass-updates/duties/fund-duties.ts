import { formatMoney, sumBy } from "@/engine/money";
import type { Duty, JobEditor } from "@/server/payroll/mass-updates/jobs/edit-jobs";
import { scaleToWhole } from "@/server/payroll/mass-updates/jobs/reshare";
import type { Update } from "@/server/payroll/mass-updates/update";
import type { Distribution } from "@/server/staff/jobs/distribution-table";
import type { Job } from "@/server/staff/jobs/job-table";

/** New rows for a duty, given its job and the rows that it has. Their percents are in proportion. */
export type Charging = (job: Job, own: Distribution[]) => Distribution[];

export interface DutyChange {
  /** As it is stored, unless it is new. */
  duty: Duty;
  before?: Duty;
  after?: Duty;
  charging?: Charging;
}

/** The job whose accounts name a duty, and otherwise the primary one. */
export function bearerOf(editor: JobEditor, duty: Duty): Job | undefined {
  const jobs = editor.jobsOf(duty.employeeId);
  const names = (job: Job) =>
    editor.accountsOf(job).some((row) => row.extraDutyCodeId === duty.extraDutyCodeId);
  return jobs.find(names) ?? jobs.find(({ primary }) => primary);
}

/** Plans what changes to one job's duties do to its accounts and contract, or says why it cannot. */
export async function fundDuties(
  update: Update,
  editor: JobEditor,
  job: Job | undefined,
  changes: DutyChange[],
  isInContract: (duty: Duty) => boolean,
): Promise<string | null> {
  const isCharged = changes.some(({ charging }) => charging);
  if (!job) return isCharged ? "They have no primary job to charge it to." : null;
  const accounts = accountsAfter(editor, job, changes);
  if (!accounts) return "Their job has no account to work the duty's out from. Give it one.";

  const inside = (side: "before" | "after") =>
    changes.flatMap((change) => change[side] ?? []).filter(isInContract);
  const [leaving, joining] = [inside("before"), inside("after")];
  const contract = editor.contractOf(job);
  if (!contract && isCharged && joining.length > 0) {
    return "A duty of type G is part of a contract, and their job has none.";
  }
  if (!contract || leaving.length + joining.length === 0) {
    editor.putAccounts(job, accounts);
    return null;
  }

  const more = sumBy(joining, ({ amount }) => amount).minus(sumBy(leaving, ({ amount }) => amount));
  const duties = [
    ...editor
      .dutiesOf(job.employeeId)
      .filter((duty) => !changes.some((one) => one.before === duty)),
    ...changes.flatMap(({ after }) => after ?? []),
  ];
  const total = more.plus(contract.total).toFixed(2);
  const why = await editor.attempt(job, { contract: { total }, funding: { accounts, duties } });
  if (!why && more.lt(0) && contract.balance !== contract.total) {
    const taken = `All ${formatMoney(more.neg())} comes off its balance, whatever was earned of it.`;
    update.warn(editor.label(job), `Its contract is partly paid. ${taken}`);
  }
  return why;
}

/** Null where a duty would be left with no account. */
function accountsAfter(editor: JobEditor, job: Job, changes: DutyChange[]): Distribution[] | null {
  let accounts = editor.accountsOf(job).map((row) => ({ ...row }));
  for (const { duty, after, charging } of changes) {
    if (after && !charging) continue;
    const own = accounts.filter((row) => row.extraDutyCodeId === duty.extraDutyCodeId);
    accounts = accounts.filter((row) => !own.includes(row));
    if (own.some(({ type }) => type === "G")) {
      scaleToWhole(accounts.filter(({ type }) => type === "G"));
    }
    if (!charging) continue;
    const rows = charging(job, own);
    if (rows.length === 0) return null;
    scaleToWhole(rows);
    accounts.push(...rows);
  }
  return accounts;
}
