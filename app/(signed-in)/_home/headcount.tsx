import type { ReactNode } from "react";
import { LinkButton } from "@/app/_ui/button";
import { Figures } from "@/app/_ui/surfaces";
import { counted } from "@/app/_ui/words";
import { formatFrequency, isNextYear } from "@/engine/frequency";
import type { AccountView } from "@/server/admin/view-account";

/** Home for someone who works with staff records, and sees no pay. */
export function Headcount({ frequencies }: Pick<AccountView, "frequencies">): ReactNode {
  const shown = frequencies.filter((one) => one.employees > 0 || !isNextYear(one.frequency));
  const figures = shown.map(({ frequency, employees }) => ({
    name: formatFrequency(frequency),
    value: counted(employees, "person", "people"),
  }));
  return (
    <>
      <Figures figures={figures} />
      <LinkButton href="/staff?frequency=all" look="primary">
        Open the staff directory
      </LinkButton>
    </>
  );
}
