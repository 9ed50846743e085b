import { groupBy, indexBy } from "@/engine/collections";
import { organizationOf, withMask, withOrganization } from "@/engine/finance/account-code";
import { sumBy } from "@/engine/money";
import { type Chart, openChart } from "@/server/payroll/mass-updates/chart";
import type { JobEditor } from "@/server/payroll/mass-updates/jobs/edit-jobs";
import type { Update } from "@/server/payroll/mass-updates/update";
import { newId, type Row } from "@/server/platform/database/rows";
import type { Distribution } from "@/server/staff/jobs/distribution-table";
import type { Job } from "@/server/staff/jobs/job-table";
import { campuses } from "@/server/tables/personnel-codes";

export type DutyCode = Row<"ExtraDutyCode">;

export const ORGANIZATIONS = { payCampus: "The pay campus", job: "The job's account" } as const;

export interface Masking {
  /** What stands in for an organization that is all X. */
  organization: keyof typeof ORGANIZATIONS;
  addsAccounts: boolean;
}

export interface DutyAccounts extends Pick<Chart, "settle"> {
  /** The code's mask over each of the job's own accounts, with percents only in proportion. */
  masked(job: Job, code: DutyCode): Distribution[];
}

/** A new row for a duty, with the account and share of another row and the settings of its code. */
export function dutyRow(job: Job, code: DutyCode, like: Distribution): Distribution {
  const { type, activityCode, expense373 } = code;
  const ofSameType = like.extraDutyCodeId !== null && like.type === type;
  const insured = ofSameType ? like.workersCompCodeId : job.workersCompCodeId;
  return {
    ...like,
    ...{ id: newId(), extraDutyCodeId: code.id, type, activityCode, expense373 },
    employerContribution: type === "G" && (like.type !== "G" || like.employerContribution),
    performancePay: ofSameType && like.performancePay,
    workersCompCodeId: type === "T" ? null : insured,
  };
}

export async function dutyAccounts(
  update: Update,
  editor: JobEditor,
  { organization, addsAccounts }: Masking,
): Promise<DutyAccounts> {
  const chart = await openChart(update, addsAccounts);
  const rows = await campuses.store.rows(update.scope, {});
  const campusOf = indexBy(rows, ({ id }): string | null => id);
  return {
    settle: chart.settle,
    masked(job, code) {
      const campus = campusOf.get(editor.recordOf(job.employeeId).campusId);
      const mask =
        campus && organization === "payCampus" && organizationOf(code.accountMask) === "XXX"
          ? withOrganization(code.accountMask, campus.code)
          : code.accountMask;
      const own = editor.accountsOf(job).filter((row) => row.type === "G" && !row.extraDutyCodeId);
      const byAccount = groupBy(own, (row) =>
        withMask(editor.codes.Account(row.accountId).code, mask),
      );
      return [...byAccount].flatMap(([account, same]) =>
        same.slice(0, 1).map((row) => ({
          ...dutyRow(job, code, row),
          accountId: chart.idOf(account, update.label(job.employeeId), code.description),
          percent: sumBy(same, ({ percent }) => percent).toFixed(),
        })),
      );
    },
  };
}
