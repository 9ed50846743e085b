import type { ReactNode } from "react";
import { session } from "@/app/_request/caller";
import { addressOf, type PageProps } from "@/app/_request/page-props";
import { LinkButton } from "@/app/_ui/button";
import { Card, Empty, Page } from "@/app/_ui/surfaces";
import { PayHistoryCard } from "@/app/(signed-in)/_pay/pay-history";
import { formatDate } from "@/engine/calendar-date";
import { formatMoney } from "@/engine/money";

export default async function MyPayPage(props: PageProps): Promise<ReactNode> {
  const { api, me } = await session();
  const address = await addressOf("/my-pay", props);
  const history = await api.payroll.ownHistory({ year: address.number("year") });
  const last = history?.entries.find(({ kind }) => kind === "paycheck");
  return (
    <Page title="My pay" about={me.name}>
      {last && (
        <Card title={`Paycheck of ${formatDate(last.payDate)}`}>
          <p className="text-muted">
            <span className="mr-2 font-semibold text-3xl text-ink tabular-nums tracking-tight">
              {formatMoney(last.totals.net)}
            </span>
            net pay
          </p>
          <LinkButton href={`/paychecks/${last.id}`} look="primary">
            See how it adds up
          </LinkButton>
        </Card>
      )}
      {history ? (
        <PayHistoryCard history={history} address={address} />
      ) : (
        <Card flush>
          <Empty title="You have no paychecks here yet">
            {me.isEmployee
              ? "Each one appears once its payroll is posted."
              : "Your sign-in is not linked to an employee. Ask the payroll office."}
          </Empty>
        </Card>
      )}
    </Page>
  );
}
