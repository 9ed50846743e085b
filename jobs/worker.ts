import { logFault } from "@/server/platform/log";
import { type Closable, consume } from "@/server/platform/tasks/queue";
import { runTask } from "@/server/platform/tasks/run-task";
import { sweepTasks } from "@/server/platform/tasks/sweep";
import { HANDLERS } from "./handlers";

const SWEEP_SECONDS = 10;

/** Runs tasks until closed, and keeps looking for any that the queue or a worker has lost. */
export function startWorker(): Closable {
  const consumer = consume((key) => runTask(key, HANDLERS));
  const sweep = () => sweepTasks().catch((error) => logFault("the sweep", error));
  let sweeping = sweep();
  const timer = setInterval(() => {
    sweeping = sweeping.then(sweep);
  }, SWEEP_SECONDS * 1000);
  return {
    async close() {
      clearInterval(timer);
      await sweeping;
      await consumer.close();
    },
  };
}
