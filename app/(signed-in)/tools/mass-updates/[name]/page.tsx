import type { ReactNode } from "react";
import type { PageProps } from "@/app/_request/page-props";
import { PlannerPage } from "@/app/(signed-in)/_planners/planner-page";
import { MASS_UPDATES } from "@/server/payroll/mass-updates/planners";

export default function MassUpdatePage(props: PageProps<{ name: string }>): ReactNode {
  return <PlannerPage {...props} planners={MASS_UPDATES} />;
}
