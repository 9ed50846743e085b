import { z } from "zod";
import { periodChoice } from "@/server/finance/options";
import { allow, router } from "@/server/platform/trpc";
import { postAccruals, viewAccruals } from "./accruals/post-accruals";
import { ACCOUNT_PARTS, compareYears } from "./budget/compare-years";
import { viewNextYear } from "./checklist";

const accrualsInput = z.object({
  stage: z.enum(["extracted", "posted"]),
  yearEnd: z.iso.date(),
  total: z.string().max(20),
  period: periodChoice,
});

export const nextYearRouter = router({
  checklist: allow("payroll.view").query(({ ctx }) => viewNextYear(ctx)),
  comparison: allow("payroll.view")
    .input(z.object({ by: z.enum(ACCOUNT_PARTS).default("fund") }))
    .query(({ ctx, input }) => compareYears(ctx, input.by)),
  accruals: allow("payroll.view").query(({ ctx }) => viewAccruals(ctx)),
  postAccruals: allow("journal.post")
    .input(accrualsInput)
    .mutation(({ ctx, input }) => postAccruals(ctx, input)),
});
