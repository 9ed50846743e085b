import { type CalendarDate, formatDate } from "@/engine/calendar-date";

interface Zoned {
  timeZone: string;
}

export const TIME_ZONES = {
  "America/Chicago": "Central",
  "America/Denver": "Mountain",
} as const;

/** The date and the 24-hour `HHMM` on the district's own wall. */
export function localTime(
  { timeZone }: Zoned,
  at: Date = new Date(),
): { date: CalendarDate; time: string } {
  // Sweden writes dates and times as ISO 8601 does.
  const [date = "", time = ""] = at.toLocaleString("sv-SE", { timeZone }).split(" ");
  return { date, time: time.slice(0, 5).replace(":", "") };
}

/** `12/18/2026, 3:05 PM`. */
export function formatMoment(district: Zoned, at: Date): string {
  const time = at.toLocaleTimeString("en-US", { timeZone: district.timeZone, timeStyle: "short" });
  return `${formatDate(localTime(district, at).date)}, ${time.replace(/\s/, " ")}`;
}
