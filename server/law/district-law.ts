import type { CalendarDate, CalendarMonth } from "@/engine/calendar-date";
import { yearOf } from "@/engine/calendar-date";
import type { Topic } from "@/engine/law/edition";
import { formatYear, provisional } from "@/engine/law/edition";
import { Law } from "@/engine/law/law";
import { trsYearOf } from "@/engine/school-year";
import type { Scope } from "@/server/platform/database/scope";
import { Editions } from "./editions";
import { TOPICS } from "./topics";

/** The law of one pay date in this district: its own figures, and elsewhere the shipped ones. */
export async function lawFor(
  scope: Scope,
  payDate: CalendarDate,
  trsMonth: CalendarMonth,
): Promise<Law> {
  return new Law(payDate, trsMonth, await ownTopics(scope));
}

/** For an estimate: as `lawFor`, but a year with no figures has the last known ones, as provisional. */
export async function likelyLawFor(
  scope: Scope,
  payDate: CalendarDate,
  trsMonth: CalendarMonth,
): Promise<Law> {
  const years = { calendarYear: yearOf(payDate), schoolYear: trsYearOf(trsMonth) };
  const topics = (await ownTopics(scope)).map((own, at) => {
    const editions = { ...TOPICS[at]?.editions, ...own.editions };
    const year = years[own.period];
    const known = Math.max(
      ...Object.keys(editions)
        .map(Number)
        .filter((one) => one <= year),
    );
    const source = `the figures of ${formatYear(own.period, known)}, carried forward`;
    const last = editions[known];
    if (last) editions[year] ??= provisional(source, last.figures);
    return { ...own, editions };
  });
  return new Law(payDate, trsMonth, topics);
}

async function ownTopics(scope: Scope): Promise<Topic<unknown>[]> {
  const editions = await Editions.load(scope);
  return TOPICS.map((topic) => {
    const years = editions.ownYears(topic).map((year) => {
      const { status, source, figures } = editions.get(topic, year);
      return [year, { status, source, figures: topic.format.parse(figures) }] as const;
    });
    return { ...topic, editions: Object.fromEntries(years) };
  });
}
