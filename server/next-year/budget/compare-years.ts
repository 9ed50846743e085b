import { Decimal } from "decimal.js";
import { recordOf } from "@/engine/collections";
import { frequencyOf, inOtherYear, isNextYear } from "@/engine/frequency";
import { sumBy } from "@/engine/money";
import { type Reason, reasonsFor } from "@/engine/next-year/reasons";
import { namesOf } from "@/engine/staff/codes";
import { nextSchoolYear, nextYearsOf } from "@/server/next-year/years";
import { selectColumns } from "@/server/platform/database/rows";
import type { Scope } from "@/server/platform/database/scope";
import { isExtractStale } from "./staleness";
import { countUnextracted, inExtract } from "./stored-extract";

/** Where each part stands in an account's code. A campus is the organization. */
const PARTS = { fund: [1, 3], function: [4, 2], campus: [12, 3] } as const;

export type AccountPart = keyof typeof PARTS;
export const ACCOUNT_PARTS: AccountPart[] = namesOf(PARTS);

type Years<Value> = Record<"now" | "next", Value>;

export interface YearComparison {
  schoolYear: number;
  totals: Years<string>;
  people: Years<number>;
  vacancies: number;
  reasons: Record<Reason, string>;
  rows: (Years<string> & { code: string; name: string; change: string })[];
  isStale: boolean;
  unextracted: number;
}

/** Next year's extract against this year's records, in the frequencies that the caller has in both. */
export async function compareYears(scope: Scope, by: AccountPart): Promise<YearComparison> {
  const { db, actor } = scope;
  const paired = nextYearsOf(scope).filter((one) => actor.frequencies.includes(inOtherYear(one)));
  const compared = await inExtract(scope, [...paired, ...paired.map(inOtherYear)]);
  const columns = [
    "frequency",
    "employeeId",
    "salaries",
    "benefits",
    "insurance",
    "stepRaise",
  ] as const;
  const costs = (await selectColumns(db, "BudgetExtract", columns, compared)).map((row) => ({
    ...row,
    isNextYear: isNextYear(frequencyOf(row.frequency)),
  }));
  const [from, length] = PARTS[by];
  const sums = await db.$queryRaw<(Years<string> & { code: string })[]>`
    SELECT substr(account, ${from}::integer, ${length}::integer) AS code,
      coalesce(sum(amount) FILTER (WHERE frequency <> ALL (${paired})), 0.00)::text AS now,
      coalesce(sum(amount) FILTER (WHERE frequency = ANY (${paired})), 0.00)::text AS next
    FROM "BudgetExtract", jsonb_to_recordset(costs) AS cost(account text, amount numeric)
    WHERE ${compared} GROUP BY 1 ORDER BY 1`;
  const named =
    by === "function" ? [] : await (by === "fund" ? db.fund.findMany() : db.campus.findMany());
  const years = <Value>(of: (year: keyof Years<Value>) => Value) =>
    recordOf(["now", "next"] as const, of);
  const reasons = reasonsFor(costs);
  const idsIn = (year: string) =>
    costs.flatMap((row) => (row.isNextYear === (year === "next") && row.employeeId) || []);
  return {
    schoolYear: await nextSchoolYear(scope),
    totals: years((year) => sumBy(sums, (row) => row[year]).toFixed(2)),
    people: years((year) => new Set(idsIn(year)).size),
    vacancies: costs.filter(({ employeeId }) => !employeeId).length,
    reasons: recordOf(namesOf(reasons), (reason) => reasons[reason].toFixed(2)),
    rows: sums.map((row) => ({
      ...row,
      name: named.find(({ code }) => code === row.code)?.name ?? "",
      change: Decimal.sub(row.next, row.now).toFixed(2),
    })),
    isStale: await isExtractStale(scope),
    unextracted: await countUnextracted(scope),
  };
}
