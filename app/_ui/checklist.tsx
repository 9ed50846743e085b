import { clsx } from "clsx";
import { Check } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { buttonClass } from "@/app/_ui/button";
import { Badge } from "@/app/_ui/notice";
import { Card } from "@/app/_ui/surfaces";
import type { Checklist, ChecklistStep } from "@/server/admin/checklist";

export function ChecklistCard({
  title,
  label,
  steps,
  next,
}: Checklist & { title: string; label: string }): ReactNode {
  const needed = steps.filter(({ optional }) => !optional);
  const done = needed.filter((step) => step.done).length;
  return (
    <Card
      flush
      title={title}
      about={`${done} of the ${needed.length} needed steps done. The optional ones can wait.`}
    >
      <ol aria-label={label} className="divide-y">
        {steps.map((step, index) => (
          <Step key={step.title} step={step} number={index + 1} isNext={step.title === next} />
        ))}
      </ol>
    </Card>
  );
}

function Step({
  step: { title, done, optional, note, links },
  number,
  isNext,
}: {
  step: ChecklistStep;
  number: number;
  isNext: boolean;
}): ReactNode {
  return (
    <li
      aria-current={isNext ? "step" : undefined}
      className="flex gap-3 px-5 py-2.5 aria-[current]:bg-accent-soft"
    >
      <span
        className={clsx(
          "mt-2 grid size-6 shrink-0 place-items-center rounded-full font-semibold text-xs",
          done ? "bg-accent text-on-accent" : "border border-edge",
        )}
      >
        {done ? <Check role="img" aria-label="Done:" className="size-3.5" /> : number}
      </span>
      <div className="flex min-w-0 flex-1 flex-wrap items-center gap-x-6 gap-y-1.5">
        <div className="min-w-0 flex-1 basis-72">
          <p className="flex flex-wrap items-center gap-x-2 font-medium">
            {title}
            {optional && <Badge>Optional</Badge>}
            {isNext && <span className="font-semibold text-accent text-xs">Next</span>}
          </p>
          <p className="text-muted">{note}</p>
        </div>
        <div className="flex flex-wrap items-center gap-x-4 gap-y-1 empty:hidden">
          {links.map(({ href, label }, index) => (
            <Link
              key={href}
              href={href}
              className={isNext && index === 0 ? buttonClass("primary") : "link py-0.5"}
            >
              {label}
            </Link>
          ))}
        </div>
      </div>
    </li>
  );
}
