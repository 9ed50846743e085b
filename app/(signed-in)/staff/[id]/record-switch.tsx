"use client";

import type { ReactNode } from "react";
import { chooseFrequency } from "@/app/_shell/actions";
import { mayLeave } from "@/app/_ui/forms/use-leave-guard";
import { SEGMENT, SEGMENTS } from "@/app/_ui/tabs";
import { useHydrated } from "@/app/_ui/use-hydrated";

interface Props {
  records: { frequency: string; label: string }[];
  current: string;
}

/** Opens another pay record by way of the top bar, so that the bar says which year is being edited. */
export function RecordSwitch({ records, current }: Props): ReactNode {
  const isReady = useHydrated();
  return (
    <nav aria-label="Pay record" className={SEGMENTS}>
      {records.map(({ frequency, label }) => (
        <button
          key={frequency}
          type="button"
          disabled={!isReady}
          aria-current={frequency === current ? "page" : undefined}
          className={`${SEGMENT} print:not-aria-[current]:hidden`}
          onClick={() => mayLeave() && chooseFrequency(frequency)}
        >
          {label}
        </button>
      ))}
    </nav>
  );
}
