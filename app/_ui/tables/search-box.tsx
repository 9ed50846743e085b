"use client";

import { Search } from "lucide-react";
import { usePathname, useRouter } from "next/navigation";
import { type ReactNode, useEffect, useRef } from "react";
import { Address } from "@/app/_ui/address";
import { useHydrated } from "@/app/_ui/use-hydrated";

const PAUSE_IN_TYPING = 200;

interface Props {
  label: string;
  placeholder?: string;
  query: Address["query"];
}

/** Searches a list as you type, by way of the page's address. */
export function SearchBox({ label, placeholder = "Name or number", query }: Props): ReactNode {
  const router = useRouter();
  const address = new Address(usePathname(), query);
  const input = useRef<HTMLInputElement>(null);
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  const { search = "" } = query;
  useEffect(() => () => clearTimeout(timer.current), []);
  // Back and Forward change the search too, but must not overwrite what is being typed.
  useEffect(() => {
    if (input.current && document.activeElement !== input.current) input.current.value = search;
  }, [search]);

  const searchSoon = (typed: string) => {
    clearTimeout(timer.current);
    const href = address.with({ search: typed.trim(), page: undefined });
    timer.current = setTimeout(() => router.replace(href, { scroll: false }), PAUSE_IN_TYPING);
  };
  return (
    <div className="relative">
      <Search
        aria-hidden
        className="pointer-events-none absolute top-2.5 left-3 size-4 text-muted"
      />
      <input
        ref={input}
        type="search"
        aria-label={label}
        placeholder={placeholder}
        defaultValue={search}
        readOnly={!useHydrated()}
        onChange={(event) => searchSoon(event.target.value)}
        className="h-9 w-60 max-w-full rounded-lg border border-edge bg-surface pr-3 pl-9 placeholder:text-muted"
      />
    </div>
  );
}
