import { clsx } from "clsx";
import Link from "next/link";
import type { ComponentProps, ReactNode } from "react";

const LOOKS = {
  primary:
    "border-accent bg-accent text-on-accent shadow-xs hover:border-accent-hover hover:bg-accent-hover",
  plain: "bg-surface shadow-xs hover:bg-sunken",
  quiet: "border-transparent text-muted hover:bg-sunken hover:text-ink",
};

export type Look = keyof typeof LOOKS;

export function buttonClass(look: Look = "plain", more?: string): string {
  return clsx(
    "inline-flex h-9 shrink-0 items-center justify-center gap-2 whitespace-nowrap rounded-lg border px-3.5 font-medium transition-colors",
    "aria-busy:cursor-progress aria-busy:opacity-70 print:hidden [&>svg]:size-4",
    LOOKS[look],
    more,
  );
}

export function Button({
  look,
  className,
  ...props
}: ComponentProps<"button"> & { look?: Look }): ReactNode {
  return <button type="button" className={buttonClass(look, className)} {...props} />;
}

export function LinkButton({
  look,
  className,
  ...props
}: ComponentProps<typeof Link> & { look?: Look }): ReactNode {
  return <Link className={buttonClass(look, className)} {...props} />;
}
