import { Decimal } from "decimal.js";
import type { ReactNode } from "react";
import { session } from "@/app/_request/caller";
import { addressOf, type PageProps } from "@/app/_request/page-props";
import { LinkButton } from "@/app/_ui/button";
import { Legend } from "@/app/_ui/charts";
import { Notice } from "@/app/_ui/notice";
import { Card, Empty, Figures, Page } from "@/app/_ui/surfaces";
import { Table } from "@/app/_ui/tables/table";
import { Segments } from "@/app/_ui/tabs";
import { capitalized, counted } from "@/app/_ui/words";
import { formatAmount, formatMoney } from "@/engine/money";
import { formatSchoolYear } from "@/engine/school-year";
import { ACCOUNT_PARTS } from "@/server/next-year/budget/compare-years";
import { NEXT_YEAR } from "@/server/next-year/years";
import { ReasonBars, signedMoney, YearBars } from "./bars";

const TITLE = "Next year against this year";

export default async function ComparePage(props: PageProps): Promise<ReactNode> {
  const { api, can } = await session();
  const address = await addressOf("/next-year/compare", props);
  const by = address.oneOf("by", ACCOUNT_PARTS) ?? "fund";
  const { schoolYear, totals, people, vacancies, reasons, rows, isStale, unextracted } =
    await api.nextYear.comparison({ by });
  const [now, next] = [formatSchoolYear(schoolYear - 1), formatSchoolYear(schoolYear)];
  const extract = can("changes.make") && (
    <LinkButton href="/next-year/extract-budget">Extract the budget</LinkButton>
  );
  if (rows.length === 0) {
    return (
      <Page title={TITLE} back={NEXT_YEAR}>
        <Card flush>
          <Empty title="There is nothing to compare yet" action={extract}>
            It takes a budget extract, in a frequency that you have in both years.
          </Empty>
        </Card>
      </Page>
    );
  }
  const change = Decimal.sub(totals.next, totals.now);
  const largest = Decimal.max(...rows.flatMap((row) => [row.now, row.next]));
  const tabs = ACCOUNT_PARTS.map((part) => ({
    label: capitalized(part),
    href: address.with({ by: part }),
    current: part === by,
  }));
  return (
    <Page
      title={TITLE}
      about="Salaries and the district's costs. This year is a whole year of its records, as they were at the extract."
      back={NEXT_YEAR}
      actions={extract}
    >
      {(isStale || unextracted > 0) && (
        <Notice tone="warning">
          {unextracted > 0 && (
            <p>The extract lacks {counted(unextracted, "active record")} of next year.</p>
          )}
          {isStale && <p>Next year's records have changed since the extract.</p>}
        </Notice>
      )}
      <Figures
        figures={[
          { name: now, value: formatMoney(totals.now), note: counted(people.now, "employee") },
          {
            name: next,
            value: formatMoney(totals.next),
            note:
              counted(people.next, "employee") + (vacancies > 0 ? `, and ${vacancies} vacant` : ""),
          },
          { name: "Change", value: signedMoney(change), note: percentOf(change, totals.now) },
        ]}
      />
      <Card title="Why it changes">
        <ReasonBars reasons={reasons} />
      </Card>
      <Card
        flush
        title={`By ${by}`}
        actions={
          <>
            <span className="mr-4 max-md:hidden">
              <Legend
                keys={[
                  [now, "bg-accent-mid"],
                  [next, "bg-accent"],
                ]}
              />
            </span>
            <Segments label="Compare by" tabs={tabs} />
          </>
        }
      >
        <Table
          label={`Costs by ${by}`}
          rows={rows}
          keyOf={({ code }) => code}
          columns={[
            {
              header: capitalized(by),
              cell: ({ code, name }) => `${code} ${name}`,
              total: "Total",
            },
            {
              header: "Both years",
              wide: true,
              cell: (row) => <YearBars {...row} largest={largest} />,
            },
            { header: now, amount: (row) => row.now, total: formatAmount(totals.now) },
            { header: next, amount: (row) => row.next, total: formatAmount(totals.next) },
            { header: "Change", amount: (row) => row.change, total: formatAmount(change) },
            {
              header: "Percent",
              numeric: true,
              wide: true,
              cell: (row) => percentOf(row.change, row.now) ?? "New",
              total: percentOf(change, totals.now),
            },
          ]}
        />
      </Card>
    </Page>
  );
}

function percentOf(change: Decimal.Value, base: string): string | null {
  return Number(base) === 0 ? null : `${Decimal.div(change, base).times(100).toFixed(1)}%`;
}
