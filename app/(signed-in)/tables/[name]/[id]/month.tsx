import { clsx } from "clsx";
import type { ComponentProps, ReactNode } from "react";
import { counted } from "@/app/_ui/words";
import {
  addDays,
  type CalendarDate,
  type CalendarMonth,
  formatDate,
  formatMonth,
  lastDayOf,
  monthOf,
  weekdayOf,
} from "@/engine/calendar-date";
import { chunksOf } from "@/engine/collections";
import { countWorkdays, datesFrom, isWeekend, type WorkCalendar } from "@/engine/staff/workdays";
import { LOOKS } from "./looks";

const WEEKDAYS = ["Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"];

interface Props {
  calendar: WorkCalendar;
  /** Makes a day a button. Left out for someone who may only look. */
  control?: ((date: CalendarDate) => ComponentProps<"button">) | undefined;
}

export function Month({ month, ...props }: Props & { month: CalendarMonth }): ReactNode {
  const [first, last] = [`${month}-01`, lastDayOf(month)];
  const dates = datesFrom(addDays(first, -weekdayOf(first)), addDays(last, 6 - weekdayOf(last)));
  return (
    <div className="break-inside-avoid rounded-xl border bg-surface p-3 shadow-xs print:p-2 print:shadow-none">
      <table className="w-full table-fixed text-center tabular-nums">
        <caption className="px-1 pb-1.5">
          <span className="flex items-baseline justify-between gap-2">
            <span className="font-semibold">{formatMonth(month)}</span>{" "}
            <span className="text-muted text-xs">
              {counted(countWorkdays(props.calendar, first, last), "workday")}
            </span>
          </span>
        </caption>
        <thead className="text-muted text-xs">
          <tr>
            {WEEKDAYS.map((name) => (
              <th key={name} scope="col" abbr={name} className="pb-1 font-normal">
                {name.slice(0, 2)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {[...chunksOf(dates, WEEKDAYS.length)].map((week) => (
            <tr key={week[0]}>
              {week.map((date) => (
                <td key={date} className="p-px">
                  {monthOf(date) === month && <Day date={date} {...props} />}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

const DAY = "relative grid h-8 w-full select-none place-items-center rounded-md border print:h-6.5";

function Day({ date, calendar, control }: Props & { date: CalendarDate }): ReactNode {
  const number = Number(date.slice(8));
  if (date < calendar.beginDate || date > calendar.endDate) {
    return <s className={clsx(DAY, "border-transparent text-muted text-xs")}>{number}</s>;
  }
  const look = LOOKS.find(({ kind }) => kind === calendar.marked.get(date));
  const plain = isWeekend(date) ? "border-transparent bg-sunken text-muted" : "border-transparent";
  const className = clsx(DAY, look?.colors ?? plain);
  const what = look?.label ?? (isWeekend(date) ? "Weekend" : "Workday");
  const face = (
    <>
      <span aria-hidden className={look && "-ml-1.5 mt-1"}>
        {number}
      </span>
      <span
        aria-hidden
        className="absolute top-px right-0.5 font-bold text-[0.625rem] leading-none"
      >
        {look?.letter}
      </span>
      <span className="sr-only">{`${formatDate(date)}, ${what}`}</span>
    </>
  );
  if (!control) return <span className={className}>{face}</span>;
  return (
    <button
      type="button"
      data-date={date}
      className={clsx(
        className,
        "outline-offset-0 hover:border-edge focus-visible:z-10 data-[refused=true]:ring-2 data-[refused=true]:ring-failure",
      )}
      {...control(date)}
    >
      {face}
    </button>
  );
}
