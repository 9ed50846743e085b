import type { Caller } from "@/server/platform/access/actor";
import { inDistrict } from "@/server/platform/database/scope";
import { finished, tasksOf, type Watcher } from "@/server/platform/tasks/watch-tasks";
import { startPost } from "./post-run";
import { findRun } from "./runs";
import { startRun } from "./start-run";
import { bankFileTask, reportsTask } from "./tasks";

// For callers that wait for the worker, as the command line does, where a page would move on.

/** Returns the run's id. */
export async function calculateAndWait(
  caller: Caller,
  payDateId: string,
  watch?: Watcher,
): Promise<string> {
  const started = await inDistrict(caller, (scope) => startRun(scope, payDateId));
  await finished(caller, started, watch);
  return started.runId;
}

/** Posts a draft as it now stands. */
export async function postAndWait(
  caller: Caller,
  runId: string,
  allowFailures: boolean,
  watch?: Watcher,
): Promise<void> {
  const started = await inDistrict(caller, async (scope) => {
    const { revision } = await findRun(scope, runId);
    return startPost(scope, runId, { revision, allowFailures });
  });
  await finished(caller, started, watch);
}

/** Waits for the reports and the bank file that posting asked for. */
export async function awaitOutputs(caller: Caller, runId: string, watch?: Watcher): Promise<void> {
  const tasks = await inDistrict(caller, (scope) => tasksOf(scope, runId));
  for (const { kind } of [reportsTask, bankFileTask]) {
    const latest = tasks.find((task) => task.kind === kind);
    if (latest) await finished(caller, { taskId: latest.id }, watch);
  }
}
