import { Download, History as HistoryIcon, Printer } from "lucide-react";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { session } from "@/app/_request/caller";
import { addressOf, type PageProps } from "@/app/_request/page-props";
import { chosenFrequency } from "@/app/_request/preferences";
import { Address } from "@/app/_ui/address";
import { buttonClass, LinkButton } from "@/app/_ui/button";
import { Badge } from "@/app/_ui/notice";
import { PrintButton } from "@/app/_ui/print-button";
import { History } from "@/app/_ui/sheets/history";
import { Printed } from "@/app/_ui/sheets/printed";
import { Page } from "@/app/_ui/surfaces";
import { Tabs } from "@/app/_ui/tabs";
import { Upload } from "@/app/_ui/upload";
import { NoFrequency } from "@/app/(signed-in)/_pay/no-frequency";
import { formatFrequency, isNextYear } from "@/engine/frequency";
import { formatYear } from "@/engine/law/edition";
import { type Place, placeInput } from "@/server/platform/place";
import { TABLE_GROUPS, tableNamed } from "@/server/tables/catalog";
import { LawSources, LawYears } from "./_parts/law";
import { TableEditor } from "./table-editor";

export default async function TablePage(props: PageProps<{ name: string }>): Promise<ReactNode> {
  const { api, me, can } = await session();
  const { name } = await props.params;
  const group = TABLE_GROUPS.find(({ tables }) => tables.some((table) => table.name === name));
  if (!group) notFound();
  const { title, about, within, edit } = tableNamed(name);
  const address = await addressOf(`/tables/${name}`, props);
  const frequency = within.includes("frequency")
    ? (await chosenFrequency(me))?.frequency
    : undefined;
  if (within.includes("frequency") && !frequency) return <NoFrequency title={title} />;

  const { year } = placeInput.safeParse({ year: address.number("year") }).data ?? {};
  const law = within.includes("year") ? await api.law.view({ table: name, year }) : undefined;

  const place: Place = { frequency, year: law?.year };
  const chosen = { table: name, place };
  const badge = frequency ? (
    <Badge tone={isNextYear(frequency) ? "warning" : "neutral"}>{formatFrequency(frequency)}</Badge>
  ) : (
    law && <Badge>{formatYear(law.period, law.year)}</Badge>
  );
  const exists = !law || law.topics.length > 0;
  const view = address.oneOf("view", ["history", "print"]);
  if (view && exists) {
    const back = { href: address.with({ view: undefined, page: undefined }), label: title };
    return (
      <Page {...{ title, badge, back }} actions={view === "print" && <PrintButton />}>
        {view === "print" && law && <LawSources law={law} canEdit={false} />}
        {view === "print" ? (
          <Printed sheet={await api.tables.allRows(chosen)} />
        ) : (
          <History
            history={await api.tables.history({ ...chosen, page: address.number("page") })}
            address={address}
          />
        )}
      </Page>
    );
  }

  const tabs = group.tables.map((table) => ({
    label: table.title,
    href: new Address(`/tables/${table.name}`).with({ year }),
    current: table.name === name,
  }));
  return (
    <Page
      {...{ title, badge, about }}
      back={{ href: "/tables", label: "Tables" }}
      actions={
        exists && (
          <>
            <LinkButton href={address.with({ view: "history", page: undefined })}>
              <HistoryIcon aria-hidden />
              History
            </LinkButton>
            <LinkButton href={address.with({ view: "print" })}>
              <Printer aria-hidden />
              Print
            </LinkButton>
            <a
              download
              href={new Address(`${address.path}/export`).with(place)}
              className={buttonClass()}
            >
              <Download aria-hidden />
              Export
            </a>
            {can(edit) && can("changes.make") && (
              <Upload layout={name} place={place} label="Import" />
            )}
          </>
        )
      }
    >
      <Tabs label={group.title} tabs={tabs} />
      {law && <LawYears law={law} canEdit={can(edit)} address={address} />}
      {law && <LawSources law={law} canEdit={can(edit)} />}
      {exists && <TableEditor key={JSON.stringify(chosen)} {...chosen} address={address} />}
    </Page>
  );
}
