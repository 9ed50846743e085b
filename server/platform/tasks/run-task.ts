import { Client } from "pg";
import { Refusal } from "@/engine/refusal";
import { type Actor, demand, OPERATOR } from "@/server/platform/access/actor";
import { loadActor } from "@/server/platform/access/users";
import type { Prisma, Task } from "@/server/platform/database/generated/client";
import { inDistrict } from "@/server/platform/database/scope";
import { FAULT_MESSAGE, logFault } from "@/server/platform/log";
import { settings } from "@/server/platform/settings";
import type { TaskKey } from "./queue";
import type { Handler } from "./task";

const MOST_ATTEMPTS = 5;

/** Runs a task unless it is finished, or another worker has it. A job may be delivered any number of times. */
export async function runTask(key: TaskKey, handlers: readonly Handler[]): Promise<void> {
  // The database frees this lock when the connection ends, however the worker dies.
  const lock = new Client({ connectionString: settings().DATABASE_URL });
  lock.on("error", (error) => logFault("holding a task", error));
  await lock.connect();
  try {
    const held = await lock.query("SELECT WHERE pg_try_advisory_lock(hashtextextended($1, 0))", [
      key.id,
    ]);
    if (held.rowCount === 1) await attempt(key, handlers);
  } finally {
    await lock.end();
  }
}

async function attempt({ districtId, id }: TaskKey, handlers: readonly Handler[]): Promise<void> {
  const update = (data: Prisma.TaskUpdateManyMutationInput) =>
    inDistrict({ districtId, actor: OPERATOR }, ({ db }) =>
      db.task.updateManyAndReturn({ where: { id, status: { in: ["queued", "running"] } }, data }),
    );
  const [task] = await update({ status: "running", attempts: { increment: 1 } });
  if (!task) return;

  const finish = (status: "succeeded" | "failed", message: string | null) =>
    update({ status, message, claim: null, finishedAt: new Date() });
  try {
    const handler = handlerOf(task, handlers);
    const caller = { districtId, actor: await actorOf(task) };
    demand(caller, handler.permission);
    const progress = async (done: number, total: number) => void (await update({ done, total }));
    await handler.run({ ...caller, subjectId: task.subjectId, progress }, task.input);
  } catch (error) {
    if (!(error instanceof Refusal)) logFault(task.kind, error);
    // If the database is away this fails too, and the sweep has the task tried again.
    await finish("failed", error instanceof Refusal ? error.message : FAULT_MESSAGE);
    return;
  }
  await finish("succeeded", null);
}

function handlerOf(task: Task, handlers: readonly Handler[]): Handler {
  if (task.attempts > MOST_ATTEMPTS) {
    throw new Refusal(
      `This was interrupted ${MOST_ATTEMPTS} times. Check that the worker has enough memory, and start it again.`,
    );
  }
  const handler = handlers.find(({ kind }) => kind === task.kind);
  if (!handler)
    throw new Refusal("The worker is older than the web app. Update it, and try again.");
  return handler;
}

/** A task has the rights that its user has now, not those they had when they asked. */
async function actorOf({ districtId, actorId }: Task): Promise<Actor> {
  const actor = actorId ? await loadActor(districtId, actorId) : OPERATOR;
  if (!actor) throw new Refusal("The user who asked for this has been disabled. Start it again.");
  return actor;
}
