import Link from "next/link";
import type { ReactNode } from "react";
import type { RowView } from "@/server/platform/tables/view";

export function monthsLink({ id, cells }: RowView): ReactNode {
  return (
    <Link href={`/tables/workday-calendars/${id}`} className="link">
      Months<span className="sr-only"> of calendar {cells.code}</span>
    </Link>
  );
}
