"use client";

import { type ReactNode, useState } from "react";
import { client, refusalOf } from "@/app/_ui/client";
import { useHydrated } from "@/app/_ui/use-hydrated";

interface Props {
  procedure: "revealSsn" | "revealBankAccount";
  id: string;
  name: string;
  masked: string;
}

/** A masked number. The page never holds the whole of it until asked, and asking is audited. */
export function Reveal({ procedure, id, name, masked }: Props): ReactNode {
  const [shown, setShown] = useState<string>();
  const toggle = async () => {
    if (shown) return setShown(undefined);
    setShown(
      await client.staff[procedure].mutate({ id }).catch((error) => refusalOf(error).message),
    );
  };
  return (
    <span className="inline-flex items-center gap-2 tabular-nums">
      <span aria-live="polite">{shown ?? masked}</span>
      <button
        type="button"
        disabled={!useHydrated()}
        onClick={toggle}
        className="link -my-1 min-h-6 text-xs print:hidden"
      >
        {shown ? "Hide" : "Show"}
        <span className="sr-only"> {name}</span>
      </button>
    </span>
  );
}
