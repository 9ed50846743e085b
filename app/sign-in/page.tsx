import type { ReactNode } from "react";
import { openApi } from "@/app/_request/caller";
import { Doorway } from "@/app/_ui/doorway";
import { SignInForm } from "./sign-in-form";

export default async function SignInPage(): Promise<ReactNode> {
  const { district, demoRoles } = await (await openApi()).account.welcome();
  const about =
    demoRoles.length > 0
      ? "This district and its people are made up. Choose a role to look around."
      : "Sign in to payroll and personnel.";
  return (
    <Doorway title={district} about={about}>
      <SignInForm demoRoles={demoRoles} />
    </Doorway>
  );
}
