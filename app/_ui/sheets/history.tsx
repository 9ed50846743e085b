import type { ReactNode } from "react";
import type { Address } from "@/app/_ui/address";
import { ChangedFields } from "@/app/_ui/changed-fields";
import { Card, Empty } from "@/app/_ui/surfaces";
import { Pager } from "@/app/_ui/tables/pager";
import { Table } from "@/app/_ui/tables/table";
import type { Page } from "@/server/platform/paging";
import type { HistoryEntry } from "@/server/platform/tables/history";

const VERBS = { add: "Added", change: "Changed", remove: "Deleted" };

export function History({
  history,
  address,
}: {
  history: Page<HistoryEntry>;
  address: Address;
}): ReactNode {
  return (
    <Card flush title="History">
      {history.total === 0 ? (
        <Empty title="Nothing has been changed here">
          Each edit and import will be listed, with who made it.
        </Empty>
      ) : (
        <>
          <Table
            label="History"
            rows={history.items}
            keyOf={({ key }) => key}
            columns={[
              {
                header: "When",
                cell: ({ at }) => <span className="whitespace-nowrap tabular-nums">{at}</span>,
              },
              { header: "Who", cell: ({ by }) => by },
              {
                header: "What",
                cell: ({ operation, label, fields }) => (
                  <div className="space-y-1">
                    <p>
                      {VERBS[operation]} <span className="font-medium">{label}</span>
                    </p>
                    <ChangedFields fields={fields} isChange={operation === "change"} />
                  </div>
                ),
              },
            ]}
          />
          <Pager page={history} address={address} noun="change" />
        </>
      )}
    </Card>
  );
}
