import type { ReactNode } from "react";
import { session } from "@/app/_request/caller";
import { ActionButton } from "@/app/_ui/action-button";
import { LinkButton } from "@/app/_ui/button";
import { Notice } from "@/app/_ui/notice";
import { Actions, Card, Facts } from "@/app/_ui/surfaces";
import { isUnderWay, TaskStatus } from "@/app/_ui/task-status";
import { counted } from "@/app/_ui/words";
import { latestTask } from "@/app/(signed-in)/_pay/progress";
import { formatDate } from "@/engine/calendar-date";
import { formatMoney } from "@/engine/money";
import { StaleNotice } from "./calculate";
import type { StepProps } from "./step-props";

export function Post(props: StepProps): ReactNode {
  const { payroll, run, address } = props;
  const task = latestTask(run, "calculate", "post");
  return (
    <Card
      title="Post"
      about="Posting puts these paychecks in the ledger, advances contracts, extra duties and deductions, and makes the bank file if there are deposits."
    >
      <Facts
        facts={[
          ["Paychecks", run.paychecks.toLocaleString("en-US")],
          ["Gross pay", formatMoney(run.totals.gross)],
          ["Net pay", formatMoney(run.totals.net)],
          ["District's costs", formatMoney(run.totals.employerCost)],
        ]}
      />
      {run.posted ? (
        <>
          <Notice tone="good">Posted by {run.posted}.</Notice>
          <LinkButton href={`${address.path}?step=pay`} look="primary">
            Go on to pay
          </LinkButton>
        </>
      ) : (
        <>
          <TaskStatus task={task} />
          {!isUnderWay(task) &&
            (run.stale ? <StaleNotice payroll={payroll} /> : <Decision {...props} />)}
        </>
      )}
    </Card>
  );
}

async function Decision({ payroll, run, address }: StepProps): Promise<ReactNode> {
  if (!(await session()).can("payroll.post")) {
    return <p className="text-muted">A payroll clerk or approver posts the payroll.</p>;
  }
  const allowFailures = run.failures > 0;
  const unpaid = counted(run.failures, "employee");
  const paying = `${counted(run.paychecks, "paycheck")} for ${formatDate(payroll.payDate)} will pay ${formatMoney(run.totals.net)}.`;
  return (
    <>
      {payroll.checks
        .filter(({ ready }) => !ready)
        .map(({ text }) => (
          <Notice key={text} tone="warning">
            {text}
          </Notice>
        ))}
      {allowFailures && (
        <Notice tone="failure" title={`${unpaid} will not be paid`}>
          Put the failures right and calculate again, unless you mean to leave them out of this
          payroll.
        </Notice>
      )}
      <Actions>
        {allowFailures && (
          <LinkButton href={`${address.path}?step=review`} look="primary">
            See the failures
          </LinkButton>
        )}
        <ActionButton
          call={{
            path: "payroll.post",
            input: { runId: run.id, revision: run.revision, allowFailures },
          }}
          look={allowFailures ? "plain" : "primary"}
          next={address.path}
          confirm={{
            title: allowFailures ? `Post, and leave ${unpaid} unpaid?` : "Post this payroll?",
            text: `${paying} A posted payroll cannot be changed.`,
            action: "Post",
          }}
        >
          {allowFailures ? `Post without ${unpaid}` : "Post payroll"}
        </ActionButton>
      </Actions>
    </>
  );
}
