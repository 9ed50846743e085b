import { type CalendarDate, type CalendarMonth, yearOf } from "@/engine/calendar-date";
import { Failure } from "@/engine/explanation/failure";
import { type Step, step } from "@/engine/explanation/step";
import { formatSchoolYear, trsYearOf } from "@/engine/school-year";
import type { Topic } from "./edition";

/**
 * The law that governs one pay date. It remembers which provisional figures were read, so that a
 * payroll warns of those it relied on and of no others.
 */
export class Law {
  readonly #years: Record<Topic<unknown>["period"], number>;
  readonly #provisional = new Map<Topic<unknown>, Step>();

  constructor(payDate: CalendarDate, trsMonth: CalendarMonth) {
    this.#years = { calendarYear: yearOf(payDate), schoolYear: trsYearOf(trsMonth) };
  }

  on<Figures>(topic: Topic<Figures>): Figures {
    const year = this.#years[topic.period];
    const edition = topic.editions[year];
    const named = () => (topic.period === "schoolYear" ? formatSchoolYear(year) : year);
    if (!edition) throw new Failure(step("law.missing", topic.title, named()));
    if (edition.status === "provisional" && !this.#provisional.has(topic)) {
      this.#provisional.set(topic, step("law.provisional", topic.title, named(), edition.source));
    }
    return edition.figures;
  }

  /** A warning for each provisional topic read so far. */
  warnings(): Step[] {
    return [...this.#provisional.values()];
  }
}
