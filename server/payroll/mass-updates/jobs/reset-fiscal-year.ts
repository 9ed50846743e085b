import { fiscalYearOf, withFiscalYear } from "@/engine/finance/account-code";
import { ADDS_ACCOUNTS, openChart } from "@/server/payroll/mass-updates/chart";
import { CHOSEN_JOBS, defineMassUpdate } from "@/server/payroll/mass-updates/mass-update";
import { digits } from "@/server/platform/layouts/fields/codes";
import { optional, required } from "@/server/platform/layouts/layout";
import type { AnyPlanner } from "@/server/tools/planner";
import { editJobs } from "./edit-jobs";

export const resetFiscalYear: AnyPlanner = defineMassUpdate({
  name: "reset-fiscal-year",
  title: "Reset accounts' fiscal year",
  about: "Charge jobs and their extra duties to the same accounts in another fiscal year.",
  whom: CHOSEN_JOBS,
  inputs: {
    fiscalYear: required("New fiscal year", digits(1), { help: "Its last digit: 8 for 2028." }),
    onlyYear: optional("Only accounts of the year", digits(1), {
      help: "Blank for every account. A grant may have a year of its own.",
    }),
    addsAccounts: ADDS_ACCOUNTS,
  },
  async plan(update, { fiscalYear, onlyYear, addsAccounts }) {
    const editor = await editJobs(update);
    const chart = await openChart(update, addsAccounts);
    for await (const job of update.each(editor.chosen)) {
      const label = editor.label(job);
      const accounts = editor.accountsOf(job).map((row) => {
        const { code, description } = editor.codes.Account(row.accountId);
        const year = fiscalYearOf(code);
        if (year === fiscalYear || year !== (onlyYear ?? year)) return row;
        const accountId = chart.idOf(withFiscalYear(code, fiscalYear), label, description);
        return { ...row, accountId };
      });
      const keys = accounts.map((row) => `${row.type} ${row.extraDutyCodeId} ${row.accountId}`);
      if (new Set(keys).size < keys.length) {
        const why = "Two of its accounts differ only in their year. Make them one on its page.";
        update.leaveOut(label, why);
      } else editor.putAccounts(job, accounts);
    }
    chart.settle();
  },
});
