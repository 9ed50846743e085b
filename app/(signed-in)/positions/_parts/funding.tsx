import type { ReactNode } from "react";
import { session } from "@/app/_request/caller";
import { Address } from "@/app/_ui/address";
import { LinkButton } from "@/app/_ui/button";
import { Card, Empty } from "@/app/_ui/surfaces";
import { Pager } from "@/app/_ui/tables/pager";
import { type Column, Table } from "@/app/_ui/tables/table";
import type { Frequency } from "@/engine/frequency";
import { formatAmount } from "@/engine/money";
import type { AccountCost } from "@/server/positions/funding-by-account";

export async function Funding({
  frequency,
  address,
}: {
  frequency: Frequency;
  address: Address;
}): Promise<ReactNode> {
  const { api } = await session();
  const { totals, ...page } = await api.positions.funding({
    frequency,
    page: address.number("page"),
  });
  if (page.total === 0) {
    return (
      <Card flush>
        <Empty title="This frequency has no active positions">
          Once it has, this adds up what they cost each account.
        </Empty>
      </Card>
    );
  }
  const amount = (header: string, key: keyof typeof totals): Column<AccountCost> => ({
    header,
    amount: (row) => row[key],
    total: formatAmount(totals[key]),
  });
  const columns: Column<AccountCost>[] = [
    {
      header: "Account",
      cell: ({ account }) => <span className="whitespace-nowrap tabular-nums">{account}</span>,
      total: "All accounts",
    },
    { header: "Positions", numeric: true, wide: true, cell: ({ positions }) => positions },
    amount("Filled", "filled"),
    amount("Vacant", "vacant"),
    amount("Total", "total"),
  ];
  const report = new Address("/reports/position-funding").with({ frequency });
  return (
    <Card
      flush
      title="A year's cost by account"
      about="Occupants' salaries and vacancies' budget amounts, without benefits."
      actions={<LinkButton href={report}>By position</LinkButton>}
    >
      <Table label="Funding" columns={columns} rows={page.items} keyOf={({ account }) => account} />
      <Pager page={page} address={address} noun="account" />
    </Card>
  );
}
