import { unscoped } from "@/server/platform/database/client";
import { enqueue, type TaskKey } from "./queue";

/** Offers every unfinished task to the queue again. One that a worker still holds is left to it. */
export async function sweepTasks(): Promise<void> {
  const tasks = await unscoped().$queryRaw<(TaskKey & { attempts: number })[]>`
    SELECT * FROM unfinished_tasks()`;
  for (const task of tasks) await enqueue(task, task.attempts);
}
