import { accountRouter } from "./admin/account-router";
import { adminRouter } from "./admin/router";
import { financeRouter } from "./finance/router";
import { lawRouter } from "./law/router";
import { leaveRouter } from "./leave/router";
import { nextYearRouter } from "./next-year/router";
import { adjustmentsRouter } from "./payroll/adjustments/router";
import { checksRouter } from "./payroll/checks/router";
import { reviewRouter } from "./payroll/review/router";
import { payrollRouter } from "./payroll/router";
import { router } from "./platform/trpc";
import { portalRouter, requestsRouter } from "./portal/router";
import { positionsRouter } from "./positions/router";
import { reportingRouter } from "./reporting/router";
import { reportsRouter } from "./reports/router";
import { staffRouter } from "./staff/router";
import { serviceRecordsRouter } from "./staff/service-records/router";
import { tablesRouter } from "./tables/router";
import { toolsRouter } from "./tools/router";
import { transmittalsRouter } from "./transmittals/router";

export const appRouter = router({
  account: accountRouter,
  adjustments: adjustmentsRouter,
  admin: adminRouter,
  checks: checksRouter,
  finance: financeRouter,
  law: lawRouter,
  leave: leaveRouter,
  nextYear: nextYearRouter,
  payroll: payrollRouter,
  portal: portalRouter,
  positions: positionsRouter,
  reporting: reportingRouter,
  reports: reportsRouter,
  requests: requestsRouter,
  review: reviewRouter,
  serviceRecords: serviceRecordsRouter,
  staff: staffRouter,
  tables: tablesRouter,
  tools: toolsRouter,
  transmittals: transmittalsRouter,
});

export type AppRouter = typeof appRouter;
