import { formatFrequency } from "@/engine/frequency";
import { formatMoney } from "@/engine/money";
import { BUDGET_LEVELS } from "@/engine/next-year/budget-totals";
import { formatSchoolYear } from "@/engine/school-year";
import { namesOf } from "@/engine/staff/codes";
import {
  type Checklist,
  type ChecklistStep,
  checklistOf,
  type StepLink,
  tableLinks,
} from "@/server/admin/checklist";
import { Editions } from "@/server/law/editions";
import { trsRates } from "@/server/law/topics";
import type { Permission } from "@/server/platform/access/roles";
import type { Scope } from "@/server/platform/database/scope";
import { hrefOf } from "@/server/tools/planner";
import { viewAccruals } from "./accruals/post-accruals";
import { isExtractStale } from "./budget/staleness";
import { countUnextracted } from "./budget/stored-extract";
import { NEXT_YEAR_PLANNERS } from "./planners";
import { type FrequencyStanding, standings } from "./standing";
import { NOT_WHOLE_BUDGET, nextSchoolYear, nextYearsOf, seesWholeBudget } from "./years";

const list = new Intl.ListFormat("en-US");
const counted = (count: number) => count.toLocaleString("en-US");

function link(href: string, label: string, permission: Permission): StepLink {
  return { href, label, permission };
}

function planned(name: string, label: string): StepLink[] {
  return NEXT_YEAR_PLANNERS.filter((one) => one.name === name).map((one) =>
    link(hrefOf(one), label, "changes.make"),
  );
}

/** A step that each frequency in use must take. */
function inEach(
  used: FrequencyStanding[],
  isDone: (one: FrequencyStanding) => boolean,
  about: string,
): Pick<ChecklistStep, "done" | "note"> {
  const lacking = used
    .filter((one) => !isDone(one))
    .map(({ frequency }) => formatFrequency(frequency));
  const isPartly = lacking.length > 0 && lacking.length < used.length;
  return {
    done: used.length > 0 && lacking.length === 0,
    note: isPartly ? `${about} Still to do in ${list.format(lacking)}.` : about,
  };
}

/** Where the district stands between this year and next, as far as the caller's frequencies show. */
export async function viewNextYear(scope: Scope): Promise<Checklist & { schoolYear: number }> {
  const [schoolYear, used] = [await nextSchoolYear(scope), await standings(scope)];
  const steps = [
    ...(await springSteps(scope, used, schoolYear)),
    ...(await budgetSteps(scope, used, schoolYear)),
    ...(await summerSteps(scope, used, schoolYear)),
  ];
  return { ...checklistOf(scope, steps), schoolYear };
}

async function springSteps(
  scope: Scope,
  used: FrequencyStanding[],
  schoolYear: number,
): Promise<ChecklistStep[]> {
  const old = await scope.db.contract.findFirst({
    where: { frequency: { in: nextYearsOf(scope) }, schoolYear: { lt: schoolYear } },
  });
  const clearing = {
    title: "Clear the last copy",
    done: false,
    note: `Next year still holds the records of ${formatSchoolYear(old?.schoolYear ?? 0)}. Clear them once everyone has been copied back.`,
    links: planned("clear", "Clear next year"),
  };
  const staff = used.map(
    ({ frequency, next, current }) =>
      `${formatFrequency(frequency)} has ${counted(next)}, against ${counted(current)} this year.`,
  );
  const updates = Math.max(0, ...used.map((one) => one.updates));
  const hasRates = !!(await Editions.load(scope)).find(trsRates, schoolYear);
  return [
    ...(old ? [clearing] : []),
    {
      title: "Copy the tables",
      ...inEach(
        used,
        (one) => one.hasTables,
        "Salary tables, extra duty codes, calendars and accrual codes.",
      ),
      links: planned("copy-tables", "Copy tables"),
    },
    {
      title: "Copy the staff",
      ...inEach(
        used,
        (one) => one.hasStaff,
        staff.join(" ") || "Nobody is paid in your frequencies yet.",
      ),
      links: [...planned("copy-staff", "Copy staff"), ...planned("delete-staff", "Delete staff")],
    },
    {
      title: "Steps, raises and other changes",
      optional: true,
      done: updates > 0,
      note: "Choose next year's frequency in the top bar. Staff, tables and mass updates then work in next year.",
      links: [
        link("/tools/mass-updates", "Mass updates", "changes.make"),
        ...tableLinks("workday-calendars"),
        link("/positions/copy-positions-to-next-year", "Copy positions", "changes.make"),
      ],
    },
    {
      title: `TRS rates for ${formatSchoolYear(schoolYear)}`,
      optional: true,
      done: hasRates,
      note: hasRates
        ? "Entered."
        : "Until they are entered, the budget takes the last known ones. A payroll will need them.",
      links: tableLinks("trs-rates", "state-minimum"),
    },
  ];
}

async function budgetSteps(
  scope: Scope,
  used: FrequencyStanding[],
  schoolYear: number,
): Promise<ChecklistStep[]> {
  const { db } = scope;
  const extracted = await db.budgetExtract.count({
    where: { schoolYear, frequency: { in: nextYearsOf(scope) } },
  });
  const lacking = await countUnextracted(scope);
  // Copying back marks next year's records, which is no reason to extract again.
  const isStale =
    extracted > 0 &&
    used.every(({ copiedBack }) => copiedBack === 0) &&
    (await isExtractStale(scope));
  const standing = [
    `${counted(extracted)} extracted.`,
    lacking > 0 && `It lacks ${counted(lacking)} of the active records.`,
    isStale && "Next year's records have changed since, so extract again.",
  ];
  const { _sum } = await db.budgetAccount.aggregate({
    where: { schoolYear },
    _sum: { requested: true, recommended: true, approved: true },
  });
  const levels = namesOf(BUDGET_LEVELS).filter((level) => _sum[level]?.gt(0));
  const ofExtract = [
    link("/next-year/compare", "Compare the years", "payroll.view"),
    link("/reports/budget-employees", "By employee", "pay.view"),
    link("/reports/budget-accounts", "By account", "pay.view"),
  ];
  return [
    {
      title: "Extract the budget",
      done: extracted > 0 && lacking === 0 && !isStale,
      note:
        extracted > 0
          ? standing.filter(Boolean).join(" ")
          : "A year of salaries and the district's costs, for each account.",
      links: [...planned("extract-budget", "Extract"), ...(extracted > 0 ? ofExtract : [])],
    },
    {
      title: "Interface to the budget",
      done: levels.includes("approved"),
      note:
        (!(await seesWholeBudget(scope)) && NOT_WHOLE_BUDGET) ||
        levels
          .map((level) => `${BUDGET_LEVELS[level]}: ${formatMoney(_sum[level]?.toFixed(2) ?? 0)}.`)
          .join(" ") ||
        "As requested, then recommended, and at last approved.",
      links: [
        ...planned("interface-budget", "Interface"),
        link("/tables/budget", "Budget", "payroll.view"),
        link("/reports/budget-interface", "Summary", "payroll.view"),
        link("/reports/budget", "Export", "payroll.view"),
      ],
    },
  ];
}

async function summerSteps(
  scope: Scope,
  used: FrequencyStanding[],
  schoolYear: number,
): Promise<ChecklistStep[]> {
  const stages = (await viewAccruals(scope)).batches.map(({ stage }) => stage);
  const accruals = [link("/next-year/accruals", "Year-end accruals", "payroll.view")];
  const sumOf = (part: "next" | "copiedBack") => used.reduce((total, one) => total + one[part], 0);
  const reversal = {
    title: "Reverse the year-end accruals",
    done: !stages.includes("posted"),
    note: "In the new fiscal year, as its first payroll charges the same days.",
    links: accruals,
  };
  const isPosted = stages.some((stage) => stage !== "extracted");
  return [
    {
      title: "Extract service records",
      optional: true,
      done: !!(await scope.db.serviceRecord.findFirst({ where: { schoolYear: schoolYear - 1 } })),
      note: "They read this year's jobs, as TRS reports do. Finish both before those jobs are replaced.",
      links: [link("/staff/service-records", "Service records", "changes.make")],
    },
    {
      title: "Accrue the August days",
      optional: true,
      done: isPosted && !stages.includes("extracted"),
      note: "For those who work before the fiscal year ends, and are first paid after it.",
      links: accruals,
    },
    {
      title: "Copy the tables back",
      ...inEach(used, (one) => one.hasTablesBack && one.hasStaff, "They replace this year's."),
      links: planned("copy-tables-back", "Copy tables back"),
    },
    {
      title: "Copy the staff back",
      ...inEach(
        used,
        (one) => one.next > 0 && one.copiedBack === one.next,
        `${counted(sumOf("copiedBack"))} of ${counted(sumOf("next"))} are back. Copy each group after its last payday of the year.`,
      ),
      links: [
        ...planned("copy-staff-back", "Copy staff back"),
        link("/positions/copy-positions-to-this-year", "Copy positions back", "changes.make"),
      ],
    },
    ...(isPosted ? [reversal] : []),
    {
      title: `Begin ${formatSchoolYear(schoolYear)}`,
      done: false,
      note: "Add its pay dates and accrual days, move the options on to its school year and fiscal year, and clear next year.",
      links: [...tableLinks("hr-options", "pay-dates"), ...planned("clear", "Clear next year")],
    },
  ];
}
