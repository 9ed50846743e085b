import { formatFrequency } from "@/engine/frequency";
import type { CellValue } from "@/server/platform/layouts/layout";
import { type AnyPlanner, definePlanner, type Planner } from "@/server/tools/planner";
import { Update } from "./update";

interface MassUpdate<Own extends Record<string, CellValue>>
  extends Pick<Planner<Own>, "name" | "title" | "about" | "aliases" | "inputs" | "check"> {
  /** What choosing people means here, where that needs saying. */
  whom?: string;
  /** Set where it has work to do although nobody is chosen. */
  changesTables?: boolean;
  plan(update: Update, values: NoInfer<Own>): Promise<void>;
}

export const CHOSEN_JOBS = "A parameter about jobs also chooses which of someone's jobs change.";

/** A planner for the employees who are chosen in the top bar's frequency. */
export function defineMassUpdate<Own extends Record<string, CellValue>>({
  whom,
  changesTables,
  ...declared
}: MassUpdate<Own>): AnyPlanner {
  return definePlanner<Own>({
    ...declared,
    home: { href: "/tools/mass-updates", label: "Mass updates" },
    selector: { about: whom, start: () => ({ payStatuses: ["active"] }) },
    async plan(scope, order, plan) {
      const update = await Update.open(scope, order, plan);
      if (update.people.length === 0 && !changesTables) {
        return plan.refuse(
          "Employees",
          `Nobody in ${formatFrequency(order.frequency)} is chosen. Choose more widely, or switch to another frequency in the top bar.`,
        );
      }
      await declared.plan(update, order.values);
      await update.finish();
    },
  });
}
