import { Refusal } from "@/engine/refusal";
import { demand } from "@/server/platform/access/actor";
import type { Prisma } from "@/server/platform/database/generated/client";
import { newId } from "@/server/platform/database/rows";
import type { Scope } from "@/server/platform/database/scope";
import { enqueue } from "./queue";
import type { TaskKind } from "./task";

export interface TaskRequest<Input> {
  title: string;
  subjectId: string;
  frequencies: readonly string[];
  input: Input;
}

export interface Started {
  taskId: string;
}

/** Asking for work that is already under way joins it, so a second press does nothing more. */
export async function startTask<Input extends Prisma.InputJsonObject>(
  scope: Scope,
  { kind, permission, group = kind }: TaskKind<Input>,
  request: TaskRequest<Input>,
): Promise<Started> {
  demand(scope, permission);
  const { db, districtId, actor } = scope;
  const [id, claim] = [newId(), `${group} ${request.subjectId}`];
  const frequencies = [...request.frequencies];
  const { count } = await db.task.createMany({
    data: { ...request, id, kind, claim, permission, frequencies, actorId: actor.userId },
    skipDuplicates: true,
  });
  if (count === 1) {
    // If the queue cannot be reached, the sweep will find the task.
    scope.afterCommit(() => enqueue({ districtId, id }, 0));
    return { taskId: id };
  }
  const holder = await db.task.findFirst({ where: { claim } });
  if (holder?.kind === kind) return { taskId: holder.id };
  throw new Refusal(
    `"${holder?.title ?? "Another task"}" was under way. Wait for it, and try again.`,
  );
}
