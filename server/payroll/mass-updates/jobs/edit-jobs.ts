import { isDeepStrictEqual } from "node:util";
import { Decimal } from "decimal.js";
import { groupBy, indexBy } from "@/engine/collections";
import { formatAccountCode } from "@/engine/finance/account-code";
import { isSalaried } from "@/engine/staff/codes";
import { draftOf, firstFault, refusalOf } from "@/server/payroll/mass-updates/row-edit";
import type { Update } from "@/server/payroll/mass-updates/update";
import { type Row, selectColumns } from "@/server/platform/database/rows";
import { LARGEST_AMOUNT } from "@/server/platform/layouts/fields/numbers";
import { found } from "@/server/platform/refusals";
import { type Contract, contracts, fillContract } from "@/server/staff/jobs/contract-table";
import { type Distribution, distributions } from "@/server/staff/jobs/distribution-table";
import { fillWorkersComp } from "@/server/staff/jobs/fill-job";
import { type Job, jobs } from "@/server/staff/jobs/job-table";
import { checkAmongJobs, shortening } from "@/server/staff/jobs/review-job";
import { extraDuties } from "@/server/staff/records/extra-duties";
import { payInfo } from "@/server/staff/records/pay-info";
import { selectedJobs } from "@/server/staff/selector/selected";
import { type Codes, loadCodes } from "@/server/tables/codes";
import { loadOptions, type Options } from "@/server/tables/options";
import { reshare } from "./reshare";

export type Duty = Row<"ExtraDuty">;

export interface JobEdit {
  job?: Partial<Job>;
  /** Ignored for a job that has no contract. */
  contract?: Partial<Contract>;
  /** All of the job's accounts and all of its holder's duties, where either changes. */
  funding?: { accounts: Distribution[]; duties: Duty[] };
  /** Whether a job may get shorter and keep its contract's total. */
  keepsTotal?: boolean;
}

/** The chosen people's jobs, with all that the rules of the Jobs tab look at. */
export interface JobEditor {
  options: Options;
  codes: Codes;
  /** Those that pass the selection's parameters about jobs. */
  chosen: Job[];
  label(job: Job): string;
  recordOf(employeeId: string): Row<"PayRecord">;
  jobsOf(employeeId: string): Job[];
  dutiesOf(employeeId: string): Duty[];
  contractOf(job: Job): Contract | undefined;
  accountsOf(job: Job): Distribution[];
  /** Plans these as all of its accounts, which the caller has held to the rules. */
  putAccounts(job: Job, accounts: Distribution[]): void;
  /** Plans the whole edit, or none of it and says why. A job is edited at most once. */
  attempt(job: Job, edit: JobEdit): Promise<string | null>;
  /** As `attempt`, with a note for a job that is left out. Returns whether it was taken. */
  edit(job: Job, edit: JobEdit): Promise<boolean>;
}

export async function editJobs(update: Update): Promise<JobEditor> {
  const { scope } = update;
  const [options, codes] = [await loadOptions(scope), await loadCodes(scope)];
  const all = await update.rows(jobs);
  const passing = await selectColumns(scope.db, "Job", ["id"], selectedJobs(update.selection));
  const isChosen = new Set(passing.map(({ id }) => id));
  const byHolder = groupBy(all, ({ employeeId }) => employeeId);
  const records = indexBy(await update.rows(payInfo), ({ employeeId }) => employeeId);
  const open = indexBy(await update.rows(contracts), ({ jobId }) => jobId);
  const accounts = groupBy(await update.rows(distributions), ({ jobId }) => jobId);
  const duties = groupBy(await update.rows(extraDuties), ({ employeeId }) => employeeId);

  const editor: JobEditor = {
    options,
    codes,
    chosen: all.filter(({ id }) => isChosen.has(id)),
    label({ employeeId, jobCodeId }) {
      const { code, title } = codes.JobCode(jobCodeId);
      return update.label(employeeId, `${code} ${title}`);
    },
    recordOf: (employeeId) => found(records.get(employeeId), "pay record"),
    jobsOf: (employeeId) => byHolder.get(employeeId) ?? [],
    dutiesOf: (employeeId) => duties.get(employeeId) ?? [],
    contractOf: ({ id, payType }) => (isSalaried(payType) ? open.get(id) : undefined),
    accountsOf: ({ id }) => accounts.get(id) ?? [],
    putAccounts: (job, rows) => putAccounts(update, editor, job, rows),
    attempt: (job, edit) => attempt(update, editor, job, edit),
    async edit(job, edit) {
      const why = await editor.attempt(job, edit);
      if (why) update.leaveOut(editor.label(job), why);
      return !why;
    },
  };
  return editor;
}

async function attempt(
  update: Update,
  editor: JobEditor,
  was: Job,
  edit: JobEdit,
): Promise<string | null> {
  const stored = editor.contractOf(was);
  const job = editedJob(editor, was, edit);
  if (typeof job === "string") return job;
  const contract = stored && (await editedContract(update, editor, stored, edit.contract ?? {}));
  if (typeof contract === "string") return contract;

  const before = editor.accountsOf(was);
  const funding = edit.funding ?? { accounts: before, duties: editor.dutiesOf(was.employeeId) };
  const isReshared = edit.funding || contract?.total !== stored?.total;
  const accounts = isReshared ? reshare(funding, contract?.total ?? null) : before;
  if (typeof accounts === "string") return accounts;

  const label = editor.label(was);
  update.put(jobs, label, was, job);
  update.put(contracts, label, stored, contract);
  editor.putAccounts(was, accounts);
  return null;
}

function putAccounts(update: Update, editor: JobEditor, job: Job, rows: Distribution[]): void {
  const byId = (some: Distribution[]) => indexBy(some, ({ id }) => id);
  const [before, after] = [byId(editor.accountsOf(job)), byId(rows)];
  for (const id of new Set([...before.keys(), ...after.keys()])) {
    const row = before.get(id);
    const account = row && formatAccountCode(editor.codes.Account(row.accountId).code);
    const label = [editor.label(job), account].filter(Boolean).join(", ");
    update.put(distributions, label, row, after.get(id));
  }
}

/** The job as it will be, or why it cannot be. */
function editedJob(editor: JobEditor, was: Job, edit: JobEdit): Job | string {
  const job = { ...was, ...edit.job };
  if (isDeepStrictEqual(job, was)) return was;
  fillWorkersComp(job);
  const others = editor.jobsOf(job.employeeId).filter(({ id }) => id !== job.id);
  const contract = editor.contractOf(was);
  const isOwed = contract && Number(contract.balance) > 0;
  const shorter = isOwed && !edit.keepsTotal && shortening(contract, was, job);
  return (
    refusalOf(jobs, job, was) ||
    firstFault(jobs, checkAmongJobs(job, others, editor.recordOf(job.employeeId))) ||
    (shorter && `${shorter} Tick "Let jobs get shorter", and then recalculate their salaries.`) ||
    job
  );
}

async function editedContract(
  { scope }: Update,
  { options }: JobEditor,
  was: Contract,
  entered: Partial<Contract>,
): Promise<Contract | string> {
  const contract = { ...was, ...entered };
  if (isDeepStrictEqual(contract, was)) return was;
  if (new Decimal(contract.total).gt(LARGEST_AMOUNT)) return "The contract's total is too large.";
  const draft = draftOf(scope, contract, was, entered);
  fillContract(draft, contract);
  if (options.computesPayRate) contract.payRate = null;
  await contracts.review?.(draft);
  return refusalOf(contracts, contract, was) ?? firstFault(contracts, draft.faults) ?? contract;
}
