import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { session } from "@/app/_request/caller";
import { chosenFrequency } from "@/app/_request/preferences";
import { placesFor } from "@/app/_shell/places";
import { ChecklistCard } from "@/app/_ui/checklist";
import { Page } from "@/app/_ui/surfaces";
import { formatDate } from "@/engine/calendar-date";
import { Approvals } from "./_home/approvals";
import { CostCharts } from "./_home/cost-charts";
import { FilingsDue } from "./_home/filings-due";
import { Headcount } from "./_home/headcount";
import { NextPayroll } from "./_home/next-payroll";
import { PaymentsDue, UnfinishedAdjustments } from "./_home/owed";
import { Paydays } from "./_home/paydays";
import { WaitingRequests } from "./_home/requests";

import { Unsent } from "./_home/unsent";
import { NoFrequency } from "./_pay/no-frequency";

export default async function Home(): Promise<ReactNode> {
  const { api, me, can } = await session();
  if (placesFor(me).length === 1) redirect("/portal");
  const chosen = await chosenFrequency(me);
  if (!chosen) return <NoFrequency title="Home" />;
  const about = `Today is ${formatDate(me.today)}.`;
  const checklist = await api.admin.checklist();
  if (checklist) {
    return (
      <Page title="Home" about={about}>
        <Approvals />
        <WaitingRequests />
        <ChecklistCard title="Set up for the first payroll" label="Set-up steps" {...checklist} />
      </Page>
    );
  }
  if (!can("payroll.view")) {
    return (
      <Page title="Home" about={about}>
        <WaitingRequests />
        <Headcount frequencies={me.frequencies} />
        <FilingsDue />
      </Page>
    );
  }

  const { frequency } = chosen;
  const [upcoming, supplementals, costs] = await Promise.all([
    api.payroll.upcoming(),
    api.payroll.supplementals(),
    api.payroll.costs({ frequency }),
  ]);
  const next = upcoming.find((payDate) => payDate.frequency === frequency);
  const paydays = [...upcoming, ...supplementals].sort((a, b) =>
    a.payDate.localeCompare(b.payDate),
  );
  return (
    <Page title="Home" about={about}>
      <Approvals />
      <WaitingRequests />
      <Unsent />
      <UnfinishedAdjustments />
      <NextPayroll chosen={chosen} payroll={next && (await api.payroll.payroll({ id: next.id }))} />
      <div className="grid gap-5 lg:grid-cols-2">
        <CostCharts costs={costs} frequency={frequency} />
        <FilingsDue />
        <Paydays upcoming={paydays} today={me.today} />
        <PaymentsDue />
      </div>
    </Page>
  );
}
