import { type Caller, can } from "@/server/platform/access/actor";
import type { Permission } from "@/server/platform/access/roles";
import { tableNamed } from "@/server/tables/catalog";

export interface StepLink {
  href: string;
  label: string;
  /** What it takes to do the step there. */
  permission: Permission;
}

export interface ChecklistStep {
  title: string;
  done: boolean;
  optional?: boolean;
  /** Where it stands, or what to do. */
  note: string;
  links: StepLink[];
}

export interface Checklist {
  steps: ChecklistStep[];
  /** The title of the first step that is needed and not done. */
  next: string | undefined;
}

export function checklistOf(caller: Caller, all: readonly ChecklistStep[]): Checklist {
  const steps = all.map((step) => ({
    ...step,
    links: step.links.filter((one) => can(caller, one.permission)),
  }));
  return { steps, next: steps.find(({ done, optional }) => !done && !optional)?.title };
}

export function tableLinks(...names: string[]): StepLink[] {
  return names.map(tableNamed).map(({ name, title, edit }) => {
    return { href: `/tables/${name}`, label: title, permission: edit };
  });
}
