import type { ReactNode } from "react";
import { session } from "@/app/_request/caller";
import { ActionButton } from "@/app/_ui/action-button";
import { buttonClass } from "@/app/_ui/button";
import { Badge } from "@/app/_ui/notice";
import { Segments } from "@/app/_ui/tabs";
import { formatFrequency, frequencyOf, isNextYear } from "@/engine/frequency";
import type { TabProps } from "./_tabs/tab-props";

function named(code: string): string {
  return `${formatFrequency(code)}${isNextYear(frequencyOf(code)) ? ", next year" : ""}`;
}

/** Which of someone's pay records is open, and a way to give them another. */
export async function FrequencyBar({ employee, frequency, address }: TabProps): Promise<ReactNode> {
  const { me, can } = await session();
  const theirs = employee.assignments.map((one) => one.frequency);
  const others = can("pay.edit")
    ? me.frequencies.map((one) => one.frequency).filter((one) => !theirs.includes(one))
    : [];
  const at = (code: string) => address.with({ frequency: code, job: undefined, page: undefined });
  return (
    <div className="flex flex-wrap items-center gap-2">
      <Segments
        label="Pay record"
        tabs={theirs.map((code) => ({
          label: named(code),
          href: at(code),
          current: code === frequency,
        }))}
      />
      {isNextYear(frequency) && <Badge tone="warning">This is next year's record</Badge>}
      {others.length > 0 && (
        <details key={theirs.join()} className="relative print:hidden">
          <summary className={buttonClass("quiet")}>Add to a frequency</summary>
          <div className="floating absolute mt-1 grid p-1 [&>button]:justify-start">
            {others.map((to) => (
              <ActionButton
                key={to}
                look="quiet"
                next={at(to)}
                call={{
                  path: "staff.addFrequency",
                  input: { employeeId: employee.id, from: frequency, to },
                }}
                confirm={{
                  title: `Add them to ${named(to)}?`,
                  text: "Their pay info and bank accounts are copied, and deductions too where paychecks are as many. Then add a job.",
                  action: "Add",
                }}
              >
                {named(to)}
              </ActionButton>
            ))}
          </div>
        </details>
      )}
    </div>
  );
}
