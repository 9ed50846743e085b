import Link from "next/link";
import type { ReactNode } from "react";
import { session } from "@/app/_request/caller";
import type { Address } from "@/app/_ui/address";
import { ChangedFields } from "@/app/_ui/changed-fields";
import { Badge } from "@/app/_ui/notice";
import { Card } from "@/app/_ui/surfaces";
import { Pager } from "@/app/_ui/tables/pager";
import { Table } from "@/app/_ui/tables/table";
import type { DescribedChange } from "@/server/platform/change-sets/describe-change";
import type { ChangeSetView } from "@/server/platform/change-sets/view-change-set";

const OPERATIONS = {
  add: <Badge tone="good">Added</Badge>,
  change: <Badge tone="warning">Changed</Badge>,
  remove: <Badge>Removed</Badge>,
};

export async function Changes({
  changeSet: { id, tables },
  address,
}: {
  changeSet: ChangeSetView;
  address: Address;
}): Promise<ReactNode> {
  const shown = tables.find(({ table }) => table === address.query.table) ?? tables[0];
  if (!shown) return null;
  const page = await (await session()).api.tools.changes({
    id,
    table: shown.table,
    page: address.number("page"),
  });
  const count = (number: number) => (number > 0 ? number.toLocaleString("en-US") : null);
  return (
    <div className="grid items-start gap-5 xl:grid-cols-[25rem_minmax(0,1fr)]">
      <Card flush title="Counts">
        <Table
          label="Counts"
          rows={tables}
          keyOf={({ table }) => table}
          columns={[
            {
              header: "Records",
              cell: ({ table, title }) => (
                <Link
                  href={address.with({ table, page: undefined })}
                  scroll={false}
                  aria-current={table === shown.table || undefined}
                  className="link aria-[current]:font-semibold aria-[current]:text-ink"
                >
                  {title}
                </Link>
              ),
            },
            { header: "Added", numeric: true, cell: ({ add }) => count(add) },
            { header: "Changed", numeric: true, cell: ({ change }) => count(change) },
            { header: "Removed", numeric: true, cell: ({ remove }) => count(remove) },
          ]}
        />
      </Card>
      <Card flush title={shown.title}>
        <ul>
          {page.items.map((change, index) => (
            // biome-ignore lint/suspicious/noArrayIndexKey: rows can share a label, and their order is fixed.
            <Change key={index} {...change} />
          ))}
        </ul>
        <Pager page={page} address={address} noun="row" />
      </Card>
    </div>
  );
}

function Change({ label, operation, fields }: DescribedChange): ReactNode {
  return (
    <li className="space-y-1.5 px-5 py-3 not-first:border-t">
      <p className="wrap-anywhere font-medium">
        {label} <span className="ml-1">{OPERATIONS[operation]}</span>
      </p>
      <ChangedFields fields={fields} isChange={operation === "change"} />
    </li>
  );
}
