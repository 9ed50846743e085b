import { unlessPaid } from "@/server/payroll/ledger/unless-paid";
import { Plan } from "@/server/platform/change-sets/plan";
import { takeTurn } from "@/server/platform/database/locks";
import { among, selectRows } from "@/server/platform/database/rows";
import type { Scope } from "@/server/platform/database/scope";
import { found } from "@/server/platform/refusals";
import { savePlan } from "@/server/platform/tables/screen";
import { contracts } from "./contract-table";
import { distributions } from "./distribution-table";
import { jobs } from "./job-table";

/** Deletes a job that has never been paid. If it was primary, the largest other job becomes so. */
export async function removeJob(scope: Scope, id: string): Promise<void> {
  const { db } = scope;
  await takeTurn(db, "books");
  const job = found((await selectRows(db, "Job", among("id", [id])))[0], "job");
  const plan = new Plan();
  for (const table of ["Distribution", "Contract"] as const) {
    for (const row of await selectRows(db, table, among("jobId", [id])))
      plan.remove(table, "This job", row);
  }
  plan.remove("Job", "This job", job);
  const [heir] = (
    await jobs.store.rows(scope, { employeeId: job.employeeId, frequency: job.frequency })
  )
    .filter((other) => other.id !== id)
    .sort((a, b) => Number(b.percentAssigned) - Number(a.percentAssigned));
  if (heir && job.primary) plan.put("Job", jobs.title, heir, { ...heir, primary: true });
  await savePlan(scope, plan, [
    unlessPaid(jobs.store),
    unlessPaid(contracts.store),
    distributions.store,
  ]);
}
