"use client";

import { Command } from "cmdk";
import { Search, User } from "lucide-react";
import { useRouter } from "next/navigation";
import { type ReactNode, useEffect, useState } from "react";
import { Button } from "@/app/_ui/button";
import { client } from "@/app/_ui/client";
import { mayLeave } from "@/app/_ui/forms/use-leave-guard";
import { useHydrated } from "@/app/_ui/use-hydrated";
import type { DirectoryEntry } from "@/server/staff/directory";
import { ICONS } from "./navigation";
import type { Place } from "./places";

const MOST_PEOPLE = 8;
const ITEM =
  "flex h-10 cursor-pointer items-center gap-3 rounded-lg px-3 data-[selected=true]:bg-sunken [&>svg]:size-4 [&>svg]:shrink-0 [&>svg]:text-muted";

/** Undefined while the answer for these very words has yet to come. */
function usePeople(search: string): DirectoryEntry[] | undefined {
  const [answer, setAnswer] = useState({ search: "", people: [] as DirectoryEntry[] });
  useEffect(() => {
    if (!search) return;
    const asking = new AbortController();
    client.staff.directory.query({ search }, { signal: asking.signal }).then(
      ({ items }) => {
        const people = [...new Map(items.map((entry) => [entry.id, entry])).values()];
        setAnswer({ search, people: people.slice(0, MOST_PEOPLE) });
      },
      () => asking.signal.aborted || setAnswer({ search, people: [] }),
    );
    return () => asking.abort();
  }, [search]);
  if (!search) return [];
  return answer.search === search ? answer.people : undefined;
}

/** Ctrl+K: an employee by name or number, or a page by its name or its ASCENDER program number. */
export function Finder({
  places,
  findsStaff,
}: {
  places: Place[];
  findsStaff: boolean;
}): ReactNode {
  const router = useRouter();
  const [isOpen, setIsOpen] = useState(false);
  const [typed, setTyped] = useState("");
  const [selected, setSelected] = useState("");
  const search = typed.trim().toLowerCase();
  const people = usePeople(findsStaff ? search : "");
  const pages = places.filter(({ name, aliases }) =>
    [name, ...aliases].some((words) => ` ${words.toLowerCase()}`.includes(` ${search}`)),
  );
  const hrefs = [
    ...pages.map(({ href }) => href),
    ...(people ?? []).map(({ id }) => `/staff/${id}`),
  ];

  useEffect(() => {
    const onKey = (event: KeyboardEvent) => {
      if (event.key !== "k" || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      setIsOpen((was) => !was);
    };
    document.addEventListener("keydown", onKey);
    return () => document.removeEventListener("keydown", onKey);
  }, []);
  const go = (href: string) => {
    setIsOpen(false);
    setTyped("");
    if (mayLeave()) router.push(href);
  };

  return (
    <>
      <Button
        disabled={!useHydrated()}
        onClick={() => setIsOpen(true)}
        className="font-normal! text-muted max-lg:px-2.5! lg:w-56 lg:justify-start"
      >
        <Search aria-hidden />
        <span className="max-lg:sr-only">Search</span>
        <kbd className="ml-auto font-sans text-xs max-lg:hidden">Ctrl K</kbd>
      </Button>
      <Command.Dialog
        open={isOpen}
        onOpenChange={setIsOpen}
        label="Search"
        shouldFilter={false}
        value={hrefs.includes(selected) ? selected : (hrefs[0] ?? "")}
        onValueChange={setSelected}
        overlayClassName="fixed inset-0 z-40 bg-veil"
        contentClassName="floating fixed inset-x-4 top-[12vh] mx-auto max-w-xl overflow-hidden"
      >
        <Command.Input
          value={typed}
          onValueChange={setTyped}
          placeholder="An employee, a page or a program number"
          className="h-13 w-full border-b px-5 text-base outline-none placeholder:text-muted"
        />
        <Command.List className="max-h-[60vh] overflow-y-auto p-2">
          {pages.map(({ href, name, icon }) => {
            const Icon = ICONS[icon];
            return (
              <Command.Item key={href} value={href} onSelect={go} className={ITEM}>
                <Icon aria-hidden />
                {name}
              </Command.Item>
            );
          })}
          {people?.map(({ id, number, firstName, lastName, job }) => (
            <Command.Item key={id} value={`/staff/${id}`} onSelect={go} className={ITEM}>
              <User aria-hidden />
              <span className="truncate">{`${firstName} ${lastName}`}</span>
              <span className="ml-auto truncate text-muted text-xs">
                {[job, number].filter(Boolean).join(" · ")}
              </span>
            </Command.Item>
          ))}
        </Command.List>
        {hrefs.length === 0 && (
          <p role="status" className="px-5 pt-2 pb-6 text-muted">
            {people ? "Nothing has that name or number." : "Searching…"}
          </p>
        )}
      </Command.Dialog>
    </>
  );
}
