import { groupBy, indexBy } from "@/engine/collections";
import { formatAccountCode, fundOf } from "@/engine/finance/account-code";
import type { Run } from "@/server/payroll/run/runs";
import type { Scope } from "@/server/platform/database/scope";
import type { Report } from "@/server/platform/reports/report";
import { journalOf } from "./journal";
import { reportHeading } from "./report-heading";

/** `199 General fund`. */
export async function fundNamer({ db }: Scope): Promise<(code: string) => string> {
  const funds = indexBy(await db.fund.findMany(), (fund) => fund.code);
  return (code) => `${code} ${funds.get(code)?.name ?? ""}`.trim();
}

export async function journalReport(scope: Scope, run: Run): Promise<Report> {
  const nameOf = await fundNamer(scope);
  const byFund = groupBy(await journalOf(scope, run), (line) => fundOf(line.account));
  return {
    ...reportHeading(scope, run, "Payroll journal"),
    columns: [
      { header: "Fund", type: "text" },
      { header: "Account", type: "text", printWidth: 2 },
      { header: "Description", type: "text", printWidth: 3 },
      { header: "Debit", type: "amount", printWidth: 1.2 },
      { header: "Credit", type: "amount", printWidth: 1.2 },
    ],
    groups: [...byFund].map(([fund, lines]) => ({
      heading: `Fund ${nameOf(fund)}`,
      rows: lines.map(({ account, description, amount }) => [
        fund,
        formatAccountCode(account),
        description,
        amount.gt(0) ? amount.toFixed(2) : "",
        amount.lt(0) ? amount.neg().toFixed(2) : "",
      ]),
    })),
    summaries: [],
  };
}
