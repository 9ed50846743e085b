import Link from "next/link";
import type { ReactNode } from "react";
import { session } from "@/app/_request/caller";
import { addressOf, type PageProps } from "@/app/_request/page-props";
import { Card, Empty, Page } from "@/app/_ui/surfaces";
import { Pager } from "@/app/_ui/tables/pager";
import { Table } from "@/app/_ui/tables/table";
import { ChangeBadge } from "./change-badge";

export default async function ChangeHistoryPage(props: PageProps): Promise<ReactNode> {
  const address = await addressOf("/tools/changes", props);
  const page = await (await session()).api.tools.changeSets({ page: address.number("page") });
  return (
    <Page
      title="Change history"
      about="Each bulk change, with what it did. One can be undone while its rows are untouched."
    >
      <Card flush>
        {page.total === 0 ? (
          <Empty title="Nothing has been imported yet">Each import will be listed here.</Empty>
        ) : (
          <>
            <Table
              label="Changes"
              rows={page.items}
              keyOf={({ id }) => id}
              columns={[
                {
                  header: "Change",
                  cell: ({ id, title }) => (
                    <Link href={`/tools/changes/${id}`} className="link wrap-anywhere">
                      {title}
                    </Link>
                  ),
                },
                { header: "Status", cell: ({ status }) => <ChangeBadge status={status} /> },
                { header: "By", wide: true, cell: ({ by }) => by },
                {
                  header: "When",
                  wide: true,
                  cell: ({ at }) => <span className="tabular-nums">{at}</span>,
                },
              ]}
            />
            <Pager page={page} address={address} noun="change" />
          </>
        )}
      </Card>
    </Page>
  );
}
