import { Decimal } from "decimal.js";
import type { ReactNode } from "react";
import { Badge, Notice } from "@/app/_ui/notice";
import { Card, Facts } from "@/app/_ui/surfaces";
import { formatDate } from "@/engine/calendar-date";
import { formatExactMoney, formatMoney } from "@/engine/money";
import { formatCoded, PAY_TYPES, TRS_POSITIONS } from "@/engine/staff/codes";
import type { JobView } from "@/server/staff/view-pay-records";

function payFacts({
  contract,
  payRate,
  hourlyRate,
  dailyRate,
  regularHours,
}: JobView): [string, ReactNode][] {
  if (!contract) {
    if (dailyRate && !hourlyRate) return [["Daily rate", formatExactMoney(dailyRate)]];
    return [
      ["Hourly rate", hourlyRate && formatExactMoney(hourlyRate)],
      ["Regular hours a paycheck", regularHours],
    ];
  }
  return [
    ["Contract total", formatMoney(contract.total)],
    ["Each payment", payRate && formatMoney(payRate)],
    ["Balance", formatMoney(contract.balance)],
    ["Payments left", `${contract.remainingPayments} of ${contract.annualPayments}`],
  ];
}

export function JobCard({ job }: { job: JobView }): ReactNode {
  const date = (day: string | null) => day && formatDate(day);
  const percent = (text: string) => `${new Decimal(text).toDecimalPlaces(3)}%`;
  return (
    <Card
      title={`${job.code} ${job.title}`}
      about={formatCoded(PAY_TYPES[job.payType])}
      actions={job.primary && <Badge tone="good">Primary job</Badge>}
    >
      <Facts
        facts={[
          ...payFacts(job),
          ["Begins", date(job.beginDate)],
          ["Ends", date(job.endDate)],
          ["Payoff date", date(job.payoffDate)],
          ["Days employed", job.daysEmployed],
          ["Percent assigned", percent(job.percentAssigned)],
          ["TRS position", job.trsPosition && formatCoded(TRS_POSITIONS[job.trsPosition])],
          ["State step", job.stateStep],
        ]}
      />
      {job.funding.length === 0 ? (
        <Notice tone="warning">
          This job has no account to charge, so it cannot be paid. Add one on the Jobs tab.
        </Notice>
      ) : (
        <div className="border-t pt-4">
          <p className="text-muted text-xs">Charged to</p>
          {job.funding.map(({ account, percent: share }) => (
            <p key={account} className="mt-0.5 tabular-nums">
              {account} <span className="ml-2 text-muted">{percent(share)}</span>
            </p>
          ))}
        </div>
      )}
    </Card>
  );
}
