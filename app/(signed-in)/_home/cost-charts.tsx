import { Decimal } from "decimal.js";
import type { ReactNode } from "react";
import { Legend, share } from "@/app/_ui/charts";
import { Card } from "@/app/_ui/surfaces";
import { formatDate, formatMonth } from "@/engine/calendar-date";
import { formatFrequency } from "@/engine/frequency";
import { formatMoney } from "@/engine/money";
import type { Costs } from "@/server/payroll/views/view-costs";

const rough = new Intl.NumberFormat("en-US", {
  style: "currency",
  currency: "USD",
  notation: "compact",
  maximumSignificantDigits: 3,
});

export function CostCharts({ costs, frequency }: { costs: Costs; frequency: string }): ReactNode {
  const { byMonth, byFund } = costs;
  return (
    <>
      {byMonth.length > 0 && (
        <Card
          title="Cost by month"
          about={`${formatFrequency(frequency)}, with opening balances`}
          className="lg:col-span-2"
          actions={
            <Legend
              keys={[
                ["Gross pay", "bg-accent"],
                ["District's costs", "bg-accent-mid"],
              ]}
            />
          }
        >
          <Months months={byMonth} />
        </Card>
      )}
      {byFund && (
        <Card title="Cost by fund" about={`The payroll of ${formatDate(byFund.payDate)}`}>
          <Funds funds={byFund.funds} />
        </Card>
      )}
    </>
  );
}

function Months({ months }: { months: Costs["byMonth"] }): ReactNode {
  const columns = months.map((month) => ({
    ...month,
    cost: Decimal.sum(month.gross, month.employerCost),
  }));
  const highest = Decimal.max(...columns.map(({ cost }) => cost));
  return (
    <ol className="flex gap-1 sm:gap-3">
      {columns.map(({ month, gross, employerCost, cost }) => {
        const name = formatMonth(month);
        const exactly = `${name}: ${formatMoney(gross)} of gross pay and ${formatMoney(employerCost)} of costs`;
        return (
          <li
            key={month}
            title={exactly}
            className="min-w-0 max-w-24 flex-1 text-center text-muted text-xs"
          >
            <span className="sr-only">{exactly}</span>
            <div aria-hidden>
              <div className="mx-auto flex h-44 max-w-12 flex-col items-center justify-end gap-px pt-5 *:shrink-0">
                <span className="pb-1 tabular-nums max-md:hidden">
                  {rough.format(cost.toNumber())}
                </span>
                <div
                  className="w-full rounded-t bg-accent-mid"
                  style={{ height: share(employerCost, highest) }}
                />
                <div className="w-full bg-accent" style={{ height: share(gross, highest) }} />
              </div>
              <p className="border-t pt-1.5">
                {name.charAt(0)}
                <span className="max-sm:hidden">{name.slice(1, 3)}</span>
                <span className="max-lg:hidden"> {month.slice(0, 4)}</span>
              </p>
            </div>
          </li>
        );
      })}
    </ol>
  );
}

function Funds({ funds }: { funds: { fund: string; amount: string }[] }): ReactNode {
  const highest = funds[0]?.amount ?? 1;
  return (
    <ul className="space-y-3.5">
      {funds.map(({ fund, amount }) => (
        <li key={fund} className="space-y-1.5">
          <p className="flex justify-between gap-3">
            {fund}
            <span className="tabular-nums">{formatMoney(amount)}</span>
          </p>
          <div className="h-1.5 rounded-full bg-sunken">
            <div
              className="h-full min-w-1.5 rounded-full bg-accent"
              style={{ width: share(amount, highest) }}
            />
          </div>
        </li>
      ))}
    </ul>
  );
}
