/** A day as `YYYY-MM-DD`, with no time and no zone. Such dates sort and compare as text. */
export type CalendarDate = string;

/** A month as `YYYY-MM`. */
export type CalendarMonth = string;

const MILLISECONDS_A_DAY = 86_400_000;

/** The date with these parts, or null if the calendar has no such day. */
export function dateFromParts(year: number, month: number, day: number): CalendarDate | null {
  const date = new Date(Date.UTC(year, month - 1, day));
  const exists =
    date.getUTCFullYear() === year && date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return exists ? fromUtcMidnight(date) : null;
}

/** Database drivers hand over a DATE column as midnight UTC, and expect one back. */
export function fromUtcMidnight(date: Date): CalendarDate {
  return date.toISOString().slice(0, 10);
}

export function toUtcMidnight(date: CalendarDate): Date {
  return new Date(`${date}T00:00:00Z`);
}

export function addDays(date: CalendarDate, days: number): CalendarDate {
  return fromUtcMidnight(new Date(toUtcMidnight(date).getTime() + days * MILLISECONDS_A_DAY));
}

export function daysBetween(from: CalendarDate, to: CalendarDate): number {
  return (toUtcMidnight(to).getTime() - toUtcMidnight(from).getTime()) / MILLISECONDS_A_DAY;
}

/** 0 is Sunday and 6 is Saturday. */
export function weekdayOf(date: CalendarDate): number {
  return toUtcMidnight(date).getUTCDay();
}

export function yearOf(date: CalendarDate | CalendarMonth): number {
  return Number(date.slice(0, 4));
}

export function monthOf(date: CalendarDate): CalendarMonth {
  return date.slice(0, 7);
}

/** From 1 to 12. */
export function monthNumberOf(date: CalendarDate | CalendarMonth): number {
  return Number(date.slice(5, 7));
}

export function addMonths(month: CalendarMonth, months: number): CalendarMonth {
  const first = new Date(Date.UTC(yearOf(month), monthNumberOf(month) - 1 + months));
  return monthOf(fromUtcMidnight(first));
}

export function lastDayOf(month: CalendarMonth): CalendarDate {
  return addDays(`${addMonths(month, 1)}-01`, -1);
}

/** `12/18/2026`. */
export function formatDate(date: CalendarDate): string {
  return `${date.slice(5, 7)}/${date.slice(8, 10)}/${date.slice(0, 4)}`;
}

const monthNames = new Intl.DateTimeFormat("en-US", {
  month: "long",
  year: "numeric",
  timeZone: "UTC",
});

/** `December 2026`. */
export function formatMonth(month: CalendarMonth): string {
  return monthNames.format(toUtcMidnight(`${month}-01`));
}
