import { Decimal } from "decimal.js";
import Link from "next/link";
import type { ReactNode } from "react";
import { session } from "@/app/_request/caller";
import type { Address } from "@/app/_ui/address";
import { Badge } from "@/app/_ui/notice";
import { Card, Empty } from "@/app/_ui/surfaces";
import { Pager } from "@/app/_ui/tables/pager";
import { SearchBox } from "@/app/_ui/tables/search-box";
import { type Column, Table } from "@/app/_ui/tables/table";
import { Segments } from "@/app/_ui/tabs";
import { formatAmount } from "@/engine/money";
import type { PaycheckListing } from "@/server/payroll/views/list-paychecks";

const COLUMNS: Column<PaycheckListing>[] = [
  {
    header: "Employee",
    sort: "name",
    cell: ({ id, employeeName }) => (
      <Link href={`/paychecks/${id}`} className="link">
        {employeeName}
      </Link>
    ),
  },
  {
    header: "Number",
    sort: "number",
    wide: true,
    cell: ({ employeeNumber }) => <span className="text-muted tabular-nums">{employeeNumber}</span>,
  },
  { header: "Gross", amount: ({ gross }) => gross, sort: "gross" },
  { header: "Taxes", amount: ({ taxes }) => taxes, wide: true },
  { header: "TRS", amount: ({ trs }) => trs, wide: true },
  { header: "Deductions", amount: ({ deductions }) => deductions, wide: true },
  { header: "Net", amount: ({ net }) => net, sort: "net" },
];

const CHANGE: Column<PaycheckListing> = {
  header: "Change in net",
  sort: "change",
  numeric: true,
  wide: true,
  cell: ({ change }) => {
    if (change === null) return <Badge tone="warning">New</Badge>;
    const size = new Decimal(change);
    return size.isZero() ? (
      <span className="text-muted">None</span>
    ) : (
      `${size.gt(0) ? "+" : ""}${formatAmount(size)}`
    );
  },
};

export async function Paychecks({
  runId,
  address,
  compared,
}: {
  runId: string;
  address: Address;
  compared: boolean;
}): Promise<ReactNode> {
  const { api } = await session();
  const paperOnly = address.query.paid === "check";
  const page = await api.payroll.paychecks({
    runId,
    paperOnly,
    ...address.list(["name", "number", "gross", "net", "change"]),
  });
  const tabs = [
    { label: "All", href: address.with({ paid: undefined, page: undefined }), current: !paperOnly },
    {
      label: "Paper checks",
      href: address.with({ paid: "check", page: undefined }),
      current: paperOnly,
    },
  ];
  return (
    <Card
      flush
      title="Paychecks"
      about="Open one to see why each amount is what it is."
      actions={
        <>
          <Segments label="How paid" tabs={tabs} />
          <SearchBox label="Search paychecks" query={address.query} />
        </>
      }
    >
      {page.total === 0 ? (
        <Empty title="No paycheck fits">Change the search, or show all paychecks.</Empty>
      ) : (
        <>
          <Table
            label="Paychecks"
            rows={page.items}
            keyOf={({ id }) => id}
            columns={compared ? [...COLUMNS, CHANGE] : COLUMNS}
            sorting={{ address, defaultSort: "name" }}
          />
          <Pager page={page} address={address} noun="paycheck" />
        </>
      )}
    </Card>
  );
}
