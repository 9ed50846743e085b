"use client";

import Link from "next/link";
import { type ReactNode, useEffect, useRef } from "react";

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
  const strip = useRef<HTMLElement>(null);
  const at = tabs.findIndex(({ current }) => current);
  // On a phone the current one may lie beyond the edge.
  useEffect(() => {
    const link = strip.current?.children[at];
    if (link instanceof HTMLElement) strip.current?.scrollTo({ left: link.offsetLeft - 64 });
  }, [at]);
  return (
    <nav ref={strip} aria-label={label} className={`relative print:hidden ${around}`}>
      {tabs.map(({ label, href, current }) => (
        <Link
          key={label}
          href={href}
          scroll={false}
          aria-current={current ? "page" : undefined}
          className={each}
        >
          {label}
        </Link>
      ))}
    </nav>
  );
}

const LINK = "whitespace-nowrap font-medium text-muted hover:text-ink aria-[current]:text-ink";

/** Links between the views of one page. */
export function Tabs(props: Props): ReactNode {
  return (
    <Links
      {...props}
      around="flex gap-5 overflow-x-auto shadow-[inset_0_-1px_var(--color-line)]"
      each={`${LINK} border-transparent border-b-2 py-2.5 -outline-offset-2 aria-[current]:border-accent`}
    />
  );
}

export const SEGMENTS = "inline-flex flex-wrap rounded-lg bg-sunken p-0.5";
export const SEGMENT: string = `${LINK} rounded-md px-3 py-1.5 aria-[current]:bg-surface aria-[current]:shadow-xs`;

/** A compact choice between a few filters or years. */
export function Segments(props: Props): ReactNode {
  return <Links {...props} around={SEGMENTS} each={SEGMENT} />;
}
