import { byId } from "@/server/platform/form-fields";
import { allow, router } from "@/server/platform/trpc";
import { directoryQuery, listStaff } from "./directory";
import { revealBankAccount, revealSsn, viewEmployee } from "./view-employee";
import { viewPayRecords } from "./view-pay-records";

export const staffRouter = router({
  directory: allow("staff.view")
    .input(directoryQuery)
    .query(({ ctx, input }) => listStaff(ctx, input)),
  employee: allow("staff.view")
    .input(byId)
    .query(({ ctx, input }) => viewEmployee(ctx, input.id)),
  payRecords: allow("pay.view")
    .input(byId)
    .query(({ ctx, input }) => viewPayRecords(ctx, input.id)),
  revealSsn: allow("ssn.reveal")
    .input(byId)
    .mutation(({ ctx, input }) => revealSsn(ctx, input.id)),
  revealBankAccount: allow("bank-account.reveal")
    .input(byId)
    .mutation(({ ctx, input }) => revealBankAccount(ctx, input.id)),
});
