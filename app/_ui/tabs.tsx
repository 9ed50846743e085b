import Link from "next/link";
import type { ReactNode } from "react";

export interface Tab {
  label: string;
  href: string;
  current: boolean;
}

interface Props {
  label: string;
  tabs: Tab[];
}

function Links({
  label,
  tabs,
  around,
  each,
}: Props & Record<"around" | "each", string>): ReactNode {
  return (
    <nav aria-label={label} className={`print:hidden ${around}`}>
      {tabs.map(({ label, href, current }) => (
        <Link
          key={label}
          href={href}
          scroll={false}
          aria-current={current ? "page" : undefined}
          className={`whitespace-nowrap font-medium text-muted hover:text-ink aria-[current]:text-ink ${each}`}
        >
          {label}
        </Link>
      ))}
    </nav>
  );
}

/** Links between the views of one page. */
export function Tabs(props: Props): ReactNode {
  return (
    <Links
      {...props}
      around="flex gap-5 overflow-x-auto shadow-[inset_0_-1px_var(--color-line)]"
      each="border-transparent border-b-2 py-2.5 -outline-offset-2 aria-[current]:border-accent"
    />
  );
}

/** A compact choice between a few filters or years. */
export function Segments(props: Props): ReactNode {
  return (
    <Links
      {...props}
      around="inline-flex flex-wrap rounded-lg bg-sunken p-0.5"
      each="rounded-md px-3 py-1.5 aria-[current]:bg-surface aria-[current]:shadow-xs"
    />
  );
}
