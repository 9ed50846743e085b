import { clsx } from "clsx";
import { CircleAlert, CircleCheck, Info, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";

const TONES = {
  neutral: { colors: "bg-sunken text-muted", Icon: Info },
  good: { colors: "bg-accent-soft text-accent", Icon: CircleCheck },
  warning: { colors: "bg-warning-soft text-warning", Icon: TriangleAlert },
  failure: { colors: "bg-failure-soft text-failure", Icon: CircleAlert },
};

export type Tone = keyof typeof TONES;

export function Notice({
  tone,
  title,
  children,
}: {
  tone: Tone;
  title?: string;
  children?: ReactNode;
}): ReactNode {
  const { colors, Icon } = TONES[tone];
  return (
    <div
      role={tone === "failure" ? "alert" : undefined}
      className={clsx("flex gap-3 rounded-lg px-4 py-3", colors)}
    >
      <Icon aria-hidden className="mt-0.5 size-4 shrink-0" />
      <div className="wrap-anywhere min-w-0 flex-1 space-y-1.5 whitespace-pre-line">
        {title && <p className="font-semibold">{title}</p>}
        {children && <div className="space-y-1.5 text-ink">{children}</div>}
      </div>
    </div>
  );
}

export function Badge({
  tone = "neutral",
  children,
}: {
  tone?: Tone;
  children: ReactNode;
}): ReactNode {
  return (
    <span
      className={clsx(
        "inline-block whitespace-nowrap rounded-full px-2 py-0.5 font-medium text-xs",
        TONES[tone].colors,
      )}
    >
      {children}
    </span>
  );
}
