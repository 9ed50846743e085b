import { createPostgresBackend, Queue, Worker, withBackend } from "bullmq";
import { Redis } from "ioredis";
import { logFault } from "@/server/platform/log";
import { perProcess } from "@/server/platform/per-process";
import { settings } from "@/server/platform/settings";

// The one file that chooses between BullMQ on Redis and BullMQ on PostgreSQL.

/** All that a job carries. Everything else is in the task's row. */
export interface TaskKey {
  districtId: number;
  id: string;
}

export interface Closable {
  close(): Promise<void>;
}

const NAME = "tasks";
const TASKS_AT_ONCE = 4;
const onPostgres = withBackend(createPostgresBackend);
const postgres = () => ({ connectionString: settings().DATABASE_URL, max: 3 });
const report = (error: Error) => logFault("the queue", error);

const producer = perProcess("queue", () => {
  const url = settings().REDIS_URL;
  const redis = url ? new Redis(url, { maxRetriesPerRequest: 1 }) : undefined;
  const queue = redis
    ? new Queue<TaskKey>(NAME, {
        connection: redis,
        skipWaitingForReady: true,
        skipVersionCheck: true,
      })
    : new onPostgres.Queue<TaskKey>(NAME, { connection: postgres() });
  queue.on("error", report);
  return { queue, redis };
});

/** Adding the same attempt twice makes one job. */
export async function enqueue({ districtId, id }: TaskKey, attempts: number): Promise<void> {
  const options = { jobId: `${id}-${attempts}`, removeOnComplete: true, removeOnFail: true };
  await producer.get().queue.add("task", { districtId, id }, options);
}

export async function closeQueue(): Promise<void> {
  const open = producer.take();
  await open?.queue.close();
  open?.redis?.disconnect();
}

/** Closing waits for the tasks in hand. */
export function consume(run: (key: TaskKey) => Promise<void>): Closable {
  const url = settings().REDIS_URL;
  const redis = url ? new Redis(url, { maxRetriesPerRequest: null }) : undefined;
  const process = (job: { data: TaskKey }) => run(job.data);
  const concurrency = TASKS_AT_ONCE;
  const worker = redis
    ? new Worker<TaskKey>(NAME, process, { connection: redis, concurrency })
    : new onPostgres.Worker<TaskKey>(NAME, process, { connection: postgres(), concurrency });
  worker.on("error", report);
  worker.on("failed", (_job, error) => report(error));
  return {
    async close() {
      await worker.close();
      redis?.disconnect();
    },
  };
}
