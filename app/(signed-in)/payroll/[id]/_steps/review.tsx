import { Decimal } from "decimal.js";
import { ArrowRight } from "lucide-react";
import type { ReactNode } from "react";
import { session } from "@/app/_request/caller";
import { LinkButton } from "@/app/_ui/button";
import { Notice } from "@/app/_ui/notice";
import { Actions, type Figure, Figures } from "@/app/_ui/surfaces";
import { formatDate } from "@/engine/calendar-date";
import { formatMoney } from "@/engine/money";
import type { Total } from "@/engine/payroll/totals";
import { StaleNotice } from "./calculate";
import { Paychecks } from "./paychecks";
import { Problems } from "./problems";
import { ReportFiles } from "./report-files";
import type { StepProps } from "./step-props";

function figuresOf({ payroll: { previous }, run }: StepProps): Figure[] {
  const against = (
    now: Decimal.Value,
    before: Decimal.Value | undefined,
    shown: (size: Decimal) => string,
  ) => {
    if (!previous || before === undefined) return undefined;
    const change = Decimal.sub(now, before);
    const when = formatDate(previous.payDate);
    if (change.isZero()) return `Same as ${when}`;
    return `${shown(change.abs())} ${change.gt(0) ? "more" : "less"} than ${when}`;
  };
  const money = (name: string, total: Total): Figure => ({
    name,
    value: formatMoney(run.totals[total]),
    note: against(run.totals[total], previous?.totals[total], formatMoney),
  });
  return [
    {
      name: "Paychecks",
      value: run.paychecks.toLocaleString("en-US"),
      note: against(run.paychecks, previous?.paychecks, String),
    },
    money("Gross pay", "gross"),
    money("Net pay", "net"),
    money("District's costs", "employerCost"),
  ];
}

export async function Review(props: StepProps): Promise<ReactNode> {
  const { can } = await session();
  const { payroll, run, address } = props;
  return (
    <>
      <StaleNotice payroll={payroll} />
      <Figures figures={figuresOf(props)} />
      {can("pay.view") ? (
        <>
          {run.failures > 0 && <Problems runId={run.id} kind="failure" address={address} />}
          {run.warnings > 0 && <Problems runId={run.id} kind="warnings" address={address} />}
          {run.unpaid > 0 && <Problems runId={run.id} kind="unpaid" address={address} />}
        </>
      ) : (
        <Notice tone="neutral">
          Your role shows a payroll's totals and journal, and no one person's pay.
        </Notice>
      )}
      {run.provisional.length > 0 && (
        <Notice tone="warning" title="This payroll uses provisional figures">
          {run.provisional.map((warning) => (
            <p key={warning}>{warning}</p>
          ))}
        </Notice>
      )}
      <div className="flex flex-wrap items-start justify-between gap-3">
        <div className="min-w-0 flex-1 space-y-3">
          {can("pay.view") && <ReportFiles run={run} report="register" />}
        </div>
        {!run.posted && !run.stale && can("payroll.post") && (
          <Actions>
            <LinkButton href={`${address.path}?step=post`} look="primary">
              Go on to post
              <ArrowRight aria-hidden />
            </LinkButton>
          </Actions>
        )}
      </div>
      {can("pay.view") && (
        <Paychecks runId={run.id} address={address} compared={!!payroll.previous} />
      )}
    </>
  );
}
