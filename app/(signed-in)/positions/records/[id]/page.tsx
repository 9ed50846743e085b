import type { ReactNode } from "react";
import { session } from "@/app/_request/caller";
import { addressOf, type PageProps } from "@/app/_request/page-props";
import { chosenFrequency } from "@/app/_request/preferences";
import { LinkButton } from "@/app/_ui/button";
import { Badge, Notice } from "@/app/_ui/notice";
import { History } from "@/app/_ui/sheets/history";
import { Page } from "@/app/_ui/surfaces";
import { stepFor } from "@/app/(signed-in)/positions/_parts/position-list";
import { PositionEditor } from "@/app/(signed-in)/positions/records/position-editor";
import { formatFrequency, frequencyOf, isNextYear } from "@/engine/frequency";
import { STANDINGS } from "@/engine/positions/position";
import { POSITIONS_HOME } from "@/server/positions/home";

export default async function PositionPage(props: PageProps<{ id: string }>): Promise<ReactNode> {
  const { api, me, can } = await session();
  const { id } = await props.params;
  const position = await api.positions.position({ id });
  const { code, description, standing, employeeId, isMoved } = position;
  const frequency = frequencyOf(position.frequency);
  const address = await addressOf(`/positions/records/${id}`, props);
  const given = { frequency, id };
  const heading = {
    title: `${code} ${description ?? ""}`.trim(),
    badge: (
      <>
        <Badge tone={isNextYear(frequency) ? "warning" : "neutral"}>
          {formatFrequency(frequency)}
        </Badge>
        <Badge tone={standing === "filled" ? "good" : "neutral"}>{STANDINGS[standing]}</Badge>
      </>
    ),
  };
  if (address.query.view === "history") {
    const history = await api.positions.history({ ...given, page: address.number("page") });
    return (
      <Page {...heading} back={{ href: address.path, label: code }}>
        <History history={history} address={address} />
      </Page>
    );
  }

  // A step works in the top bar's frequency, where another position may have this number.
  const isChosen = (await chosenFrequency(me))?.frequency === frequency;
  const step = (planner: string, label: string, look?: "primary") =>
    can("changes.make") &&
    isChosen && (
      <LinkButton href={stepFor(planner, position)} look={look}>
        {label}
      </LinkButton>
    );
  const actions = (
    <>
      <LinkButton href={address.with({ view: "history" })}>History</LinkButton>
      {employeeId ? step("vacate-position", "Vacate") : step("delete-position", "Delete")}
      {standing === "vacant" && step("fill-position", "Fill", "primary")}
      {standing === "filled" &&
        step("move-positions", "Move into job", isMoved ? undefined : "primary")}
    </>
  );
  return (
    <Page {...heading} back={POSITIONS_HOME} actions={actions}>
      {!isChosen && can("changes.make") && (
        <Notice tone="warning">
          To fill, vacate or move this position, choose {formatFrequency(frequency)} in the top bar.
        </Notice>
      )}
      {standing === "filled" && !isMoved && (
        <Notice tone="warning">
          This position has not been moved into its occupant's job since it last changed, so their
          pay may differ.
        </Notice>
      )}
      <PositionEditor key={id} sheets={await api.positions.form(given)} given={given} />
    </Page>
  );
}
