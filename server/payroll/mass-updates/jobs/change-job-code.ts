import { another } from "@/server/payroll/mass-updates/input-rules";
import { CHOSEN_JOBS, defineMassUpdate } from "@/server/payroll/mass-updates/mass-update";
import { required } from "@/server/platform/layouts/layout";
import { reference } from "@/server/platform/tables/references";
import { jobCodes } from "@/server/tables/personnel-codes";
import type { AnyPlanner } from "@/server/tools/planner";
import { loadUnpaidEntries } from "@/server/transmittals/unpaid-entries";
import { editJobs } from "./edit-jobs";

export const changeJobCode: AnyPlanner = defineMassUpdate({
  name: "change-job-code",
  title: "Change a job code",
  about: "Move jobs from one code to another. Each keeps its contract, accounts and accruals.",
  whom: CHOSEN_JOBS,
  inputs: {
    code: required("Job code now", reference(jobCodes)),
    newCode: required("New job code", reference(jobCodes)),
  },
  check: (values) => another(values, "code", "newCode"),
  async plan(update, { code, newCode }) {
    const editor = await editJobs(update);
    const hasUnpaidEntries = await loadUnpaidEntries(update.scope, update.frequency);
    const isRepriced =
      editor.codes.JobCode(code).salaryTable !== editor.codes.JobCode(newCode).salaryTable;
    for await (const job of update.each(editor.chosen.filter((one) => one.jobCodeId === code))) {
      if (hasUnpaidEntries(job)) {
        const why = "Transmittals or hours that are not yet paid name this code.";
        update.leaveOut(editor.label(job), `${why} Post their payroll first, or delete them.`);
      } else if ((await editor.edit(job, { job: { jobCodeId: newCode } })) && isRepriced) {
        update.count(
          "Jobs whose salary table changes, and whose pay stays until you recalculate it",
        );
      }
    }
  },
});
