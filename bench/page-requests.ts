import { frequencyOf } from "@/engine/frequency";
import type { appRouter } from "@/server/router";
import type { DirectoryEntry } from "@/server/staff/directory";

export type Api = ReturnType<typeof appRouter.createCaller>;

/** What a page asks of the server. Each round gives it a different employee. */
export type PageRequest = (api: Api, employee: DirectoryEntry) => Promise<unknown>;

/** The procedures that an employee's page calls. Keep this list in step with that page. */
const EMPLOYEE_PAGE: Record<string, PageRequest> = {
  "staff.employee": (api, { id }) => api.staff.employee({ id }),
  "staff.payRecords": (api, { id }) => api.staff.payRecords({ id }),
  "payroll.history": (api, { id }) => api.payroll.history({ id }),
  "payroll.yearsToDate": (api, { id }) => api.payroll.yearsToDate({ id, basis: "school" }),
  "staff.history": (api, { id }) => api.staff.history({ tab: "employment", employeeId: id }),
  "staff.hireForm": (api) => api.staff.hireForm({ frequency: "6" }),
};
for (const tab of ["demographics", "employment", "pay", "jobs", "deductions", "leave"] as const) {
  EMPLOYEE_PAGE[`staff.tab, ${tab}`] = async (api, { id: employeeId }) => {
    const [record] = (await api.staff.employee({ id: employeeId })).assignments;
    const frequency = frequencyOf(record?.frequency ?? "");
    return api.staff.tab({ tab, employeeId, frequency, jobId: record?.jobs[0]?.id });
  };
}

const DIRECTORY: Record<string, PageRequest> = {
  "one frequency": (api) => api.staff.directory({ frequency: "6" }),
  "active, one frequency": (api) => api.staff.directory({ frequency: "4", status: "active" }),
  inactive: (api) => api.staff.directory({ status: "inactive" }),
};
for (const sort of ["name", "number", "job", "campus"] as const) {
  DIRECTORY[`by ${sort}`] = (api) => api.staff.directory({ sort });
  DIRECTORY[`by ${sort}, descending`] = (api) => api.staff.directory({ sort, descending: true });
}

const SEARCH: Record<string, PageRequest> = {
  // Maple, Magnolia, Maria and Marcus: about one person in thirteen.
  "a common start, ma": (api) => api.staff.directory({ search: "ma" }),
  // Bluebonnet and Bluestem: about one in thirty.
  "a common surname's start, blue": (api) => api.staff.directory({ search: "blue" }),
  "a full name": (api, { firstName, lastName }) =>
    api.staff.directory({ search: `${firstName} ${lastName}` }),
  "a number": (api, { number }) => api.staff.directory({ search: number }),
};

const AUDIT_TRAIL: Record<string, PageRequest> = {
  "first page": (api) => api.admin.auditTrail({}),
  "an employee's number": (api, { number }) => api.admin.auditTrail({ search: number }),
};

/** Every page asks who its user is before anything else. */
function asPages(requests: Record<string, PageRequest>): Record<string, PageRequest> {
  return Object.fromEntries(
    Object.entries(requests).map(([name, request]): [string, PageRequest] => [
      name,
      (api, employee) => api.account.me().then(() => request(api, employee)),
    ]),
  );
}

export const PAGES: { title: string; rounds: number; requests: Record<string, PageRequest> }[] = [
  { title: "Directory", rounds: 51, requests: asPages(DIRECTORY) },
  { title: "Search", rounds: 51, requests: asPages(SEARCH) },
  { title: "Ctrl+K", rounds: 51, requests: SEARCH },
  { title: "Employee", rounds: 51, requests: asPages(EMPLOYEE_PAGE) },
  { title: "Audit trail", rounds: 11, requests: asPages(AUDIT_TRAIL) },
];
