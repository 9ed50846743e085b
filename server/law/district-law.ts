import type { CalendarDate, CalendarMonth } from "@/engine/calendar-date";
import { Law } from "@/engine/law/law";
import type { Scope } from "@/server/platform/database/scope";
import { Editions } from "./editions";
import { TOPICS } from "./topics";

/** The law of one pay date in this district: its own figures, and elsewhere the shipped ones. */
export async function lawFor(
  scope: Scope,
  payDate: CalendarDate,
  trsMonth: CalendarMonth,
): Promise<Law> {
  const editions = await Editions.load(scope);
  const own = TOPICS.map((topic) => {
    const years = editions.ownYears(topic).map((year) => {
      const { status, source, figures } = editions.get(topic, year);
      return [year, { status, source, figures: topic.format.parse(figures) }] as const;
    });
    return { ...topic, editions: Object.fromEntries(years) };
  });
  return new Law(payDate, trsMonth, own);
}
