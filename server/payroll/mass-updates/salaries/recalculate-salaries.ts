import { editJobs } from "@/server/payroll/mass-updates/jobs/edit-jobs";
import { CHOSEN_JOBS, defineMassUpdate } from "@/server/payroll/mass-updates/mass-update";
import { percent } from "@/server/platform/layouts/fields/numbers";
import { optional } from "@/server/platform/layouts/layout";
import { indexSalaries, loadSalaryRows } from "@/server/staff/jobs/load-salary-tables";
import type { AnyPlanner } from "@/server/tools/planner";
import { PART_TIME, repriceJobs } from "./reprice-jobs";

export const recalculateSalaries: AnyPlanner = defineMassUpdate({
  name: "recalculate-salaries",
  title: "Recalculate salaries",
  about:
    "Take each job's pay from its salary table. A contract keeps what was paid, and its balance follows its total.",
  aliases: ["salary calculation"],
  whom: CHOSEN_JOBS,
  inputs: {
    raise: optional("Raise in midpoint ranges", percent(3), {
      help: "A percent of the midpoint, added to each person's own rate.",
    }),
    ...PART_TIME,
  },
  async plan(update, values) {
    const editor = await editJobs(update);
    const tables = indexSalaries(await loadSalaryRows(update.scope, update.frequency));
    const onTables = editor.chosen.filter(({ jobCodeId }) => {
      const table = tables.jobCode(jobCodeId)?.salaryTable;
      if (!table) update.count("Jobs that keep their pay, as their code has no salary table");
      return table;
    });
    await repriceJobs(update, editor, onTables, { ...values, tables });
  },
});
