import { groupBy } from "@/engine/collections";
import { sumBy } from "@/engine/money";
import { LINE_KINDS, type LineGroup, type LineKind } from "@/engine/payroll/line-kinds";
import type { Total } from "@/engine/payroll/totals";
import type { Run } from "@/server/payroll/run/runs";
import { Prisma } from "@/server/platform/database/generated/client";
import { selectRows } from "@/server/platform/database/rows";
import type { Scope } from "@/server/platform/database/scope";
import type { Report, ReportColumn } from "@/server/platform/reports/report";
import { lineSums } from "./journal";
import { reportHeading } from "./report-heading";

/** Scripts read these headers, so columns may be added but never renamed. */
const AMOUNTS: [header: string, total: Total, printed: boolean][] = [
  ["Gross", "gross", true],
  ["Withholding", "withholding", true],
  ["Social Security", "socialSecurity", true],
  ["Medicare", "medicare", true],
  ["TRS Member", "trsMember", true],
  ["TRS Care", "trsCare", true],
  ["Deductions", "deductions", true],
  ["Net", "net", true],
  ["Withholding Wages", "withholdingWages", false],
  ["Social Security Wages", "socialSecurityWages", false],
  ["Medicare Wages", "medicareWages", false],
  ["TRS Gross", "trsWages", false],
  ["Employer Cost", "employerCost", false],
];

const SUMMARIES: [title: string, groups: LineGroup[]][] = [
  ["Earnings and wages", ["earning", "wages"]],
  ["Taken from pay", ["withheld", "deduction"]],
  ["District's costs", ["employer"]],
];

/** These explain one person's statutory minimum, and mean nothing when summed. */
const WORKING: LineKind[] = [
  "trsStateMinimum",
  "trsMinimumWages",
  "trsMinimumFederalWages",
  "trsSeparateWages",
];

export async function registerReport(scope: Scope, run: Run): Promise<Report> {
  const paychecks = await selectRows(scope.db, "Paycheck", Prisma.sql`"runId" = ${run.id}::uuid`);
  paychecks.sort((a, b) => (a.employeeNumber < b.employeeNumber ? -1 : 1));
  const sums = (await lineSums(scope, run.id)).filter(({ kind }) => !WORKING.includes(kind));
  const codes = await scope.db.deductionCode.findMany();
  const labelled = groupBy(sums, ({ kind, code }) => {
    const description = codes.find((known) => known.code === code)?.description;
    return code ? `${code} ${description ?? LINE_KINDS[kind].label}` : LINE_KINDS[kind].label;
  });

  return {
    ...reportHeading(scope, run, "Earnings register"),
    columns: [
      { header: "Emp Nbr", type: "text", printWidth: 0.8 },
      { header: "Name", type: "text", printWidth: 2.4 },
      ...AMOUNTS.map(
        ([header, , printed]): ReportColumn => ({
          header,
          type: "amount",
          ...(printed && { printWidth: 1 }),
        }),
      ),
    ],
    groups: [
      {
        rows: paychecks.map((paycheck) => [
          paycheck.employeeNumber,
          paycheck.employeeName,
          ...AMOUNTS.map(([, total]) => paycheck[total]),
        ]),
      },
    ],
    summaries: SUMMARIES.map(([title, groups]) => ({
      title,
      figures: [...labelled].flatMap(([label, lines]) => {
        const own = lines.filter(({ kind }) => groups.includes(LINE_KINDS[kind].group));
        return own.length > 0
          ? { label, amount: sumBy(own, (line) => line.amount).toFixed(2) }
          : [];
      }),
    })).filter(({ figures }) => figures.length > 0),
  };
}
