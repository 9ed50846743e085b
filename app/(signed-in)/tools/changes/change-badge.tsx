import type { ReactNode } from "react";
import { Badge } from "@/app/_ui/notice";
import type { ChangeSetListing } from "@/server/platform/change-sets/view-change-set";

export function ChangeBadge({ status }: Pick<ChangeSetListing, "status">): ReactNode {
  if (status === "applied") return <Badge tone="good">Applied</Badge>;
  return status === "undone" ? <Badge>Undone</Badge> : <Badge tone="warning">Not applied</Badge>;
}
