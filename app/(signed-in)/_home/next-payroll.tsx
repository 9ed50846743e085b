import { ArrowRight } from "lucide-react";
import type { ReactNode } from "react";
import { session } from "@/app/_request/caller";
import { LinkButton } from "@/app/_ui/button";
import { Notice } from "@/app/_ui/notice";
import { Actions, Card, Empty } from "@/app/_ui/surfaces";
import { TaskStatus } from "@/app/_ui/task-status";
import { currentStep, latestTask } from "@/app/(signed-in)/_pay/progress";
import { Stepper } from "@/app/(signed-in)/_pay/stepper";
import { formatDate } from "@/engine/calendar-date";
import { formatFrequency } from "@/engine/frequency";
import type { AccountView } from "@/server/admin/view-account";
import type { PayrollView } from "@/server/payroll/views/view-payroll";

interface Props {
  chosen: AccountView["frequencies"][number];
  payroll: PayrollView | undefined;
}

export async function NextPayroll({ chosen, payroll }: Props): Promise<ReactNode> {
  const { can } = await session();
  const frequency = formatFrequency(chosen.frequency);
  if (chosen.employees === 0) {
    const action = can("staff.edit") && (
      <Actions>
        <LinkButton href="/staff/new" look="primary">
          Hire someone
        </LinkButton>
        {can("changes.make") && <LinkButton href="/tools/imports">Import the staff</LinkButton>}
      </Actions>
    );
    return (
      <Card flush>
        <Empty title={`Nobody is paid in ${frequency} yet`} action={action}>
          Hire people one at a time, or import the roster, its deductions and what has been paid
          this year.
        </Empty>
      </Card>
    );
  }
  if (!payroll) {
    const action = can("tables.edit") && (
      <LinkButton href="/tables/pay-dates" look="primary">
        Add pay dates
      </LinkButton>
    );
    return (
      <Card flush>
        <Empty title={`${frequency} has no pay date to come`} action={action}>
          A payroll starts from its pay date and period.
        </Empty>
      </Card>
    );
  }

  const { id, run, payDate, periodBegin, periodEnd } = payroll;
  const doing = run ? "Continue this payroll" : "Run this payroll";
  return (
    <Card
      title={`Next payroll: ${formatDate(payDate)}`}
      about={`${frequency}, for ${formatDate(periodBegin)} to ${formatDate(periodEnd)}`}
      actions={
        <LinkButton href={`/payroll/${id}`} look="primary">
          {can("payroll.run") ? doing : "Open this payroll"}
          <ArrowRight aria-hidden />
        </LinkButton>
      }
    >
      <Stepper payroll={payroll} current={currentStep(run)} />
      <TaskStatus task={latestTask(run, "calculate", "post")} />
      {run?.calculated && run.stale && (
        <Notice tone="warning">The draft is out of date. {run.stale}</Notice>
      )}
    </Card>
  );
}
