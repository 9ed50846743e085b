import Link from "next/link";
import type { ReactNode } from "react";
import { session } from "@/app/_request/caller";
import { Address } from "@/app/_ui/address";
import { LinkButton } from "@/app/_ui/button";
import { Badge, Notice } from "@/app/_ui/notice";
import { Actions, Card, Empty } from "@/app/_ui/surfaces";
import { Pager } from "@/app/_ui/tables/pager";
import { SearchBox } from "@/app/_ui/tables/search-box";
import { type Column, Table } from "@/app/_ui/tables/table";
import { Segments } from "@/app/_ui/tabs";
import type { Frequency } from "@/engine/frequency";
import { STANDINGS } from "@/engine/positions/position";
import { namesOf } from "@/engine/staff/codes";
import { type ListedPosition, POSITION_SORTS } from "@/server/positions/list-positions";

/** The form of a planner, with this position chosen. */
export function stepFor(planner: string, { code, description }: ListedPosition): string {
  return new Address(`/positions/${planner}`).with({
    position: `${code} ${description ?? ""}`.trim(),
  });
}

const POSITION: Column<ListedPosition> = {
  header: "Position",
  sort: "code",
  cell: ({ id, code, description }) => (
    <>
      <Link href={`/positions/records/${id}`} className="link whitespace-nowrap">
        {code}
      </Link>
      <p className="text-muted text-xs">{description}</p>
    </>
  ),
};

const PLACE: Column<ListedPosition>[] = [
  { header: "Job", sort: "job", wide: true, cell: ({ job }) => job },
  { header: "Campus", sort: "campus", wide: true, cell: ({ campus }) => campus },
];

const OCCUPANT: Column<ListedPosition> = {
  header: "Occupant",
  sort: "occupant",
  cell: ({ employeeId, occupant, standing, isMoved }) => (
    <>
      {employeeId && (
        <Link href={`/staff/${employeeId}`} className="link mr-2">
          {occupant}
        </Link>
      )}
      {standing !== "filled" && <Badge>{STANDINGS[standing]}</Badge>}
      {standing === "filled" && !isMoved && <Badge tone="warning">Not moved</Badge>}
    </>
  ),
};

const BUDGET: Column<ListedPosition> = {
  header: "Budget",
  cell: ({ budgeted, isFunded }) => {
    if (!budgeted) return <Badge>Left out</Badge>;
    return isFunded ? "Included" : <Badge tone="warning">No account</Badge>;
  },
};

const FILL: Column<ListedPosition> = {
  header: "Next",
  cell: (position) => (
    <Link
      href={stepFor("fill-position", position)}
      className="link"
      aria-label={`Fill ${position.code}`}
    >
      Fill
    </Link>
  ),
};

export async function PositionList({
  frequency,
  address,
  isVacancies,
}: {
  frequency: Frequency;
  address: Address;
  isVacancies: boolean;
}): Promise<ReactNode> {
  const { api, can } = await session();
  const standing = isVacancies ? "vacant" : address.oneOf("standing", namesOf(STANDINGS));
  const { counts, ...page } = await api.positions.list({
    frequency,
    standing,
    ...address.list(POSITION_SORTS),
  });
  const all = counts.filled + counts.vacant + counts.inactive;
  if (all === 0) {
    const action = can("changes.make") && (
      <LinkButton href="/positions?tab=files">Import positions</LinkButton>
    );
    return (
      <Card flush>
        <Empty title="This frequency has no positions" action={action}>
          Add them one at a time, import a file, or copy them from the other year.
        </Empty>
      </Card>
    );
  }

  const counted = (label: string, count: number) => `${label} (${count.toLocaleString("en-US")})`;
  const standings = [undefined, ...namesOf(STANDINGS)].map((one) => ({
    label: one ? counted(STANDINGS[one], counts[one]) : counted("All", all),
    href: address.with({ standing: one, page: undefined }),
    current: one === standing,
  }));
  const cost: Column<ListedPosition> = {
    header: "Yearly cost",
    sort: "cost",
    amount: (one) => one.cost,
  };
  const columns = isVacancies
    ? [POSITION, ...PLACE, BUDGET, cost, ...(can("changes.make") ? [FILL] : [])]
    : [POSITION, OCCUPANT, ...PLACE, cost];
  return (
    <>
      {!isVacancies && counts.waiting > 0 && (
        <Notice tone="warning">
          Payroll pays jobs, so a position changes nobody's pay until it is moved into its
          occupant's job. Not moved yet: {counts.waiting.toLocaleString("en-US")}.
        </Notice>
      )}
      <Actions>
        <SearchBox
          label="Search positions"
          placeholder="Number, name or job"
          query={address.query}
        />
        {!isVacancies && <Segments label="Positions shown" tabs={standings} />}
      </Actions>
      <Card flush>
        {page.total === 0 ? (
          <Empty
            title={
              address.query.search
                ? "No position here has those words"
                : `No position is ${standing}`
            }
          />
        ) : (
          <>
            <Table
              label={isVacancies ? "Vacancies" : "Positions"}
              columns={columns}
              rows={page.items}
              keyOf={({ id }) => id}
              sorting={{ address, defaultSort: "code" }}
            />
            <Pager page={page} address={address} noun="position" />
          </>
        )}
      </Card>
    </>
  );
}
