import type { CalendarDate } from "@/engine/calendar-date";
import { indexBy } from "@/engine/collections";
import { namesOf } from "@/engine/staff/codes";
import { DAY_KINDS, type DayKind } from "@/engine/staff/workdays";
import type { Edit } from "@/server/platform/tables/edits";
import type { CalendarView } from "@/server/tables/calendars";

// The month view's marks are ordinary edits of the table of days. An added day's id is its date.

export type Calendar = Omit<CalendarView, "sheet">;

/** The stored marks, with the unsaved ones over them. */
export function marksOf({ days }: Calendar, edits: readonly Edit[]): Map<CalendarDate, DayKind> {
  const stored = indexBy(days, ({ id }) => id);
  const marks = new Map(days.map(({ date, kind }) => [date, kind]));
  for (const { id, cells } of edits) {
    const date = stored.get(id)?.date ?? id;
    const kind = namesOf(DAY_KINDS).find((name) => DAY_KINDS[name] === cells.kind);
    if (kind) marks.set(date, kind);
    else marks.delete(date);
  }
  return marks;
}

/** Marks these days, or makes them plain. A day that is back as it is stored has no edit. */
export function withMarks(
  { code, days }: Calendar,
  edits: readonly Edit[],
  dates: readonly CalendarDate[],
  kind: DayKind | null,
): Edit[] {
  const stored = indexBy(days, ({ date }) => date);
  const former = indexBy(edits, ({ id }) => id);
  const replaced = new Set(dates.flatMap((date) => [date, stored.get(date)?.id]));
  const fresh = dates.flatMap((date): Edit | [] => {
    const day = stored.get(date);
    if (kind === (day?.kind ?? null)) return [];
    const cells: Edit["cells"] = kind ? { kind: DAY_KINDS[kind] } : {};
    if (!day) return { operation: "add", id: date, cells: { ...cells, calendarId: code, date } };
    const version = former.get(day.id)?.version ?? day.version;
    return { operation: kind ? "change" : "remove", id: day.id, version, cells };
  });
  return [...edits.filter(({ id }) => !replaced.has(id)), ...fresh];
}
