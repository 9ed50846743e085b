import { type CalendarDate, type CalendarMonth, yearOf } from "@/engine/calendar-date";
import { Failure } from "@/engine/explanation/failure";
import { type Step, step } from "@/engine/explanation/step";
import { trsYearOf } from "@/engine/school-year";
import { formatYear, type Period, type Topic } from "./edition";

/**
 * The law that governs one pay date. It remembers which provisional figures were read, so that a
 * payroll warns of those it relied on and of no others.
 */
export class Law {
  readonly #years: Record<Period, number>;
  readonly #own: readonly Topic<unknown>[];
  readonly #provisional = new Map<Topic<unknown>, Step>();

  /** `own` has topics with a district's own editions, which win over the shipped ones. */
  constructor(payDate: CalendarDate, trsMonth: CalendarMonth, own: readonly Topic<unknown>[] = []) {
    this.#years = { calendarYear: yearOf(payDate), schoolYear: trsYearOf(trsMonth) };
    this.#own = own;
  }

  on<Figures>(topic: Topic<Figures>): Figures {
    const { name, title, table, period } = topic;
    const year = this.#years[period];
    const own = this.#own.find((one): one is Topic<Figures> => one.name === name);
    const edition = own?.editions[year] ?? topic.editions[year];
    if (!edition) throw new Failure(step("law.missing", title, formatYear(period, year), table));
    if (edition.status === "provisional" && !this.#provisional.has(topic)) {
      const when = formatYear(period, year);
      this.#provisional.set(topic, step("law.provisional", title, when, edition.source, table));
    }
    return edition.figures;
  }

  /** A warning for each provisional topic read so far. */
  warnings(): Step[] {
    return [...this.#provisional.values()];
  }
}
