"use client";

import { LoaderCircle } from "lucide-react";
import { Popover } from "radix-ui";
import type { ReactNode } from "react";
import { Button } from "@/app/_ui/button";
import { ProgressBar, useRunningTasks } from "@/app/_ui/task-progress";
import { counted } from "@/app/_ui/words";

const pauseAfter = ({ length }: unknown[]) => (length > 0 ? 1000 : 15_000);

/** Shows while any task is under way, so that its user can leave its page and come back. */
export function RunningTasks(): ReactNode {
  const tasks = useRunningTasks(pauseAfter);
  if (!tasks?.length) return null;
  return (
    <Popover.Root>
      <Popover.Trigger asChild>
        <Button look="quiet" className="px-2!">
          <LoaderCircle aria-hidden className="motion-safe:animate-spin" />
          <span className="max-lg:sr-only">{counted(tasks.length, "task")} running</span>
        </Button>
      </Popover.Trigger>
      <Popover.Content
        aria-label="Running tasks"
        align="end"
        sideOffset={6}
        collisionPadding={8}
        className="floating w-96 max-w-[calc(100vw-1rem)] space-y-4 p-4 text-ink"
      >
        {tasks.map((task) => (
          <ProgressBar key={task.id} task={task} />
        ))}
      </Popover.Content>
    </Popover.Root>
  );
}
