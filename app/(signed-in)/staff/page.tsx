import Link from "next/link";
import type { ReactNode } from "react";
import { session } from "@/app/_request/caller";
import { addressOf, type PageProps } from "@/app/_request/page-props";
import { chosenFrequency } from "@/app/_request/preferences";
import { LinkButton } from "@/app/_ui/button";
import { Badge } from "@/app/_ui/notice";
import { Actions, Card, Empty, Page } from "@/app/_ui/surfaces";
import { Pager } from "@/app/_ui/tables/pager";
import { SearchBox } from "@/app/_ui/tables/search-box";
import { type Column, Table } from "@/app/_ui/tables/table";
import { Segments } from "@/app/_ui/tabs";
import { NoFrequency } from "@/app/(signed-in)/_pay/no-frequency";
import { formatFrequency } from "@/engine/frequency";
import { formatCoded, PAY_TYPES } from "@/engine/staff/codes";
import type { DirectoryEntry } from "@/server/staff/directory";
import { sortName } from "@/server/staff/names";

const COLUMNS: Column<DirectoryEntry>[] = [
  {
    header: "Name",
    sort: "name",
    cell: (entry) => (
      <>
        <Link href={`/staff/${entry.id}`} className="link">
          {sortName(entry)}
        </Link>{" "}
        {!entry.active && <Badge>Inactive</Badge>}
      </>
    ),
  },
  {
    header: "Number",
    sort: "number",
    cell: ({ number }) => <span className="text-muted tabular-nums">{number}</span>,
  },
  { header: "Primary job", sort: "job", cell: ({ job }) => job },
  { header: "Campus", sort: "campus", wide: true, cell: ({ campus }) => campus },
  {
    header: "Pay type",
    wide: true,
    cell: ({ payType }) => payType && formatCoded(PAY_TYPES[payType]),
  },
  { header: "Frequency", wide: true, cell: ({ frequency }) => formatFrequency(frequency) },
];

export default async function StaffPage(props: PageProps): Promise<ReactNode> {
  const { api, me, can } = await session();
  const address = await addressOf("/staff", props);
  const chosen = (await chosenFrequency(me))?.frequency;
  const frequency = address.query.frequency === "all" ? undefined : chosen;
  const page = await api.staff.directory({
    frequency,
    ...address.list(["name", "number", "job", "campus"]),
  });
  if (!chosen) return <NoFrequency title="Staff" />;

  const everywhere = address.with({ frequency: "all", page: undefined });
  const tabs = [
    {
      label: formatFrequency(chosen),
      href: address.with({ frequency: undefined, page: undefined }),
      current: !!frequency,
    },
    { label: "All frequencies", href: everywhere, current: !frequency },
  ];
  const toImports = can("changes.make") && (
    <LinkButton href="/tools/imports">Import staff</LinkButton>
  );
  return (
    <Page title="Staff" actions={toImports}>
      <Actions>
        <SearchBox label="Search staff" query={address.query} />
        {me.frequencies.length > 1 && <Segments label="Frequencies shown" tabs={tabs} />}
      </Actions>
      <Card flush>
        {page.total > 0 && (
          <>
            <Table
              label="Staff"
              columns={COLUMNS}
              rows={page.items}
              keyOf={({ id, frequency }) => id + frequency}
              sorting={{ address, defaultSort: "name" }}
            />
            <Pager page={page} address={address} noun="pay record" />
          </>
        )}
        {page.total === 0 && address.query.search && (
          <Empty
            title="Nobody here has that name or number"
            action={frequency && <LinkButton href={everywhere}>Search all frequencies</LinkButton>}
          />
        )}
        {page.total === 0 && !address.query.search && (
          <Empty title="Nobody is here yet">Staff arrive with an imported roster.</Empty>
        )}
      </Card>
    </Page>
  );
}
