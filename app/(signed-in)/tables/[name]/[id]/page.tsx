import { History } from "lucide-react";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { session } from "@/app/_request/caller";
import type { PageProps } from "@/app/_request/page-props";
import { chosenFrequency } from "@/app/_request/preferences";
import { LinkButton } from "@/app/_ui/button";
import { Badge } from "@/app/_ui/notice";
import { PrintButton } from "@/app/_ui/print-button";
import { Editor } from "@/app/_ui/sheets/editor";
import { Page } from "@/app/_ui/surfaces";
import { formatDate } from "@/engine/calendar-date";
import { formatFrequency, frequencyOf, isNextYear } from "@/engine/frequency";
import { workCalendars } from "@/server/tables/calendars";
import { Months } from "./months";

// This lies under [name] because a folder named for the table would take its export route too.
export default async function CalendarPage(
  props: PageProps<{ name: string; id: string }>,
): Promise<ReactNode> {
  const { api, me } = await session();
  const { name, id } = await props.params;
  if (name !== workCalendars.name) notFound();
  const { sheet, ...calendar } = await api.tables.calendar({ id });
  const { code, description, beginDate, endDate, frequency } = calendar;
  const tone = isNextYear(frequencyOf(frequency)) ? "warning" : "neutral";
  // A table's history is that of the frequency in the top bar.
  const hasHistory = (await chosenFrequency(me))?.frequency === frequency;
  return (
    <Page
      title={`${code} ${description}`}
      badge={<Badge tone={tone}>{formatFrequency(frequency)}</Badge>}
      about={`Workday calendar, ${formatDate(beginDate)} to ${formatDate(endDate)}`}
      back={{ href: `/tables/${name}`, label: workCalendars.title }}
      actions={
        <>
          {hasHistory && (
            <LinkButton href={`/tables/${sheet.name}?view=history`}>
              <History aria-hidden />
              History
            </LinkButton>
          )}
          <PrintButton />
        </>
      }
    >
      <Editor
        sheets={[sheet]}
        save="tables.save"
        given={{ table: sheet.name, place: { frequency } }}
      >
        <Months calendar={calendar} sheet={sheet.name} canEdit={sheet.canEdit} />
      </Editor>
    </Page>
  );
}
