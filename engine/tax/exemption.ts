import { addDays, type CalendarDate, weekdayOf } from "@/engine/calendar-date";
import { type Step, step } from "@/engine/explanation/step";
import { DEFAULT_W4, type W4 } from "./w4";

/** A W-4 as it is kept on file: an exemption is claimed for one calendar year. */
export interface W4OnFile extends Omit<W4, "exempt"> {
  exemptYear: number | null;
}

export function w4InForce(
  { exemptYear, ...w4 }: W4OnFile,
  payDate: CalendarDate,
): { w4: W4; warnings: Step[] } {
  if (exemptYear === null || payDate < `${exemptYear}-01-01`) {
    return { w4: { ...w4, exempt: false }, warnings: [] };
  }
  const lastDay = lastExemptDay(exemptYear);
  if (payDate <= lastDay) return { w4: { ...w4, exempt: true }, warnings: [] };
  return {
    w4: { ...DEFAULT_W4, nonresidentAlien: w4.nonresidentAlien },
    warnings: [step("warning.exemption-lapsed", exemptYear, lastDay)],
  };
}

/** February 15 of the next year, or the next business day. */
function lastExemptDay(exemptYear: number): CalendarDate {
  const due = `${exemptYear + 1}-02-15`;
  // The first Monday from the 15th on is always Washington's Birthday.
  const daysToTuesday: Record<number, number> = { 6: 3, 0: 2, 1: 1 };
  return addDays(due, daysToTuesday[weekdayOf(due)] ?? 0);
}
