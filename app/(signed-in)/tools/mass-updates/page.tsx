import Link from "next/link";
import type { ReactNode } from "react";
import { session } from "@/app/_request/caller";
import { chosenFrequency } from "@/app/_request/preferences";
import { Badge } from "@/app/_ui/notice";
import { Card, Page } from "@/app/_ui/surfaces";
import { NoFrequency } from "@/app/(signed-in)/_pay/no-frequency";
import { formatFrequency, isNextYear } from "@/engine/frequency";

const TITLE = "Mass updates";

export default async function MassUpdatesPage(): Promise<ReactNode> {
  const { api, me } = await session();
  const groups = await api.tools.massUpdates();
  const frequency = (await chosenFrequency(me))?.frequency;
  if (!frequency) return <NoFrequency title={TITLE} />;
  return (
    <Page
      title={TITLE}
      badge={
        <Badge tone={isNextYear(frequency) ? "warning" : "neutral"}>
          {formatFrequency(frequency)}
        </Badge>
      }
      about="Change many employees at once, in the frequency of the top bar. You see every change before it is made, and can undo it afterwards."
    >
      <div className="gap-5 md:columns-2 xl:columns-3">
        {groups.map(({ title, updates }) => (
          <Card key={title} title={title} className="mb-5 break-inside-avoid">
            <ul className="space-y-2.5">
              {updates.map(({ href, title: name, about }) => (
                <li key={href}>
                  <Link href={href} prefetch={false} className="link">
                    {name}
                  </Link>
                  <p className="text-muted text-xs">{about}</p>
                </li>
              ))}
            </ul>
          </Card>
        ))}
      </div>
    </Page>
  );
}
