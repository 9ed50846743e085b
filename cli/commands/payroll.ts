import { withWorker } from "@/cli/environment";
import { prepareFolder, writeOutput } from "@/cli/files";
import { printProgress } from "@/cli/progress";
import { formatDate } from "@/engine/calendar-date";
import { type Frequency, formatFrequency } from "@/engine/frequency";
import { formatMoney } from "@/engine/money";
import { Refusal } from "@/engine/refusal";
import { countDeposits, currentBankFile, startBankFile } from "@/server/payroll/outputs/bank-file";
import { startReports } from "@/server/payroll/outputs/run-reports";
import { calculateAndWait, postAndWait } from "@/server/payroll/run/run-to-completion";
import { reportsTask } from "@/server/payroll/run/tasks";
import { listProblems } from "@/server/payroll/views/list-paychecks";
import { type PayrollView, type RunView, viewPayroll } from "@/server/payroll/views/view-payroll";
import type { Caller } from "@/server/platform/access/actor";
import { inDistrict, type Scope } from "@/server/platform/database/scope";
import { operatorIn } from "@/server/platform/districts/districts";
import { downloadFile, filesOf } from "@/server/platform/files/stored-files";
import { found } from "@/server/platform/refusals";
import { typeRows } from "@/server/platform/tables/type-rows";
import { finished } from "@/server/platform/tasks/watch-tasks";
import { findPayDateId, payDates } from "@/server/tables/pay-dates";

interface Options {
  frequency: Frequency;
  payDate: string;
  out: string;
  post?: boolean;
  allowFailures?: boolean;
  periodBegin?: string;
  periodEnd?: string;
  trsMonth?: string;
}

/** Without --post, a pay date that is already posted has its files written again. */
export async function payroll(slug: string, options: Options): Promise<void> {
  await prepareFolder(options.out);
  await withWorker(async () => {
    const caller = await operatorIn(slug);
    const watch = printProgress();
    const payDateId = await inDistrict(caller, (scope) => payDateFor(scope, options));
    const view = () => inDistrict(caller, (scope) => viewPayroll(scope, payDateId));

    const stored = await view();
    refuseIfOtherDates(stored, options);
    for (const { ready, text } of stored.checks) if (!ready) console.error(`Warning: ${text}`);

    if (options.post || stored.status !== "posted") {
      const runId = await calculateAndWait(caller, payDateId, watch);
      const draft = found((await view()).run, "payroll");
      await printProblems(caller, draft);
      if (options.post && draft.failures > 0 && !options.allowFailures) {
        throw new Refusal(
          "Nothing was posted. Fix the failures above, or add --allow-failures to post without those employees.",
        );
      }
      if (options.post) await postAndWait(caller, runId, options.allowFailures ?? false, watch);
    }
    const run = found((await view()).run, "payroll");
    const { gross, net } = run.totals;
    console.log(
      `${run.posted ? "Posted" : "Draft"}: ${run.paychecks} paychecks, ${run.failures} failures, ` +
        `gross ${formatMoney(gross)}, net ${formatMoney(net)}`,
    );
    await writeReports(caller, run, options.out);
    if (run.posted) await writeBankFile(caller, run.id, options.out);
  });
}

async function payDateFor(scope: Scope, options: Options): Promise<string> {
  const { frequency, payDate, periodBegin, periodEnd, trsMonth = "" } = options;
  const known = await findPayDateId(scope, frequency, payDate);
  if (known) return known;
  if (periodBegin && periodEnd) {
    const cells = { payDate, periodBegin, periodEnd, trsMonth };
    const [added] = await typeRows(scope, payDates, { frequency }, [cells]);
    if (added) return added.id;
  }
  throw new Refusal(
    `${formatDate(payDate)} is not a pay date of frequency ${formatFrequency(frequency)}. ` +
      "Check it, or add it by giving --period-begin and --period-end.",
  );
}

/** These options only add a pay date, and must not seem to have changed one. */
function refuseIfOtherDates(stored: PayrollView, options: Options): void {
  for (const [key, flag] of [
    ["periodBegin", "--period-begin"],
    ["periodEnd", "--period-end"],
    ["trsMonth", "--trs-month"],
  ] as const) {
    if ((options[key] ?? stored[key]) === stored[key]) continue;
    throw new Refusal(
      `${formatDate(stored.payDate)} is already a pay date, with ${stored[key]} for ${flag}. ` +
        "Leave that option out, or remove the pay date and add it again.",
    );
  }
}

async function printProblems(caller: Caller, { id: runId, provisional }: RunView): Promise<void> {
  for (const warning of provisional) console.error(`Warning: ${warning}`);
  for (const [kind, word] of [
    ["warnings", "Warning"],
    ["failure", "Failure"],
  ] as const) {
    for (let page = 1, pages = 1; page <= pages; page++) {
      const problems = await inDistrict(caller, (scope) =>
        listProblems(scope, { runId, kind, page }),
      );
      pages = problems.pages;
      for (const { employee, messages } of problems.items) {
        console.error(`${word} for ${employee}: ${messages.join(" ")}`);
      }
    }
  }
}

async function writeReports(caller: Caller, run: RunView, folder: string): Promise<void> {
  const latest = run.tasks.find(({ kind }) => kind === reportsTask.kind);
  const areMade = latest?.status === "succeeded" && run.files.length > 0;
  if (!areMade) {
    const started = await inDistrict(caller, (scope) => startReports(scope, run.id));
    await finished(caller, started, printProgress());
  }
  await writeFilesOf(caller, run.id, folder);
}

async function writeBankFile(caller: Caller, runId: string, folder: string): Promise<void> {
  if ((await inDistrict(caller, (scope) => countDeposits(scope, runId))) === 0) {
    console.error("There is no bank file: nobody is paid by direct deposit.");
    return;
  }
  const current = () => inDistrict(caller, (scope) => currentBankFile(scope, runId));
  if (!(await current())) {
    await finished(caller, await inDistrict(caller, (scope) => startBankFile(scope, runId)));
  }
  await writeFilesOf(caller, found(await current(), "bank file").id, folder);
}

function writeFilesOf(caller: Caller, subjectId: string, folder: string): Promise<void> {
  return inDistrict(caller, async (scope) => {
    for (const { id, purpose, lastDownload } of await filesOf(scope, subjectId)) {
      if (lastDownload && purpose === "payroll.ach") {
        console.error(
          `The bank file was downloaded before, by ${lastDownload}. Send it only once.`,
        );
      }
      console.log(await writeOutput(folder, purpose, (await downloadFile(scope, id)).content));
    }
  });
}
