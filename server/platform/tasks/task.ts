import type { z } from "zod";
import type { Caller } from "@/server/platform/access/actor";
import type { Permission } from "@/server/platform/access/roles";
import type { Prisma } from "@/server/platform/database/generated/client";

/** A kind of long work. `server` declares it, and `jobs` binds its handler. */
export interface TaskKind<Input extends Prisma.InputJsonObject> {
  /** Stored with each task, so it never changes. */
  kind: string;
  permission: Permission;
  input: z.ZodType<Input>;
  /** Tasks of one group take turns on a subject. By default each kind is its own group. */
  group?: string;
}

export function defineTask<Input extends Prisma.InputJsonObject>(
  task: TaskKind<Input>,
): TaskKind<Input> {
  return task;
}

/** What a handler is given. It may be run again after a crash, so it must be safe to repeat. */
export interface RunningTask extends Caller {
  subjectId: string;
  progress(done: number, total: number): Promise<void>;
}

export interface Handler {
  kind: string;
  permission: Permission;
  run(task: RunningTask, input: unknown): Promise<void>;
}

export function handle<Input extends Prisma.InputJsonObject>(
  { kind, permission, input }: TaskKind<Input>,
  run: (task: RunningTask, input: Input) => Promise<void>,
): Handler {
  return { kind, permission, run: (task, stored) => run(task, input.parse(stored)) };
}
