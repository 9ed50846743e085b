"use client";

import type { ReactNode } from "react";
import { Button } from "./_ui/button";
import { Doorway } from "./_ui/doorway";

export default function ErrorPage({ retry }: { retry: () => void }): ReactNode {
  return (
    <Doorway title="Something went wrong">
      <p className="text-muted">
        Pecan could not show this page. Nothing was changed. If it happens again, ask whoever runs
        Pecan to look at its log.
      </p>
      <Button onClick={() => retry()}>Try again</Button>
    </Doorway>
  );
}
