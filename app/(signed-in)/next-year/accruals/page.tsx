import type { ReactNode } from "react";
import { session } from "@/app/_request/caller";
import { LinkButton } from "@/app/_ui/button";
import { FieldGrid } from "@/app/_ui/forms/fields";
import { Form } from "@/app/_ui/forms/form";
import { Card, Empty, Facts, Page } from "@/app/_ui/surfaces";
import { PeriodField } from "@/app/(signed-in)/finance/_parts/period-field";
import { formatDate } from "@/engine/calendar-date";
import { formatMoney } from "@/engine/money";
import { NEXT_YEAR } from "@/server/next-year/years";

const STAGES = {
  extracted: [
    "To post",
    "Posting charges the fiscal year that is ending. Only a reversal takes it back.",
  ],
  posted: [
    "Posted",
    "Reverse it in the new fiscal year, whose first payroll charges the same days.",
  ],
  reversed: ["Reversed", "Both journals are in the ledger."],
};

export default async function AccrualsPage(): Promise<ReactNode> {
  const { api, can } = await session();
  const { batches, periods } = await api.nextYear.accruals();
  return (
    <Page
      title="Year-end accruals"
      about="Days worked before the fiscal year ends are its expense, though the next one pays them."
      back={NEXT_YEAR}
      actions={
        <>
          {can("pay.view") && batches.length > 0 && (
            <LinkButton href="/reports/year-end-accruals">Report</LinkButton>
          )}
          {can("changes.make") && (
            <LinkButton
              href="/next-year/extract-accruals"
              look={batches.length > 0 ? undefined : "primary"}
            >
              Extract
            </LinkButton>
          )}
        </>
      }
    >
      {batches.map(({ stage, yearEnd, jobs, pay, benefits, total }) => (
        <Card
          key={stage + yearEnd}
          title={`${STAGES[stage][0]}, for the year ending ${formatDate(yearEnd)}`}
          about={STAGES[stage][1]}
        >
          <Facts
            facts={[
              ["Jobs", jobs.toLocaleString("en-US")],
              ["Pay", formatMoney(pay)],
              ["Benefits", formatMoney(benefits)],
              ["Total", formatMoney(total)],
            ]}
          />
          {stage !== "reversed" && can("journal.post") && (
            <Form
              path="nextYear.postAccruals"
              given={{ stage, yearEnd, total }}
              action={stage === "posted" ? "Post the reversal" : "Post the accrual"}
              done="Posted."
            >
              <FieldGrid>
                <PeriodField periods={periods} />
              </FieldGrid>
            </Form>
          )}
        </Card>
      ))}
      {batches.length === 0 && (
        <Card flush>
          <Empty title="Nothing has been extracted">
            A payroll clerk extracts them, once next year's jobs have their begin dates.
          </Empty>
        </Card>
      )}
    </Page>
  );
}
