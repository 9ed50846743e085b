import type { ReactNode } from "react";
import type { Address } from "@/app/_ui/address";
import { LinkButton } from "@/app/_ui/button";
import { counted } from "@/app/_ui/words";
import type { Page } from "@/server/platform/paging";

interface Props {
  page: Omit<Page<unknown>, "items">;
  address: Address;
  noun: string;
  /** The query's name for the page, where a screen has more than one list. */
  name?: string;
}

export function Pager({
  page: { page, pages, total, hasMore },
  address,
  noun,
  name = "page",
}: Props): ReactNode {
  const link = (label: string, to: number) => (
    <LinkButton href={address.with({ [name]: to })} scroll={false} className="h-8!">
      {label}
    </LinkButton>
  );
  return (
    <div className="flex min-h-12 flex-wrap items-center gap-2 border-t px-5 py-2">
      <p className="flex-1 text-muted">
        {hasMore && "More than "}
        {counted(total, noun)}
        {pages > 1 && ` · page ${page}`}
        {pages > 1 && !hasMore && ` of ${pages}`}
      </p>
      {page > 1 && link("Previous", page - 1)}
      {page < pages && link("Next", page + 1)}
    </div>
  );
}
