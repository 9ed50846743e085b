import { z } from "zod";
import { byId } from "@/server/platform/form-fields";
import { allow, router } from "@/server/platform/trpc";
import { bankFileForm, saveBankFileSettings } from "./bank-file-options";
import { addPayDate, payDateForm, removePayDate } from "./pay-dates";
import {
  payrollOptionsForm,
  saveGrantFunds,
  savePayrollOptions,
  viewSettings,
} from "./payroll-options";

export const tablesRouter = router({
  settings: allow("tables.edit").query(({ ctx }) => viewSettings(ctx)),
  savePayrollOptions: allow("tables.edit")
    .input(payrollOptionsForm)
    .mutation(({ ctx, input }) => savePayrollOptions(ctx, input)),
  saveBankFile: allow("tables.edit")
    .input(bankFileForm)
    .mutation(({ ctx, input }) => saveBankFileSettings(ctx, input)),
  saveGrantFunds: allow("tables.edit")
    .input(z.object({ codes: z.array(z.string()).max(1000) }))
    .mutation(({ ctx, input }) => saveGrantFunds(ctx, input.codes)),
  addPayDate: allow("tables.edit")
    .input(payDateForm)
    .mutation(({ ctx, input }) => addPayDate(ctx, input)),
  removePayDate: allow("tables.edit")
    .input(byId)
    .mutation(({ ctx, input }) => removePayDate(ctx, input.id)),
});
