import { formatMoney } from "@/engine/money";
import { Refusal } from "@/engine/refusal";
import { Plan } from "@/server/platform/change-sets/plan";
import { takeTurn } from "@/server/platform/database/locks";
import { among, selectRows } from "@/server/platform/database/rows";
import type { Scope } from "@/server/platform/database/scope";
import { found } from "@/server/platform/refusals";
import { savePlan } from "@/server/platform/tables/screen";
import { contracts } from "@/server/staff/jobs/contract-table";
import { jobs } from "@/server/staff/jobs/job-table";

/** Ends a job's contract once it is paid, so that the job can take another, as on a rehire. */
export async function endContract(scope: Scope, jobId: string): Promise<void> {
  await takeTurn(scope.db, "books");
  const job = found((await selectRows(scope.db, "Job", among("id", [jobId])))[0], "job");
  const [contract] = await contracts.store.rows(scope, { jobId });
  if (!contract) throw new Refusal("This job has no contract to end. Enter its new one.");
  if (Number(contract.balance) > 0) {
    throw new Refusal(
      `${formatMoney(contract.balance)} of this contract is unpaid. Pay it off first, or lower its total.`,
    );
  }
  const plan = new Plan();
  plan.put("Contract", contracts.title, contract, { ...contract, ended: true });
  plan.put("Job", jobs.title, job, { ...job, payoffDate: null });
  await savePlan(scope, plan, [jobs.store, contracts.store]);
}
