import { frequencyOf, isNextYear } from "@/engine/frequency";
import { withholding } from "@/engine/law/federal";
import { trsRates } from "@/engine/law/texas";
import { Refusal } from "@/engine/refusal";
import { lawFor } from "@/server/law/district-law";
import type { Scope } from "@/server/platform/database/scope";
import { found } from "@/server/platform/refusals";
import { type Started, startTask } from "@/server/platform/tasks/start-task";
import { alreadyPosted, dateOf, findRun, lockRun, payrollName, taskFor } from "./runs";
import { calculateTask } from "./tasks";

/** Opens a pay date's run, or joins the open one, and has the worker calculate it. */
export async function startRun(
  scope: Scope,
  payDateId: string,
): Promise<Started & { runId: string }> {
  const { db } = scope;
  const payDate = found(await db.payDate.findFirst({ where: { id: payDateId } }), "pay date");
  const { frequency } = payDate;
  if (isNextYear(frequencyOf(frequency))) {
    throw new Refusal("Next year's frequencies cannot be paid. Switch to this year's.");
  }
  // A year with no figures would fail everyone, or every member, so it is refused outright.
  const law = await lawFor(scope, dateOf(payDate), payDate.trsMonth);
  law.on(withholding);
  const members = { frequency, active: true, trsStatus: "eligible" } as const;
  if (await db.payRecord.findFirst({ where: members })) law.on(trsRates);

  await db.payRun.createMany({
    data: { frequency, kind: "regular", payDateId },
    skipDuplicates: true,
  });
  const { id } = await db.payRun.findFirstOrThrow({ where: { payDateId, adjustment: 0 } });
  const run = await findRun(scope, id);
  if (run.status === "posted") throw alreadyPosted(payDate);
  const started = await startTask(scope, calculateTask, {
    ...taskFor(run, "Calculating"),
    input: {},
  });
  return { ...started, runId: id };
}

/** Throws a draft away, with its reports. */
export async function discardRun(scope: Scope, id: string): Promise<void> {
  const { db } = scope;
  const run = await lockRun(scope, id);
  if (run.status === "posted") throw alreadyPosted(run.payDate);
  await db.payRun.deleteMany({ where: { id } });
  await db.storedFile.deleteMany({ where: { subjectId: id } });
  scope.audit({
    action: "discard",
    subject: "PayRun",
    subjectId: id,
    frequency: run.frequency,
    before: { payroll: payrollName(run.payDate) },
  });
}
