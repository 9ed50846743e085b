import { Refusal } from "@/engine/refusal";
import { dateOf, findRun, lockRun, type Run, taskFor } from "@/server/payroll/run/runs";
import { reportsTask } from "@/server/payroll/run/tasks";
import type { Permission } from "@/server/platform/access/roles";
import { inDistrict, type Scope } from "@/server/platform/database/scope";
import { storeFile } from "@/server/platform/files/stored-files";
import type { Report } from "@/server/platform/reports/report";
import { type Started, startTask } from "@/server/platform/tasks/start-task";
import type { RunningTask } from "@/server/platform/tasks/task";
import { journalReport } from "./journal-report";
import { registerReport } from "./register-report";

const REPORTS: {
  name: string;
  permission: Permission;
  build(scope: Scope, run: Run): Promise<Report>;
}[] = [
  { name: "register", permission: "pay.view", build: registerReport },
  { name: "journal", permission: "payroll.view", build: journalReport },
];

/** By file extension. */
export type Renderers = Record<string, (report: Report) => Promise<Uint8Array>>;

function refuseUnlessCalculated(run: Run): void {
  if (!run.calculatedAt)
    throw new Refusal("This payroll is not fully calculated. Calculate it first.");
}

export async function startReports(scope: Scope, runId: string): Promise<Started> {
  const run = await findRun(scope, runId);
  refuseUnlessCalculated(run);
  // Reports of a draft may still be rendering when it posts, and must not stand in for the final ones.
  const kind = { ...reportsTask, group: `reports ${run.status} ${run.revision}` };
  return startTask(scope, kind, { ...taskFor(run, "Making the reports of"), input: {} });
}

/** Renders a run's reports in each format, and keeps them unless the run has changed meanwhile. */
export async function makeReports(task: RunningTask, renderers: Renderers): Promise<void> {
  const formats = Object.entries(renderers);
  let done = 0;
  for (const { name, permission, build } of REPORTS) {
    const { run, report } = await inDistrict(task, async (scope) => {
      const run = await lockRun(scope, task.subjectId);
      refuseUnlessCalculated(run);
      return { run, report: await build(scope, run) };
    });
    for (const [extension, render] of formats) {
      await task.progress(done++, REPORTS.length * formats.length);
      const content = await render(report);
      await inDistrict(task, async (scope) => {
        const now = await lockRun(scope, run.id);
        if (now.revision !== run.revision || now.status !== run.status) return;
        const draft = run.status === "draft" ? "-draft" : "";
        await storeFile(scope, {
          subjectId: run.id,
          purpose: `${name}.${extension}`,
          name: `${name}-${dateOf(run.payDate)}-${run.frequency}${draft}.${extension}`,
          permission,
          frequencies: [run.frequency],
          content,
        });
      });
    }
  }
}
