import { clsx } from "clsx";
import { ArrowDown, ArrowUp } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import type { Address } from "@/app/_ui/address";
import { formatAmount } from "@/engine/money";

export interface Column<Row> {
  header: string;
  cell?(row: Row): ReactNode;
  /** In place of `cell`, for a column of amounts. */
  amount?(row: Row): string | null;
  /** Right-aligned, in tabular figures, as amounts are. */
  numeric?: boolean;
  /** The name that the list's procedure sorts this column by. */
  sort?: string;
  /** Left out on a phone. */
  wide?: boolean;
  total?: ReactNode;
}

function contentOf<Row>({ cell, amount }: Column<Row>, row: Row): ReactNode {
  if (cell) return cell(row);
  const value = amount?.(row);
  return value ? formatAmount(value) : null;
}

interface Props<Row> {
  label: string;
  columns: Column<NoInfer<Row>>[];
  rows: readonly Row[];
  keyOf(row: Row, index: number): string;
  /** Makes the headers sort. A list starts in the order of `defaultSort`. */
  sorting?: { address: Address; defaultSort: string };
}

function cellClass<Row>({ numeric, amount, wide }: Column<Row>): string {
  return clsx(
    "px-3 first:pl-5 last:pr-5",
    numeric || amount ? "whitespace-nowrap text-right tabular-nums" : "text-left",
    wide && "max-md:hidden print:table-cell",
  );
}

export function Table<Row>({ label, columns, rows, keyOf, sorting }: Props<Row>): ReactNode {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be reachable by keyboard.
    <section aria-label={label} tabIndex={0} className="relative overflow-x-auto -outline-offset-2">
      <table className="w-full">
        <thead className="bg-page text-muted text-xs">
          <tr>
            {columns.map((column) => (
              <Header key={column.header} column={column} sorting={sorting} />
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr key={keyOf(row, index)} className="border-t hover:bg-page">
              {columns.map((column) => (
                <td key={column.header} className={clsx(cellClass(column), "py-2.5 align-top")}>
                  {contentOf(column, row)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
        {columns.some(({ total }) => total) && (
          <tfoot className="border-t font-semibold">
            <tr>
              {columns.map((column) => (
                <td key={column.header} className={clsx(cellClass(column), "py-2.5")}>
                  {column.total}
                </td>
              ))}
            </tr>
          </tfoot>
        )}
      </table>
    </section>
  );
}

export function Header<Row>({
  column,
  sorting,
}: { column: Column<Row> } & Pick<Props<Row>, "sorting">): ReactNode {
  const className = clsx(cellClass(column), "h-9 whitespace-nowrap font-medium");
  if (!sorting || !column.sort) {
    return (
      <th scope="col" className={className}>
        {column.header}
      </th>
    );
  }
  const { address, defaultSort } = sorting;
  const isSorted = (address.query.sort ?? defaultSort) === column.sort;
  const isDescending = address.query.order === "desc";
  // Amounts are most often wanted largest first.
  const nextDescending = isSorted ? !isDescending : column.numeric || column.amount;
  const Arrow = isDescending ? ArrowDown : ArrowUp;
  const direction = isDescending ? "descending" : "ascending";
  return (
    <th scope="col" className={className} aria-sort={isSorted ? direction : undefined}>
      <Link
        href={address.with({
          sort: column.sort,
          order: nextDescending ? "desc" : undefined,
          page: undefined,
        })}
        scroll={false}
        className={clsx(
          "inline-flex min-h-6 items-center gap-1 hover:text-ink",
          isSorted && "text-ink",
        )}
      >
        {column.header}
        {isSorted && <Arrow aria-hidden className="size-3" />}
      </Link>
    </th>
  );
}
