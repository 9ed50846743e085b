/** One year's figures on one topic of law, and how far they can be trusted. */
export interface Edition<Figures> {
  /** Provisional figures come from a draft, or are derived, or are carried forward. */
  status: "final" | "provisional";
  source: string;
  figures: Figures;
}

/** A topic of law through the years. A school year goes by the year it ends in. */
export interface Topic<Figures> {
  title: string;
  period: "calendarYear" | "schoolYear";
  editions: Record<number, Edition<Figures>>;
}

export function final<Figures>(source: string, figures: Figures): Edition<Figures> {
  return { status: "final", source, figures };
}

export function provisional<Figures>(source: string, figures: Figures): Edition<Figures> {
  return { status: "provisional", source, figures };
}
