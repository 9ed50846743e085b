import NextForm from "next/form";
import type { ReactNode } from "react";
import { session } from "@/app/_request/caller";
import { addressOf, type PageProps } from "@/app/_request/page-props";
import { Button } from "@/app/_ui/button";
import { ChangedFields } from "@/app/_ui/changed-fields";
import { TextField } from "@/app/_ui/forms/fields";
import { FieldErrors } from "@/app/_ui/forms/form";
import { Card, Empty, Page } from "@/app/_ui/surfaces";
import { Pager } from "@/app/_ui/tables/pager";
import { capitalized } from "@/app/_ui/words";
import { formatFrequency } from "@/engine/frequency";
import type { AuditListing } from "@/server/admin/search-audit-trail";
import { date } from "@/server/platform/layouts/fields/dates";

export default async function AuditPage(props: PageProps): Promise<ReactNode> {
  const address = await addressOf("/admin/audit", props);
  const { search, from, to } = address.query;
  const errors: Record<string, string> = {};
  const dayOf = (name: string, typed: string | undefined) => {
    const parsed = typed?.trim() ? date().parse(typed) : { value: undefined };
    if ("value" in parsed) return parsed.value;
    errors[name] = parsed.problem;
  };
  const days = { from: dayOf("from", from), to: dayOf("to", to) };
  const page = await (await session()).api.admin.auditTrail({ ...address.list([]), ...days });

  return (
    <Page
      title="Audit trail"
      about="Who did what, newest first. Nobody can change or remove an entry."
    >
      <NextForm
        action={address.path}
        className="grid items-start gap-3 sm:grid-cols-[2fr_1fr_1fr_auto] print:hidden"
      >
        <FieldErrors value={errors}>
          <TextField
            name="search"
            label="User, action, record or employee"
            type="search"
            defaultValue={search}
          />
          <TextField name="from" label="From" placeholder="MM/DD/YYYY" defaultValue={from} />
          <TextField name="to" label="To" placeholder="MM/DD/YYYY" defaultValue={to} />
        </FieldErrors>
        <Button type="submit" look="primary" className="sm:mt-6.5">
          Find entries
        </Button>
      </NextForm>
      <Card flush>
        {page.total === 0 ? (
          <Empty title="No entry fits">Use fewer words, or more days.</Empty>
        ) : (
          <>
            <ol aria-label="Entries">
              {page.items.map((entry) => (
                <Entry key={entry.key} entry={entry} />
              ))}
            </ol>
            <Pager page={page} address={address} noun="record" />
          </>
        )}
      </Card>
    </Page>
  );
}

function Entry({
  entry: { at, actor, action, subject, whose, frequency, isChange, fields },
}: {
  entry: AuditListing;
}): ReactNode {
  return (
    <li className="space-y-1.5 px-5 py-3 not-first:border-t">
      <div className="flex flex-wrap justify-between gap-x-4">
        <p className="wrap-anywhere">
          <span className="font-medium">{capitalized(action)}</span> ·{" "}
          {[subject, whose, frequency && formatFrequency(frequency)].filter(Boolean).join(" · ")}
        </p>
        <p className="text-muted">
          {actor}, {at}
        </p>
      </div>
      <ChangedFields fields={fields} isChange={isChange} />
    </li>
  );
}
