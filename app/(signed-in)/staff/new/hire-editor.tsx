"use client";

import type { ReactNode } from "react";
import { Editor, type EditorProps } from "@/app/_ui/sheets/editor";

export function HireEditor(props: Pick<EditorProps, "sheets" | "given" | "children">): ReactNode {
  return (
    <Editor<{ id: string }>
      {...props}
      action="Hire"
      save="staff.hire"
      preview="staff.previewHire"
      onSaved={({ id }) => `/staff/${id}`}
    />
  );
}
