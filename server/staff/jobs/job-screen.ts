import { frequencyOf, periodsPerYear } from "@/engine/frequency";
import { formatMoney } from "@/engine/money";
import { schoolYearBeginning } from "@/engine/school-year";
import { isSalaried } from "@/engine/staff/codes";
import { Plan } from "@/server/platform/change-sets/plan";
import { newId } from "@/server/platform/database/rows";
import type { Scope } from "@/server/platform/database/scope";
import { type Place, placeWithin } from "@/server/platform/place";
import { found } from "@/server/platform/refusals";
import { type Screen, savePlan } from "@/server/platform/tables/screen";
import { Sheet } from "@/server/platform/tables/sheet";
import { model } from "@/server/platform/tables/store";
import type { AnyTable } from "@/server/platform/tables/table";
import {
  FROM_A_POSITION,
  isPayTypeFixed,
  payTypeRule,
  positionsGovern,
  WAITING,
} from "@/server/positions/governing";
import { PAY } from "@/server/staff/records/kinds";
import { payInfo, payPerson } from "@/server/staff/records/pay-info";
import { loadOptions } from "@/server/tables/options";
import { contracts, fillContract } from "./contract-table";
import { type Distribution, distributions } from "./distribution-table";
import { fillJob, type Holder } from "./fill-job";
import { fillPay } from "./fill-pay";
import { openFunding } from "./funding";
import { type JobFigures, jobFigurer, schoolYearOfFrequency } from "./job-figures";
import { contractNotes, jobNotes } from "./job-notes";
import { type Job, jobs } from "./job-table";
import { payDatesFor } from "./pay-dates-left";
import { reviewJob, reviewShortening } from "./review-job";

/** A job, its contract and its accounts, which are right only together. */
export interface JobScreen extends Screen, Holder {
  scope: Scope;
  job: Job;
  distributions: Sheet<Distribution>;
  figures(): JobFigures;
  /** The first part of `fill`: what follows for the job, but not yet for its pay. */
  fillTerms(): Promise<void>;
  needsAccount(): boolean;
}

export const NEEDS_ACCOUNT =
  "This job's pay needs an account to be charged to. Add one under Distributions.";

const endedToo = { ...contracts, store: model("Contract") };

export const JOB_HISTORY: readonly AnyTable[] = [jobs, endedToo, distributions].map((table) => ({
  ...table,
  ...PAY,
}));

/** The job of a place, or a new one if it names none. */
export async function openJob(scope: Scope, place: Place): Promise<JobScreen> {
  const record = found((await Sheet.open(scope, payInfo, place)).rows[0], "pay record");
  const person = found((await payPerson.store.rows(scope, place))[0], "employee");
  return jobScreen(scope, place, { person, record });
}

export async function jobScreen(scope: Scope, given: Place, holder: Holder): Promise<JobScreen> {
  const place = { ...given, jobId: given.jobId ?? newId() };
  const options = await loadOptions(scope);
  const all = await jobs.store.rows(scope, placeWithin(scope, PAY.within, place));
  const others = all.filter(({ id }) => id !== place.jobId);
  const jobSheet = await Sheet.open(scope, jobs, place);
  const contractSheet = await Sheet.open(scope, contracts, place);
  const accounts = await Sheet.open(scope, distributions, place);
  const job = given.jobId
    ? found(jobSheet.rows[0], "job")
    : jobSheet.add({
        primary: others.length === 0,
        ...(positionsGovern(options) && { payType: WAITING }),
      });
  const contract =
    contractSheet.rows[0] ??
    contractSheet.add({
      annualPayments: periodsPerYear(frequencyOf(job.frequency)),
      schoolYear: schoolYearOfFrequency(options, job.frequency),
    });

  const figure = await jobFigurer(scope, place);
  const figures = () => figure(job, contract, accounts.rows);
  const salary = () => (isSalaried(job.payType) ? contract.total : null);
  const needsAccount = () => Number(salary()) > 0 || Number(job.regularHours) > 0;
  const funding = await openFunding(accounts, salary);
  jobSheet.annotate = async () => {
    const notes = await jobNotes(scope, options, figures());
    if (isPayTypeFixed(options, jobSheet.before(job)))
      notes.fixed = { ...notes.fixed, payType: FROM_A_POSITION };
    return () => notes;
  };
  contractSheet.annotate = async () => {
    const notes = await contractNotes(scope, options, job, contract);
    return () => notes;
  };

  const isEdited = () => jobSheet.edited.length > 0;
  const fillTerms = async () => {
    if (isEdited()) await fillJob(jobSheet, job, holder);
  };

  const settleContract = async () => {
    const isNew = !contractSheet.before(contract);
    if (isNew && job.beginDate) {
      contract.schoolYear = Math.max(contract.schoolYear, schoolYearBeginning(job.beginDate));
    }
    if (
      isNew &&
      !["annualPayments", "remainingPayments", "balance"].some((key) =>
        contractSheet.entered(contract, key),
      )
    ) {
      // A late hire is paid off with everyone else.
      const { left, isComplete } = await payDatesFor(scope, options, job, contract);
      if (isComplete) contract.annualPayments = left.length;
    }
    if (contractSheet.edited.length > 0) {
      fillContract(contractSheet, contract);
      // A rate typed under the other option can no longer be seen, so it could not be kept right.
      if (options.computesPayRate) contract.payRate = null;
    }
    if (!job.payType || isSalaried(job.payType)) return;
    if (isNew) return contractSheet.remove(contract);
    contract.ended = true;
    if (!(Number(contract.balance) > 0)) return;
    jobSheet.fault(
      job,
      "payType",
      `This would end the contract with ${formatMoney(contract.balance)} unpaid. Pay it off first, or lower its total.`,
    );
  };

  return {
    ...holder,
    scope,
    job,
    figures,
    fillTerms,
    needsAccount,
    distributions: accounts,
    sheets: [jobSheet, contractSheet, accounts],
    async fill() {
      await fillTerms();
      if (isEdited() || isSalaried(job.payType)) {
        await fillPay({ jobs: jobSheet, contracts: contractSheet }, figures(), holder);
      }
      await settleContract();
      await funding.fill();
      followWorkersComp(accounts, jobSheet.before(job), job);
    },
    async review() {
      if (isEdited()) await reviewJob(jobSheet, job, others, holder);
      const why = (await payTypeRule(scope, options, [job.employeeId]))(job, jobSheet.before(job));
      if (why) jobSheet.fault(job, "payType", why);
      reviewShortening(contractSheet, contract, job, jobSheet.before(job));
      await funding.review();
      if (needsAccount() && !accounts.rows.some(({ type }) => type === "G")) {
        accounts.fault(null, "", NEEDS_ACCOUNT);
      }
    },
    async saved() {
      const plan = new Plan();
      for (const other of job.primary ? others : [])
        plan.put("Job", jobs.title, other, { ...other, primary: false });
      await savePlan(scope, plan, [jobs.store]);
    },
  };
}

/** A duty that had the job's workers' compensation code keeps up with it. */
function followWorkersComp(accounts: Sheet<Distribution>, before: Job | undefined, job: Job): void {
  for (const row of accounts.rows) {
    const wasTheJobs = row.workersCompCodeId && row.workersCompCodeId === before?.workersCompCodeId;
    if (wasTheJobs && !accounts.entered(row, "workersCompCodeId"))
      row.workersCompCodeId = job.workersCompCodeId;
  }
}
