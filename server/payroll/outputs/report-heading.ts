import { formatDate, formatMonth, fromUtcMidnight } from "@/engine/calendar-date";
import { formatFrequency } from "@/engine/frequency";
import { dateOf, type Run } from "@/server/payroll/run/runs";
import type { Scope } from "@/server/platform/database/scope";
import { formatMoment } from "@/server/platform/districts/clock";
import type { Report } from "@/server/platform/reports/report";

/** What each report of a run says about itself. */
export function reportHeading(
  { district }: Scope,
  { payDate, frequency, status }: Run,
  title: string,
): Omit<Report, "columns" | "groups" | "summaries"> {
  const period = [payDate.periodBegin, payDate.periodEnd].map(fromUtcMidnight).map(formatDate);
  return {
    district: district.name,
    title,
    parameters: [
      { label: "Frequency", value: formatFrequency(frequency) },
      { label: "Pay date", value: formatDate(dateOf(payDate)) },
      { label: "Period", value: period.join(" to ") },
      { label: "TRS month", value: formatMonth(payDate.trsMonth) },
    ],
    runAt: formatMoment(district, new Date()),
    ...(status === "draft" && { caution: "Draft: not posted" }),
  };
}
