import { accountRouter } from "./admin/router";
import { payrollRouter } from "./payroll/router";
import { router } from "./platform/trpc";
import { staffRouter } from "./staff/router";
import { tablesRouter } from "./tables/router";
import { toolsRouter } from "./tools/router";

export const appRouter = router({
  account: accountRouter,
  payroll: payrollRouter,
  staff: staffRouter,
  tables: tablesRouter,
  tools: toolsRouter,
});

export type AppRouter = typeof appRouter;
