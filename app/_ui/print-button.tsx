"use client";

import { Printer } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "./button";
import { useHydrated } from "./use-hydrated";

export function PrintButton(): ReactNode {
  return (
    <Button look="primary" disabled={!useHydrated()} onClick={() => window.print()}>
      <Printer aria-hidden />
      Print
    </Button>
  );
}
