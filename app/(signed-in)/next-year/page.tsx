import type { ReactNode } from "react";
import { session } from "@/app/_request/caller";
import { ChecklistCard } from "@/app/_ui/checklist";
import { Badge } from "@/app/_ui/notice";
import { Page } from "@/app/_ui/surfaces";
import { formatSchoolYear } from "@/engine/school-year";

export default async function NextYearPage(): Promise<ReactNode> {
  const { schoolYear, ...checklist } = await (await session()).api.nextYear.checklist();
  return (
    <Page
      title="Next year"
      badge={<Badge tone="warning">{formatSchoolYear(schoolYear)}</Badge>}
      about="Copy this year's payroll, change it, budget from it, and in summer make it current. Each change is previewed, and can be undone."
    >
      <ChecklistCard title="Where the district stands" label="Steps to next year" {...checklist} />
    </Page>
  );
}
