import { forbidden } from "next/navigation";
import type { ReactNode } from "react";
import { session } from "@/app/_request/caller";
import { chosenFrequency } from "@/app/_request/preferences";
import { Badge } from "@/app/_ui/notice";
import { Page } from "@/app/_ui/surfaces";
import { NoFrequency } from "@/app/(signed-in)/_pay/no-frequency";
import { PositionEditor } from "@/app/(signed-in)/positions/records/position-editor";
import { formatFrequency, isNextYear } from "@/engine/frequency";
import { POSITIONS_HOME } from "@/server/positions/home";

export default async function NewPositionPage(): Promise<ReactNode> {
  const { api, me, can } = await session();
  if (!can("pay.edit")) forbidden();
  const frequency = (await chosenFrequency(me))?.frequency;
  if (!frequency) return <NoFrequency title="Add a position" />;
  return (
    <Page
      title="Add a position"
      badge={
        <Badge tone={isNextYear(frequency) ? "warning" : "neutral"}>
          {formatFrequency(frequency)}
        </Badge>
      }
      about="It starts vacant."
      back={POSITIONS_HOME}
    >
      <PositionEditor
        key={frequency}
        sheets={await api.positions.form({ frequency })}
        given={{ frequency }}
      />
    </Page>
  );
}
