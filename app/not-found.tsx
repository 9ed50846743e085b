import type { ReactNode } from "react";
import { LinkButton } from "./_ui/button";
import { Doorway } from "./_ui/doorway";

export default function NotFound(): ReactNode {
  return (
    <Doorway title="There is nothing here">
      <p className="text-muted">
        This page does not exist, or is not yours to see. Check the address: each district has its
        own.
      </p>
      <LinkButton href="/">Go to Home</LinkButton>
    </Doorway>
  );
}
