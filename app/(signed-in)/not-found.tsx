import type { ReactNode } from "react";
import { LinkButton } from "@/app/_ui/button";
import { Page } from "@/app/_ui/surfaces";

export default function NotFound(): ReactNode {
  return (
    <Page
      title="There is nothing here"
      about="It does not exist, or is not yours to see. A draft's paycheck is replaced when it is calculated again."
    >
      <LinkButton href="/">Go to Home</LinkButton>
    </Page>
  );
}
