import { Plus } from "lucide-react";
import type { ReactNode } from "react";
import { session } from "@/app/_request/caller";
import { ActionButton } from "@/app/_ui/action-button";
import { LinkButton } from "@/app/_ui/button";
import { FieldGrid } from "@/app/_ui/forms/fields";
import { Notice } from "@/app/_ui/notice";
import { Fields, Sections } from "@/app/_ui/sheets/fields";
import { Grid } from "@/app/_ui/sheets/grid";
import { Actions, Card, Empty } from "@/app/_ui/surfaces";
import { Segments } from "@/app/_ui/tabs";
import { ByPayType } from "@/app/(signed-in)/staff/by-pay-type";
import { sumBy } from "@/engine/money";
import { Calculate } from "./calculate";
import { Tab } from "./record-tabs";
import type { TabProps } from "./tab-props";

const NEW = "new";

async function usesPositions(): Promise<boolean> {
  const { rows } = await (await session()).api.tables.allRows({ table: "hr-options" });
  return rows[0]?.cells.usesPositions === "Y";
}

export async function Jobs({ employee, frequency, address }: TabProps): Promise<ReactNode> {
  const canEdit = (await session()).can("pay.edit");
  const jobs = employee.assignments.find((one) => one.frequency === frequency)?.jobs ?? [];
  const job =
    address.query.job === NEW && canEdit
      ? undefined
      : (jobs.find(({ id }) => id === address.query.job) ?? jobs[0]);
  if (!job && !canEdit)
    return (
      <Card flush>
        <Empty title="They have no job in this frequency" />
      </Card>
    );
  const assigned = sumBy(jobs, ({ percent }) => percent);
  const tabs = [...jobs, ...(job ? [] : [{ id: NEW, title: "New job" }])].map(({ id, title }) => ({
    label: title,
    href: address.with({ job: id }),
    current: id === (job?.id ?? NEW),
  }));

  return (
    <>
      <div className="flex flex-wrap items-center justify-between gap-3">
        <Segments label="Jobs" tabs={tabs} />
        {job && canEdit && (
          <Actions>
            <ActionButton
              call={{ path: "staff.removeJob", input: { id: job.id } }}
              next={address.with({ job: undefined })}
              confirm={{
                title: `Delete the job ${job.title}?`,
                text: "Its contract and accounts go with it. A job that has been paid cannot be deleted.",
                action: "Delete",
              }}
            >
              Delete job
            </ActionButton>
            <LinkButton href={address.with({ job: NEW })}>
              <Plus aria-hidden />
              Add job
            </LinkButton>
          </Actions>
        )}
      </div>
      {job && !assigned.eq(100) && (
        <Notice tone="warning">
          Their jobs add up to {assigned.toFixed()}% assigned. They should make 100%.
        </Notice>
      )}
      <Tab tab="jobs" employeeId={employee.id} frequency={frequency} jobId={job?.id}>
        <Sections sheet="job" sections={["Job", "Calendar"]} />
        <Card title="Salary table">
          <FieldGrid>
            <Fields sheet="job" section="Salary table" />
          </FieldGrid>
          {canEdit && (
            <Calculate percentOfDay={employee.percentOfDay} hasSalary={!(await usesPositions())} />
          )}
        </Card>
        <ByPayType
          salaried={
            <Card title="Contract">
              <FieldGrid>
                <Fields sheet="contract" />
                <Fields sheet="job" columns={["payoffDate"]} />
              </FieldGrid>
              {job && canEdit && (
                <Actions>
                  <LinkButton href={`/staff/${employee.id}/worksheet?job=${job.id}`}>
                    Payoff worksheet
                  </LinkButton>
                  <ActionButton
                    call={{ path: "staff.endContract", input: { id: job.id } }}
                    confirm={{
                      title: "Start a new contract?",
                      text: "This one, if it is paid in full, ends and stays on record. Then enter the job's new dates and total.",
                      action: "Start",
                    }}
                  >
                    Start a new contract
                  </ActionButton>
                </Actions>
              )}
            </Card>
          }
        />
        <Card title="Rates">
          <FieldGrid>
            <ByPayType
              unsalaried={<Fields sheet="job" columns={["estimatedTotal", "payoffDate"]} />}
            />
            <Fields sheet="job" section="Rates" />
          </FieldGrid>
        </Card>
        <Card flush title="Distributions">
          <Grid sheet="distributions" empty="This job has no account to charge its pay to." />
        </Card>
        <Sections sheet="job" sections={["State and TRS", "Workers' compensation and accrual"]} />
      </Tab>
    </>
  );
}
