import { forbidden } from "next/navigation";
import type { ReactNode } from "react";
import { session } from "@/app/_request/caller";
import { addressOf, type PageProps } from "@/app/_request/page-props";
import { chosenFrequency } from "@/app/_request/preferences";
import { Address } from "@/app/_ui/address";
import { LinkButton } from "@/app/_ui/button";
import { Badge } from "@/app/_ui/notice";
import { Page } from "@/app/_ui/surfaces";
import { Tabs } from "@/app/_ui/tabs";
import { NoFrequency } from "@/app/(signed-in)/_pay/no-frequency";
import { formatFrequency, inOtherYear, isNextYear } from "@/engine/frequency";
import { namesOf } from "@/engine/staff/codes";
import { Files } from "./_parts/files";
import { Funding } from "./_parts/funding";
import { PositionList } from "./_parts/position-list";

const TABS = {
  positions: "Positions",
  vacancies: "Vacancies",
  funding: "Funding",
  files: "Import and export",
};

export default async function PositionsPage(props: PageProps): Promise<ReactNode> {
  const { me, can } = await session();
  if (!can("pay.view")) forbidden();
  const address = await addressOf("/positions", props);
  const frequency = (await chosenFrequency(me))?.frequency;
  if (!frequency) return <NoFrequency title="Positions" />;

  const tab = address.oneOf("tab", namesOf(TABS)) ?? "positions";
  const isNext = isNextYear(frequency);
  const tabs = namesOf(TABS).map((one) => ({
    label: TABS[one],
    href: new Address(address.path).with({ tab: one === "positions" ? undefined : one }),
    current: one === tab,
  }));
  const actions = (
    <>
      {can("changes.make") &&
        me.frequencies.some((one) => one.frequency === inOtherYear(frequency)) && (
          <LinkButton href={`/positions/copy-positions-to-${isNext ? "this" : "next"}-year`}>
            Copy to {isNext ? "this" : "next"} year
          </LinkButton>
        )}
      {can("changes.make") && (
        <LinkButton href="/positions/move-positions">Move into jobs</LinkButton>
      )}
      {can("pay.edit") && (
        <LinkButton href="/positions/records/new" look="primary">
          Add a position
        </LinkButton>
      )}
    </>
  );
  return (
    <Page
      title="Positions"
      badge={<Badge tone={isNext ? "warning" : "neutral"}>{formatFrequency(frequency)}</Badge>}
      about="The posts that the district has authorized, who is in them, and what pays for them."
      actions={actions}
    >
      <Tabs label="Positions" tabs={tabs} />
      {(tab === "positions" || tab === "vacancies") && (
        <PositionList {...{ frequency, address }} isVacancies={tab === "vacancies"} />
      )}
      {tab === "funding" && <Funding {...{ frequency, address }} />}
      {tab === "files" && <Files frequency={frequency} />}
    </Page>
  );
}
