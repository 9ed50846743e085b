/** A report with its rows in hand. Each renderer turns this into one format. */
export interface Report {
  district: string;
  title: string;
  /** What the report was run for, such as the pay date. */
  parameters: { label: string; value: string }[];
  /** The district's local time, ready to print. */
  runAt: string;
  /** Set while the figures can still change, and printed on every page. */
  caution?: string;
  columns: ReportColumn[];
  groups: ReportGroup[];
  /** Figures printed once, after the rows, in titled blocks. */
  summaries: { title: string; figures: { label: string; amount: string }[] }[];
}

export interface ReportColumn {
  header: string;
  /** An amount is a plain decimal, or empty for none. Amounts add up in the total rows. */
  type: "text" | "amount";
  /** This column's share of a printed page's width. Without one, it is in data files only. */
  printWidth?: number;
}

export interface ReportGroup {
  /** A group with a heading is printed under it, with a subtotal. */
  heading?: string;
  /** One cell for each column. */
  rows: string[][];
}
