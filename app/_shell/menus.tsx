"use client";

import { Check, ChevronDown, CircleUser, LogOut } from "lucide-react";
import { usePathname, useRouter } from "next/navigation";
import { DropdownMenu } from "radix-ui";
import type { ReactNode } from "react";
import { Button } from "@/app/_ui/button";
import { mayLeave } from "@/app/_ui/forms/use-leave-guard";
import { THEMES, type Theme } from "@/app/_ui/preference-cookies";
import { useHydrated } from "@/app/_ui/use-hydrated";
import { capitalized, counted } from "@/app/_ui/words";
import { formatFrequency } from "@/engine/frequency";
import { formatSchoolYear } from "@/engine/school-year";
import type { AccountView } from "@/server/admin/view-account";
import { chooseFrequency, chooseTheme, leave } from "./actions";

const ITEM =
  "flex h-9 cursor-pointer items-center gap-2 rounded-md px-2 outline-none data-highlighted:bg-sunken";

function Menu({ trigger, children }: { trigger: ReactNode; children: ReactNode }): ReactNode {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild disabled={!useHydrated()}>
        {trigger}
      </DropdownMenu.Trigger>
      <DropdownMenu.Content
        align="end"
        sideOffset={6}
        collisionPadding={8}
        className="floating min-w-56 p-1.5 text-ink"
      >
        {children}
      </DropdownMenu.Content>
    </DropdownMenu.Root>
  );
}

function Choice({ value, children }: { value: string; children: ReactNode }): ReactNode {
  return (
    <DropdownMenu.RadioItem value={value} className={ITEM}>
      <span className="w-4">
        <DropdownMenu.ItemIndicator>
          <Check aria-hidden className="size-4 text-accent" />
        </DropdownMenu.ItemIndicator>
      </span>
      {children}
    </DropdownMenu.RadioItem>
  );
}

type Granted = AccountView["frequencies"][number];

function nameOf({ schoolYear, frequency }: Granted): string {
  return `${formatSchoolYear(schoolYear)} · ${formatFrequency(frequency)}`;
}

export function FrequencyMenu({
  chosen,
  granted,
}: {
  chosen: Granted;
  granted: Granted[];
}): ReactNode {
  const router = useRouter();
  const path = usePathname();
  const choose = async (frequency: string) => {
    if (!mayLeave()) return;
    await chooseFrequency(frequency);
    // A payroll belongs to the frequency that has just been left.
    if (path.startsWith("/payroll/") && path !== "/payroll/prenotes") router.push("/payroll");
  };
  return (
    <Menu
      trigger={
        <Button className="text-ink">
          <span className="sr-only">Year and frequency: </span>
          {nameOf(chosen)}
          <ChevronDown aria-hidden />
        </Button>
      }
    >
      <DropdownMenu.RadioGroup value={chosen.frequency} onValueChange={choose}>
        {granted.map((one) => (
          <Choice key={one.frequency} value={one.frequency}>
            {nameOf(one)}
            <span className="ml-auto pl-6 text-muted text-xs">
              {counted(one.employees, "person", "people")}
            </span>
          </Choice>
        ))}
      </DropdownMenu.RadioGroup>
    </Menu>
  );
}

export function UserMenu({
  name,
  roles,
  theme,
}: {
  name: string;
  roles: string[];
  theme: Theme;
}): ReactNode {
  const separator = <DropdownMenu.Separator className="my-1.5 border-t" />;
  return (
    <Menu
      trigger={
        <Button look="quiet" className="px-2!">
          <CircleUser aria-hidden />
          <span className="max-lg:sr-only">{name}</span>
        </Button>
      }
    >
      <DropdownMenu.Label className="px-2 py-1.5">
        <p className="font-medium">{name}</p>
        <p className="text-muted text-xs">{capitalized(roles.join(", "))}</p>
      </DropdownMenu.Label>
      {separator}
      <DropdownMenu.RadioGroup value={theme} onValueChange={chooseTheme}>
        {THEMES.map((one) => (
          <Choice key={one} value={one}>
            {capitalized(one)} theme
          </Choice>
        ))}
      </DropdownMenu.RadioGroup>
      {separator}
      <DropdownMenu.Item className={ITEM} onSelect={() => leave()}>
        <LogOut aria-hidden className="size-4" />
        Sign out
      </DropdownMenu.Item>
    </Menu>
  );
}
