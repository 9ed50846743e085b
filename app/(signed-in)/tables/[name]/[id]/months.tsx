"use client";

import { clsx } from "clsx";
import { type KeyboardEvent, type MouseEvent, type ReactNode, useRef, useState } from "react";
import { useEditing } from "@/app/_ui/sheets/editing";
import { counted } from "@/app/_ui/words";
import { addDays, type CalendarDate, formatDate, monthOf } from "@/engine/calendar-date";
import { countWorkdays, type DayKind, datesFrom, markable } from "@/engine/staff/workdays";
import { LOOKS, type Look, PLAIN } from "./looks";
import { type Calendar, marksOf, withMarks } from "./marks";
import { Month } from "./month";

interface Props {
  calendar: Calendar;
  sheet: string;
  canEdit: boolean;
}

const MOVES: Record<string, number> = {
  ArrowLeft: -1,
  ArrowRight: 1,
  ArrowUp: -7,
  ArrowDown: 7,
  PageUp: -28,
  PageDown: 28,
};

const HELP =
  "Click a day, and Shift-click another for all between. By keyboard, arrows move, and Space or a mark's letter marks.";

function whyNot(kind: DayKind | null, date: CalendarDate): string {
  return kind === "workday"
    ? `${formatDate(date)} is a weekday. Only a Saturday or Sunday can be an extra workday.`
    : `${formatDate(date)} is a weekend day, so it is off already. It can be an extra workday.`;
}

/** A calendar's months, where a click or a key marks a day. */
export function Months({ calendar, sheet, canEdit }: Props): ReactNode {
  const { beginDate, endDate } = calendar;
  const { edits, change, faults } = useEditing();
  const region = useRef<HTMLDivElement>(null);
  const [tool, setTool] = useState<DayKind | null>("holiday");
  const [current, setCurrent] = useState(beginDate);
  const [anchor, setAnchor] = useState<CalendarDate>();
  const [hint, setHint] = useState<string>();
  const marked = marksOf(calendar, edits[sheet] ?? []);
  const live = { beginDate, endDate, marked };
  const within = (date: CalendarDate) => [beginDate, date, endDate].sort()[1] ?? date;

  const mark = (date: CalendarDate, kind: DayKind | null, isRange: boolean) => {
    const wanted = !isRange && marked.get(date) === kind ? null : kind;
    const dates = markable(wanted, datesFrom(within(isRange ? (anchor ?? date) : date), date));
    setAnchor(date);
    setHint(dates.length === 0 ? whyNot(kind, date) : undefined);
    change((all) => ({ ...all, [sheet]: withMarks(calendar, all[sheet] ?? [], dates, wanted) }));
  };
  const control = (date: CalendarDate) => ({
    tabIndex: date === within(current) ? 0 : -1,
    "data-refused": `${sheet}.${date}.date` in faults,
    onFocus: () => setCurrent(date),
    onClick: ({ shiftKey }: MouseEvent) => mark(date, tool, shiftKey),
    onKeyDown(event: KeyboardEvent) {
      const days = MOVES[event.key];
      const look = LOOKS.find(({ letter }) => letter === event.key.toUpperCase());
      if (event.ctrlKey || event.metaKey || event.altKey || !(days || look)) return;
      event.preventDefault();
      if (look) return mark(date, look.kind, event.shiftKey);
      const next = within(addDays(date, days ?? 0));
      region.current?.querySelector<HTMLElement>(`[data-date="${next}"]`)?.focus();
    },
  });
  const countOf = ({ kind }: Look) => [...marked.values()].filter((one) => one === kind).length;

  return (
    <div className="space-y-4 [print-color-adjust:exact]">
      <div className="top-14 z-20 space-y-2 rounded-xl border bg-surface px-4 py-3 shadow-xs lg:sticky print:static print:shadow-none">
        <div className="flex flex-wrap items-center justify-between gap-x-6 gap-y-2">
          <p aria-live="polite" className="font-semibold text-lg tabular-nums">
            {counted(countWorkdays(live), "workday")}
          </p>
          {canEdit ? (
            <div role="radiogroup" aria-label="Mark days as" className="flex flex-wrap gap-2">
              {LOOKS.map((look) => (
                <label
                  key={look.label}
                  className={clsx(
                    "flex h-9 cursor-pointer items-center gap-2 rounded-lg border px-2.5 has-checked:border-accent print:border-0",
                    look === PLAIN && "print:hidden",
                  )}
                >
                  <input
                    type="radio"
                    name="tool"
                    className="size-4 accent-accent print:hidden"
                    checked={look.kind === tool}
                    onChange={() => setTool(look.kind)}
                  />
                  <Key look={look} count={countOf(look)} />
                </label>
              ))}
            </div>
          ) : (
            <ul aria-label="Legend" className="flex flex-wrap gap-x-5 gap-y-2">
              {LOOKS.filter((look) => look !== PLAIN).map((look) => (
                <li key={look.label} className="flex items-center gap-2">
                  <Key look={look} count={countOf(look)} />
                </li>
              ))}
            </ul>
          )}
        </div>
        {canEdit && (
          <p
            aria-live="polite"
            className={clsx("text-xs print:hidden", hint ? "text-warning" : "text-muted")}
          >
            {hint ?? HELP}
          </p>
        )}
      </div>
      <div
        ref={region}
        className="grid grid-cols-[repeat(auto-fill,minmax(16rem,1fr))] gap-3 print:grid-cols-3 print:gap-2 [&_button]:scroll-mt-24"
      >
        {[...new Set(datesFrom(beginDate, endDate).map(monthOf))].map((month) => (
          <Month
            key={month}
            month={month}
            calendar={live}
            control={canEdit ? control : undefined}
          />
        ))}
      </div>
    </div>
  );
}

function Key({ look, count }: { look: Look; count: number }): ReactNode {
  return (
    <>
      <span
        aria-hidden
        className={clsx(
          "grid size-5 place-items-center rounded border font-bold text-xs",
          look.colors,
        )}
      >
        {look.letter}
      </span>
      {look.label}
      {look !== PLAIN && <span className="text-muted tabular-nums">{count}</span>}
    </>
  );
}
