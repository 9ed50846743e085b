import Link from "next/link";
import type { ReactNode } from "react";
import { session } from "@/app/_request/caller";
import type { Address } from "@/app/_ui/address";
import { Card } from "@/app/_ui/surfaces";
import { Pager } from "@/app/_ui/tables/pager";
import { type Column, Table } from "@/app/_ui/tables/table";
import type { RunProblem } from "@/server/payroll/views/list-paychecks";

const KINDS = {
  failure: {
    title: "Failures",
    about: "These employees have no paycheck. Put each cause right, and calculate again.",
    className: "border-failure!",
  },
  warnings: { title: "Warnings", about: "These do not keep the payroll from posting." },
  unpaid: {
    title: "No pay due",
    about:
      "These employees are active, but no contract, regular hours or extra duty pays them now.",
  },
};

const CAUSES: Column<RunProblem> = {
  header: "Cause and remedy",
  cell: ({ messages }) => messages.map((message) => <p key={message}>{message}</p>),
};

export async function Problems({
  runId,
  kind,
  address,
}: {
  runId: string;
  kind: keyof typeof KINDS;
  address: Address;
}): Promise<ReactNode> {
  const { api } = await session();
  const page = await api.payroll.problems({ runId, kind, page: address.number(kind) });
  return (
    <Card flush {...KINDS[kind]}>
      <Table
        label={KINDS[kind].title}
        rows={page.items}
        keyOf={({ employeeId }) => employeeId}
        columns={[
          {
            header: "Employee",
            cell: ({ employeeId, employee }) => (
              <Link
                href={`/staff/${employeeId}?tab=${kind === "unpaid" ? "jobs" : "pay"}`}
                className="link md:whitespace-nowrap"
              >
                {employee}
              </Link>
            ),
          },
          ...(kind === "unpaid" ? [] : [CAUSES]),
        ]}
      />
      {page.pages > 1 && <Pager page={page} address={address} noun="employee" name={kind} />}
    </Card>
  );
}
