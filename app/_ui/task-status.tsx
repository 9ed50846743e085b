import type { ReactNode } from "react";
import type { TaskState } from "@/server/platform/tasks/watch-tasks";
import { Notice } from "./notice";
import { TaskProgress } from "./task-progress";

export function isUnderWay(task: TaskState | null | undefined): boolean {
  return task?.status === "queued" || task?.status === "running";
}

/** A task's live progress while it runs, its cause if it failed, and nothing once it has succeeded. */
export function TaskStatus({ task }: { task: TaskState | null | undefined }): ReactNode {
  if (!task || task.status === "succeeded") return null;
  if (task.status !== "failed") return <TaskProgress key={task.id} task={task} />;
  return (
    <Notice tone="failure" title={`${task.title} did not succeed`}>
      {task.message}
    </Notice>
  );
}
