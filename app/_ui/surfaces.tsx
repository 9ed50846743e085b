import { clsx } from "clsx";
import { ChevronLeft } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";

interface PageProps {
  title: string;
  badge?: ReactNode;
  about?: ReactNode;
  back?: { href: string; label: string };
  actions?: ReactNode;
  children: ReactNode;
}

export function Page({ title, badge, about, back, actions, children }: PageProps): ReactNode {
  return (
    <div className="space-y-5">
      <title>{`${title} · Pecan`}</title>
      <header className="flex flex-wrap items-end justify-between gap-3">
        <div className="min-w-0 space-y-1">
          {back && (
            <Link
              href={back.href}
              className="-ml-1 inline-flex min-h-6 items-center text-muted hover:text-ink print:hidden"
            >
              <ChevronLeft aria-hidden className="size-4" />
              {back.label}
            </Link>
          )}
          <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
            <h1 className="wrap-anywhere font-semibold text-2xl tracking-tight">{title}</h1>
            {badge}
          </div>
          {about && <p className="text-muted">{about}</p>}
        </div>
        {actions && <Actions>{actions}</Actions>}
      </header>
      {children}
    </div>
  );
}

export function Actions({ children }: { children: ReactNode }): ReactNode {
  return <div className="flex flex-wrap items-center gap-2 print:hidden">{children}</div>;
}

interface CardProps {
  title?: string;
  about?: ReactNode;
  actions?: ReactNode;
  /** For a table or a list that runs to the card's edges. */
  flush?: boolean;
  className?: string;
  children?: ReactNode;
}

export function Card({ title, about, actions, flush, className, children }: CardProps): ReactNode {
  return (
    <section
      className={clsx(
        "min-w-0 break-inside-avoid rounded-xl border bg-surface shadow-xs",
        className,
      )}
    >
      {(title || actions) && (
        <header
          className={clsx(
            "flex flex-wrap items-center justify-between gap-3 px-5 pt-4",
            flush && "pb-4",
          )}
        >
          <div>
            {title && <h2 className="font-semibold text-base">{title}</h2>}
            {about && <p className="mt-0.5 text-muted">{about}</p>}
          </div>
          {actions && <Actions>{actions}</Actions>}
        </header>
      )}
      <div
        className={
          flush
            ? "overflow-hidden rounded-b-xl first:rounded-t-xl not-first:border-t"
            : "space-y-4 p-5 not-first:pt-4"
        }
      >
        {children}
      </div>
    </section>
  );
}

/** Names and their values. A value that is missing shows as a dash. */
export function Facts({ facts }: { facts: [name: string, value: ReactNode][] }): ReactNode {
  return (
    <dl className="grid grid-cols-[repeat(auto-fill,minmax(8.5rem,1fr))] gap-x-6 gap-y-4 lg:grid-cols-[repeat(auto-fill,minmax(14rem,1fr))]">
      {facts.map(([name, value]) => (
        <div key={name}>
          <dt className="text-muted text-xs">{name}</dt>
          <dd className="wrap-anywhere mt-0.5 tabular-nums">
            {value ?? <span className="text-muted">–</span>}
          </dd>
        </div>
      ))}
    </dl>
  );
}

export interface Figure {
  name: string;
  value: string;
  note?: ReactNode;
}

/** The few numbers that a page leads with. */
export function Figures({ figures }: { figures: Figure[] }): ReactNode {
  return (
    <dl className="grid grid-cols-2 gap-3 lg:auto-cols-fr lg:grid-flow-col lg:grid-cols-none">
      {figures.map(({ name, value, note }) => (
        <div key={name} className="rounded-xl border bg-surface px-4 py-3.5 shadow-xs sm:px-5">
          <dt className="text-muted">{name}</dt>
          <dd className="mt-1 font-semibold text-lg tabular-nums tracking-tight sm:text-xl">
            {value}
          </dd>
          {note && <dd className="mt-0.5 text-muted text-xs tabular-nums">{note}</dd>}
        </div>
      ))}
    </dl>
  );
}

/** What an empty place says: why it is empty, and what to do next. */
export function Empty({
  title,
  children,
  action,
}: {
  title: string;
  children?: ReactNode;
  action?: ReactNode;
}): ReactNode {
  return (
    <div className="flex flex-col items-center gap-1.5 px-5 py-12 text-center">
      <p className="font-medium text-base">{title}</p>
      {children && <p className="max-w-md text-muted">{children}</p>}
      {action && <div className="mt-3">{action}</div>}
    </div>
  );
}
