"use client";

import { useRouter } from "next/navigation";
import { type ReactNode, useEffect, useState } from "react";
import type { TaskState } from "@/server/platform/tasks/watch-tasks";
import { client } from "./client";

/** The district's unfinished tasks, asked for again after each pause. Null until the first answer. */
export function useRunningTasks(pauseAfter: (tasks: TaskState[]) => number): TaskState[] | null {
  const [tasks, setTasks] = useState<TaskState[] | null>(null);
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    let isWanted = true;
    const ask = async () => {
      const answer = await client.account.runningTasks.query().catch(() => null);
      if (!isWanted) return;
      if (answer) setTasks(answer);
      timer = setTimeout(ask, pauseAfter(answer ?? []));
    };
    void ask();
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [pauseAfter]);
  return tasks;
}

export function ProgressBar({
  task: { title, status, done, total },
}: {
  task: TaskState;
}): ReactNode {
  const counted =
    total > 0 ? `${done.toLocaleString("en-US")} of ${total.toLocaleString("en-US")}` : "Working";
  return (
    <div className="space-y-2">
      <div className="flex justify-between gap-4">
        <span className="font-medium">{title}</span>
        <span className="whitespace-nowrap text-muted tabular-nums">
          {status === "queued" ? "Waiting for the worker" : counted}
        </span>
      </div>
      <div
        role="progressbar"
        aria-label={title}
        aria-valuemin={0}
        aria-valuemax={total || undefined}
        aria-valuenow={total ? done : undefined}
        className="h-1.5 overflow-hidden rounded-full bg-sunken"
      >
        <div
          className="h-full min-w-4 rounded-full bg-accent transition-[width] motion-safe:animate-pulse"
          style={{ width: `${total ? (100 * done) / total : 0}%` }}
        />
      </div>
    </div>
  );
}

const often = () => 400;

/** Follows one task, and refreshes the page when it has finished. Give it the task's id as its key. */
export function TaskProgress({ task }: { task: TaskState }): ReactNode {
  const router = useRouter();
  const tasks = useRunningTasks(often);
  const latest = tasks?.find(({ id }) => id === task.id);
  const hasFinished = tasks !== null && !latest;
  useEffect(() => {
    if (hasFinished) router.refresh();
  }, [hasFinished, router]);
  const total = task.total || 1;
  return (
    <ProgressBar
      task={latest ?? (hasFinished ? { ...task, status: "running", done: total, total } : task)}
    />
  );
}
