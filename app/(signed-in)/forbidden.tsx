import type { ReactNode } from "react";
import { LinkButton } from "@/app/_ui/button";
import { Page } from "@/app/_ui/surfaces";

export default function Forbidden(): ReactNode {
  return (
    <Page title="Your role does not include this page" about="Ask an administrator if you need it.">
      <LinkButton href="/">Go to Home</LinkButton>
    </Page>
  );
}
