import type { Frequency } from "@/engine/frequency";
import { inOtherYear, isNextYear } from "@/engine/frequency";
import type { Asking } from "@/server/platform/change-sets/inputs";
import type { Plan } from "@/server/platform/change-sets/plan";
import type { Scope } from "@/server/platform/database/scope";
import type { CellValue } from "@/server/platform/layouts/layout";
import type { Texts } from "@/server/platform/tables/cells";
import type { Selection } from "@/server/staff/selector/selection";
import type { SelectionTexts } from "@/server/staff/selector/selection-texts";

type Values = Record<string, CellValue>;

/** What a planner was asked for. A reference among its values is the row's id. */
export interface PlanOrder<Own> {
  frequency: Frequency;
  selection: Selection;
  values: Own;
  progress(done: number, total: number): Promise<void>;
}

/** A change that is asked for on a form. This gives it its page, task, preview, history and undo. */
export interface Planner<Own extends Values> extends Asking<Own> {
  /** In its address, and stored with its change sets, so it never changes. */
  name: string;
  title: string;
  about: string;
  /** What else people call it, ASCENDER's program numbers among them. */
  aliases?: readonly string[];
  /** The page that lists it. Its own is at `${href}/${name}`. */
  home: { href: string; label: string };
  /** The year whose frequency it is given. Without this, it is the one in the top bar. */
  year?: "this" | "next";
  /** Whether the user must have that frequency in the other year too. */
  needsBothYears?: boolean;
  /** Whether it works in all of the user's frequencies of its year, and not in one. */
  spansFrequencies?: boolean;
  /** Set where it has the employee selector. The frequency is fixed unless `fixed` says what is. */
  selector?: {
    about?: string;
    fixed?: SelectionTexts;
    start?(scope: Scope): SelectionTexts;
  };
  /** What its inputs start as, where that depends on the district. */
  suggest?(scope: Scope, frequency: Frequency): Promise<Texts>;
  /** Runs in the worker, with the books held. It writes nothing, and refuses by `plan.refuse`. */
  plan(scope: Scope, order: PlanOrder<NoInfer<Own>>, plan: Plan): Promise<void>;
}

export type AnyPlanner = Planner<Values>;

export function definePlanner<Own extends Values>(planner: Planner<Own>): AnyPlanner {
  return planner;
}

export function hrefOf({ home, name }: AnyPlanner): string {
  return `${home.href}/${name}`;
}

export function kindOf({ name }: Pick<AnyPlanner, "name">): string {
  return `plan.${name}`;
}

/** The frequency that it works from, and then any other that it needs. */
export function frequenciesOf(
  planner: AnyPlanner,
  chosen: Frequency,
  granted: readonly Frequency[],
): [Frequency, ...Frequency[]] {
  const isOther = planner.year && (planner.year === "next") !== isNextYear(chosen);
  const frequency = isOther ? inOtherYear(chosen) : chosen;
  if (planner.spansFrequencies) {
    const [first = frequency, ...rest] = granted.filter(
      (one) => isNextYear(one) === isNextYear(frequency),
    );
    return [first, ...rest];
  }
  return planner.needsBothYears ? [frequency, inOtherYear(frequency)] : [frequency];
}
