import type { ReactNode } from "react";
import type { PageProps } from "@/app/_request/page-props";
import { PlannerPage } from "@/app/(signed-in)/_planners/planner-page";
import { POSITION_PLANNERS } from "@/server/positions/planners";

export default function PositionStepPage(props: PageProps<{ name: string }>): ReactNode {
  return <PlannerPage {...props} planners={POSITION_PLANNERS} />;
}
