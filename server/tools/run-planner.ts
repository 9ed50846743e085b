import { z } from "zod";
import { FREQUENCIES, type Frequency, formatFrequency } from "@/engine/frequency";
import { Refusal } from "@/engine/refusal";
import { demandFrequency } from "@/server/platform/access/actor";
import { type InputView, readInputs, viewInputs } from "@/server/platform/change-sets/inputs";
import { Plan } from "@/server/platform/change-sets/plan";
import { storePlan } from "@/server/platform/change-sets/stored-plan";
import { takeTurn } from "@/server/platform/database/locks";
import { inDistrict, type Scope } from "@/server/platform/database/scope";
import { found } from "@/server/platform/refusals";
import { type Started, startTask } from "@/server/platform/tasks/start-task";
import { defineTask, type RunningTask, type TaskKind } from "@/server/platform/tasks/task";
import { previewOf, type SelectionPreview } from "@/server/staff/selector/preview-selection";
import { selection } from "@/server/staff/selector/selection";
import {
  describeSelection,
  readSelection,
  type SelectionTexts,
  selectionTexts,
} from "@/server/staff/selector/selection-texts";
import { ROW_STORES } from "./imports";
import { type AnyPlanner, frequenciesOf, kindOf } from "./planner";
import { plannerNamed } from "./planners";

export const plannerInput = z.object({
  planner: z.string().max(60),
  frequency: z.enum(FREQUENCIES),
});

/** Any other key is one of the planner's own inputs. */
export const planInput = selectionTexts.extend(plannerInput.shape).loose();

const typedInputs = z.record(z.string(), z.string());
const storedOrder = plannerInput.extend({ selection, texts: typedInputs });

export const planTask: TaskKind<Record<string, never>> = defineTask({
  kind: "change-set.plan",
  group: "change-set",
  permission: "changes.make",
  input: z.strictObject({}),
});

export interface PlannerForm {
  frequency: Frequency;
  inputs: InputView[];
  selector: { within: SelectionTexts; start: SelectionPreview } | null;
}

function open(scope: Scope, input: z.output<typeof plannerInput>) {
  const planner = plannerNamed(input.planner);
  const frequencies = frequenciesOf(planner, input.frequency, scope.actor.frequencies);
  for (const one of frequencies) demandFrequency(scope, one);
  return { planner, frequencies, frequency: frequencies[0] };
}

function fixedBy({ selector }: AnyPlanner, frequency: Frequency): SelectionTexts {
  return selector?.fixed ?? { frequencies: [frequency] };
}

/** `likeId` is an earlier change set of this planner, whose choices the form starts with. */
export const formInput = plannerInput.extend({ likeId: z.uuid().optional() });

export async function plannerForm(
  scope: Scope,
  { likeId, ...input }: z.output<typeof formInput>,
): Promise<PlannerForm> {
  const where = { id: likeId, kind: kindOf({ name: input.planner }) };
  const like = likeId ? await scope.db.changeSet.findFirst({ where }) : null;
  const earlier = like && storedOrder.parse(like.parameters);
  const { planner, frequency } = open(scope, earlier ?? input);
  const typed = Object.entries(earlier?.texts ?? {}).filter(([, text]) => text !== "");
  const texts = earlier ? Object.fromEntries(typed) : await planner.suggest?.(scope, frequency);
  const inputs = viewInputs(planner, texts ?? {});
  if (!planner.selector) return { frequency, inputs, selector: null };
  const within = fixedBy(planner, frequency);
  const chosen =
    earlier?.selection ?? (await readSelection(scope, planner.selector.start?.(scope) ?? {}));
  const start = await previewOf(scope, chosen, await readSelection(scope, within));
  return { frequency, inputs, selector: { within, start } };
}

/** Checks the form, and has the worker preview the change. Returns the id of its change set. */
export async function startPlan(
  scope: Scope,
  input: z.output<typeof planInput>,
): Promise<Started & { id: string }> {
  const { planner, frequency, frequencies } = open(scope, input);
  const texts = Object.fromEntries(
    Object.keys(planner.inputs).map((key) => [key, asText(input[key])]),
  );
  const { described } = await readInputs(scope, planner, texts, { frequency });
  const typed = planner.selector ? selectionTexts.parse(input) : {};
  const chosen = await readSelection(scope, { ...typed, ...fixedBy(planner, frequency) });
  const order = { planner: planner.name, frequency, selection: chosen, texts };
  const whom = planner.selector ? await describeSelection(scope, chosen) : [];

  const { id, title } = await scope.db.changeSet.create({
    data: {
      kind: kindOf(planner),
      title: planner.spansFrequencies
        ? planner.title
        : `${planner.title}, ${formatFrequency(frequency)}`,
      parameters: { ...order, described: [...described, ...whom] },
      frequencies,
      createdBy: scope.actor.name,
    },
  });
  const request = { title: `Previewing ${title}`, subjectId: id, frequencies, input: {} };
  return { ...(await startTask(scope, planTask, request)), id };
}

function asText(sent: unknown): string {
  if (typeof sent === "boolean") return sent ? "Y" : "N";
  if (Array.isArray(sent)) return sent.map(asText).join();
  if (sent === undefined || typeof sent === "string") return sent ?? "";
  throw new Refusal("This form was not sent as Pecan made it. Load the page again.");
}

export function previewPlan(task: RunningTask): Promise<void> {
  return inDistrict(task, async (scope) => {
    const id = task.subjectId;
    // So that all it reads is of one moment.
    await takeTurn(scope.db, "books");
    const changeSet = found(await scope.db.changeSet.findFirst({ where: { id } }), "change set");
    if (changeSet.status !== "planning") return;
    const order = storedOrder.parse(changeSet.parameters);
    const { planner, frequency, frequencies } = open(scope, order);
    const { values } = await readInputs(scope, planner, order.texts, { frequency });
    const plan = new Plan();
    plan.concerns(...frequencies);
    const { selection } = order;
    await planner.plan(scope, { frequency, selection, values, progress: task.progress }, plan);
    await storePlan(scope, id, plan, ROW_STORES);
  });
}
