"use client";

import {
  Armchair,
  Banknote,
  CalendarArrowUp,
  CalendarOff,
  ClipboardList,
  FileText,
  History,
  House,
  Inbox,
  KeyRound,
  Landmark,
  Layers,
  type LucideIcon,
  Mail,
  ScrollText,
  Send,
  Table2,
  Undo2,
  Upload,
  Users,
  Wallet,
} from "lucide-react";
import Link from "next/link";
import { usePathname } from "next/navigation";
import { Fragment, type ReactNode } from "react";
import type { Place } from "./places";

export const ICONS: Record<Place["icon"], LucideIcon> = {
  home: House,
  pay: Wallet,
  payroll: Banknote,
  adjustments: Undo2,
  finance: Landmark,
  transmittals: ClipboardList,
  staff: Users,
  leave: CalendarOff,
  positions: Armchair,
  imports: Upload,
  "mass-updates": Layers,
  history: History,
  reporting: Send,
  reports: FileText,
  nextYear: CalendarArrowUp,
  requests: Inbox,
  mail: Mail,
  tables: Table2,
  users: KeyRound,
  audit: ScrollText,
};

/** A sidebar on a wide screen, and a row on a phone. */
export function Navigation({ places }: { places: Place[] }): ReactNode {
  const path = usePathname();
  return (
    <nav aria-label="Main" className="flex gap-0.5 overflow-x-auto p-2 md:flex-col md:px-3">
      {places.map(({ href, name, icon, section }, index) => {
        const Icon = ICONS[icon];
        const isCurrent = path === href || path.startsWith(`${href}/`);
        return (
          <Fragment key={href}>
            {section && section !== places[index - 1]?.section && (
              <p className="px-2.5 pt-5 pb-1 font-medium text-muted text-xs max-md:hidden">
                {section}
              </p>
            )}
            <Link
              href={href}
              aria-current={isCurrent ? "page" : undefined}
              className="flex h-9 shrink-0 items-center gap-2.5 rounded-lg px-2.5 font-medium text-muted hover:text-ink aria-[current]:bg-surface aria-[current]:text-accent aria-[current]:shadow-xs"
            >
              <Icon aria-hidden className="size-4" />
              {name}
            </Link>
          </Fragment>
        );
      })}
    </nav>
  );
}
