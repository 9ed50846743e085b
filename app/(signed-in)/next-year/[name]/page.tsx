import type { ReactNode } from "react";
import type { PageProps } from "@/app/_request/page-props";
import { PlannerPage } from "@/app/(signed-in)/_planners/planner-page";
import { NEXT_YEAR_PLANNERS } from "@/server/next-year/planners";

export default function NextYearStepPage(props: PageProps<{ name: string }>): ReactNode {
  return <PlannerPage {...props} planners={NEXT_YEAR_PLANNERS} />;
}
