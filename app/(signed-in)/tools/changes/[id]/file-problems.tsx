import type { ReactNode } from "react";
import type { Address } from "@/app/_ui/address";
import { Card } from "@/app/_ui/surfaces";
import { Pager } from "@/app/_ui/tables/pager";
import { Table } from "@/app/_ui/tables/table";
import { type Problem, WHOLE_FILE } from "@/server/platform/layouts/layout";
import { pageOf } from "@/server/platform/paging";

export async function FileProblems({
  problems,
  address,
}: {
  problems: Problem[];
  address: Address;
}): Promise<ReactNode> {
  const page = await pageOf(address.number("page") ?? 1, problems.length, ({ skip, take }) =>
    problems.slice(skip, skip + take),
  );
  const isOfFile = problems.some(({ row }) => row > 0);
  return (
    <Card
      flush
      title="Problems"
      about={
        isOfFile
          ? "Nothing is imported from a file with problems. Mend them all, and choose the file again."
          : "Nothing can be applied while there are problems. Mend them all, and preview again."
      }
      className="border-failure!"
    >
      <Table
        label="Problems"
        rows={page.items}
        keyOf={(_problem, index) => String(index)}
        columns={[
          ...(isOfFile
            ? [
                {
                  header: "Row",
                  cell: ({ row, column }: Problem) => (column === WHOLE_FILE ? "All" : row),
                },
              ]
            : []),
          {
            header: isOfFile ? "Column" : "Where",
            cell: ({ column }) =>
              column !== WHOLE_FILE && <span className="md:whitespace-nowrap">{column}</span>,
          },
          { header: "Cause and remedy", cell: ({ message }) => message },
        ]}
      />
      <Pager page={page} address={address} noun="problem" />
    </Card>
  );
}
