import type { Explained } from "@/engine/explanation/step";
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
}

export function labelOf({ kind, source }: Pick<Line, "kind" | "source">): string {
  return source?.description || LINE_KINDS[kind].label;
}
