import { formatSchoolYear } from "@/engine/school-year";

/** One year's figures on one topic of law, and how far they can be trusted. */
export interface Edition<Figures> {
  /** Provisional figures come from a draft, or are derived, or are carried forward. */
  status: "final" | "provisional";
  source: string;
  figures: Figures;
}

/** A school year goes by the year it ends in. */
export type Period = "calendarYear" | "schoolYear";

export function formatYear(period: Period, year: number): string {
  return period === "schoolYear" ? formatSchoolYear(year) : String(year);
}

/** A topic of law through the years. */
export interface Topic<Figures> {
  /** Permanent: a district's own editions are stored under it. */
  name: string;
  title: string;
  /** The title of the table where a district keeps it. */
  table: string;
  period: Period;
  editions: Record<number, Edition<Figures>>;
}

export function final<Figures>(source: string, figures: Figures): Edition<Figures> {
  return { status: "final", source, figures };
}

export function provisional<Figures>(source: string, figures: Figures): Edition<Figures> {
  return { status: "provisional", source, figures };
}
