import type { Decimal } from "decimal.js";
import type { Explained } from "@/engine/explanation/step";
import { sumBy } from "@/engine/money";
import type { DeductionKind } from "./deduction-kinds";
import { LINE_KINDS, type LineKind } from "./line-kinds";

/** The contract, job, extra duty or deduction that a line came from, as it was then. */
export interface LineSource {
  id: string | null;
  code: string;
  description: string;
  deductionKind?: DeductionKind;
}

export interface Line extends Explained {
  kind: LineKind;
  source?: LineSource;
  /** The hours or days that it pays, docks or accrues. */
  units?: Decimal;
  /** Set on an accrual that belongs to a later school year than its payroll. */
  schoolYear?: number;
}

export function labelOf({ kind, source }: Pick<Line, "kind" | "source">): string {
  return source?.description || LINE_KINDS[kind].label;
}

export function sumOfKind(lines: readonly Line[], kind: LineKind): Decimal {
  return sumBy(
    lines.filter((line) => line.kind === kind),
    ({ amount }) => amount,
  );
}

const PLACES = new Map(Object.keys(LINE_KINDS).map((kind, place) => [kind, place]));

/** The lines that a paycheck keeps, in the order that it shows them. */
export function paycheckLines(lines: readonly Line[]): Line[] {
  // "Why was nothing withheld?" deserves an answer, so that line stays even at zero.
  return lines
    .filter(({ amount, kind, units }) => !amount.isZero() || kind === "withholding" || units?.gt(0))
    .sort((a, b) => (PLACES.get(a.kind) ?? 0) - (PLACES.get(b.kind) ?? 0));
}
