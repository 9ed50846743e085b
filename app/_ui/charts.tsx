import { clsx } from "clsx";
import { Decimal } from "decimal.js";
import type { ReactNode } from "react";

/** A part of a whole, as a CSS length. */
export function share(part: Decimal.Value, whole: Decimal.Value): string {
  return `${Decimal.div(part, whole).times(100).clamp(0, 100).toFixed(2)}%`;
}

export function Legend({ keys }: { keys: [name: string, color: string][] }): ReactNode {
  return (
    <ul className="flex flex-wrap gap-x-5 gap-y-1.5 text-muted tabular-nums">
      {keys.map(([name, color]) => (
        <li key={name} className="flex items-center gap-2">
          <span className={clsx("size-2.5 rounded-xs [print-color-adjust:exact]", color)} />
          {name}
        </li>
      ))}
    </ul>
  );
}
