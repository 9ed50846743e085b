import { type Frequency, inOtherYear } from "@/engine/frequency";
import type { Scope } from "@/server/platform/database/scope";
import { kindOf } from "@/server/tools/planner";
import { YEAR_TABLES } from "./copying/year-tables";
import { NEXT_YEAR_PLANNERS } from "./planners";
import { nextSchoolYear, nextYearsOf } from "./years";

/** How far one of next year's frequencies has come. The counts are of active records. */
export interface FrequencyStanding {
  frequency: Frequency;
  current: number;
  next: number;
  copiedBack: number;
  hasStaff: boolean;
  hasTables: boolean;
  hasTablesBack: boolean;
  /** Mass updates and the like, since the staff were first copied. */
  updates: number;
}

/** The caller's frequencies that have staff in either year. */
export async function standings(scope: Scope): Promise<FrequencyStanding[]> {
  const all: FrequencyStanding[] = [];
  for (const frequency of nextYearsOf(scope)) all.push(await standingIn(scope, frequency));
  return all.filter(({ current, next }) => current + next > 0);
}

async function standingIn(scope: Scope, frequency: Frequency): Promise<FrequencyStanding> {
  const { db } = scope;
  const twin = inOtherYear(frequency);
  const active = (where: object) => db.payRecord.count({ where: { active: true, ...where } });
  const [current, next] = [await active({ frequency: twin }), await active({ frequency })];
  const hasTables = async (one: Frequency) => {
    for (const { store } of Object.values(YEAR_TABLES)) {
      if ((await store.rows(scope, { frequency: one })).length > 0) return true;
    }
    return false;
  };

  // Ids sort by time, and a change set is made before the rows that it adds.
  const first = await db.payRecord.findFirst({ where: { frequency }, orderBy: { id: "asc" } });
  const applied = await db.changeSet.findMany({
    where: { status: "applied", kind: { startsWith: "plan." }, frequencies: { has: frequency } },
    select: { id: true, kind: true },
    orderBy: { id: "desc" },
  });
  const cleared = applied.findIndex(({ kind }) => kind === "plan.clear");
  const since = applied.filter(({ id }) => first && id > first.id);
  const lastCopy = applied.find(
    ({ kind }, at) => kind === "plan.copy-staff" && (cleared < 0 || at < cleared),
  );
  const needsTables = await hasTables(twin);
  return {
    ...{ frequency, current, next },
    copiedBack: await active({
      frequency,
      employee: {
        payRecords: { some: { frequency: twin, copiedFor: { gte: await nextSchoolYear(scope) } } },
      },
    }),
    hasStaff: next > 0 && (next >= current || !!lastCopy),
    hasTables: !needsTables || (await hasTables(frequency)),
    hasTablesBack:
      !(await hasTables(frequency)) || since.some(({ kind }) => kind === "plan.copy-tables-back"),
    updates: since.filter(({ kind }) => !NEXT_YEAR_PLANNERS.some((own) => kindOf(own) === kind))
      .length,
  };
}
