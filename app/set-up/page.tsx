import type { ReactNode } from "react";
import { openApi } from "@/app/_request/caller";
import { Doorway } from "@/app/_ui/doorway";
import { SHORTEST_PASSWORD } from "@/server/platform/access/passwords";
import { SetUpForm } from "./set-up-form";

export default async function SetUpPage(): Promise<ReactNode> {
  const { district } = await (await openApi()).account.welcome();
  return (
    <Doorway title="Choose your password" about={district}>
      <SetUpForm shortest={SHORTEST_PASSWORD} />
    </Doorway>
  );
}
