"use client";

import type { ReactNode } from "react";
import { Disclosure } from "@/app/_ui/disclosure";
import { useSheet } from "@/app/_ui/sheets/editing";
import { Editor, type EditorProps } from "@/app/_ui/sheets/editor";
import { Sections } from "@/app/_ui/sheets/fields";
import { Grid } from "@/app/_ui/sheets/grid";
import { Card } from "@/app/_ui/surfaces";
import { POSITION_TYPES } from "@/engine/positions/position";

/** The sections that its type and its occupant call for. */
function OwnSections(): ReactNode {
  const cells = useSheet("position").rows[0]?.cells;
  const isSupplement = cells?.type?.startsWith(POSITION_TYPES.supplement.code);
  const sections = [
    "Position",
    ...(cells?.employeeId ? ["Occupant"] : []),
    isSupplement ? "Supplement" : "Terms",
  ];
  return <Sections sheet="position" sections={sections} />;
}

export function PositionEditor(props: Pick<EditorProps, "sheets" | "given">): ReactNode {
  return (
    <Editor<{ id: string }>
      {...props}
      save="positions.save"
      preview="positions.preview"
      onSaved={({ id }) => (props.given.id ? undefined : `/positions/records/${id}`)}
    >
      <OwnSections />
      <Card flush title="Funding">
        <Grid sheet="funding" empty="This position has no account to charge." />
      </Card>
      <Sections sheet="position" sections={["Budget", "Dates and reasons"]} />
      <Disclosure summary="What else does its file hold?">
        <Sections sheet="position" sections={["Kept for the file only"]} />
      </Disclosure>
    </Editor>
  );
}
