import type { Watcher } from "@/server/platform/tasks/watch-tasks";

/** Prints a task's progress to standard error, a line for each step that it is seen to take. */
export function printProgress(): Watcher {
  let last = "";
  return ({ title, done, total }) => {
    const line = done > 0 ? `${title}: ${done} of ${total}` : title;
    if (line !== last) console.error(line);
    last = line;
  };
}
