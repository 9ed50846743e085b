import type { ReactNode } from "react";
import { Card, Empty, Page } from "@/app/_ui/surfaces";

export function NoFrequency({ title }: { title: string }): ReactNode {
  return (
    <Page title={title}>
      <Card flush>
        <Empty title="You have no pay frequency">
          Staff and payrolls belong to a frequency. Ask an administrator to grant you the ones you
          work in.
        </Empty>
      </Card>
    </Page>
  );
}
