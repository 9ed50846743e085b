import Link from "next/link";
import type { ReactNode } from "react";

export interface Tab {
  label: string;
  href: string;
  current: boolean;
}

/** Links between the views of one page. */
export function Tabs({ label, tabs }: { label: string; tabs: Tab[] }): ReactNode {
  return (
    <nav
      aria-label={label}
      className="flex gap-5 overflow-x-auto shadow-[inset_0_-1px_var(--color-line)] print:hidden"
    >
      {tabs.map(({ label, href, current }) => (
        <Link
          key={label}
          href={href}
          scroll={false}
          aria-current={current ? "page" : undefined}
          className="whitespace-nowrap border-transparent border-b-2 py-2.5 font-medium text-muted -outline-offset-2 hover:text-ink aria-[current]:border-accent aria-[current]:text-ink"
        >
          {label}
        </Link>
      ))}
    </nav>
  );
}

/** A compact choice between a few filters or years. */
export function Segments({ label, tabs }: { label: string; tabs: Tab[] }): ReactNode {
  return (
    <nav
      aria-label={label}
      className="inline-flex flex-wrap rounded-lg bg-sunken p-0.5 print:hidden"
    >
      {tabs.map(({ label, href, current }) => (
        <Link
          key={label}
          href={href}
          scroll={false}
          aria-current={current ? "page" : undefined}
          className="whitespace-nowrap rounded-md px-3 py-1.5 font-medium text-muted hover:text-ink aria-[current]:bg-surface aria-[current]:text-ink aria-[current]:shadow-xs"
        >
          {label}
        </Link>
      ))}
    </nav>
  );
}
