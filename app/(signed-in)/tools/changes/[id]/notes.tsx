import type { ReactNode } from "react";
import type { Address } from "@/app/_ui/address";
import { Notice } from "@/app/_ui/notice";
import { Pager } from "@/app/_ui/tables/pager";
import { pageOf } from "@/server/platform/paging";

export async function ChangeNotes({
  notes,
  address,
}: {
  notes: string[];
  address: Address;
}): Promise<ReactNode> {
  const page = await pageOf(address.number("notes") ?? 1, notes.length, ({ skip, take }) =>
    notes.slice(skip, skip + take),
  );
  return (
    <Notice tone="warning">
      {page.items.map((note) => (
        <p key={note}>{note}</p>
      ))}
      {page.pages > 1 && <Pager page={page} address={address} noun="note" name="notes" />}
    </Notice>
  );
}
