import type { ReactNode } from "react";
import { session } from "@/app/_request/caller";
import { chosenFrequency } from "@/app/_request/preferences";
import { ActionButton } from "@/app/_ui/action-button";
import { buttonClass } from "@/app/_ui/button";
import { Notice } from "@/app/_ui/notice";
import { formatFrequency, frequencyOf, isNextYear } from "@/engine/frequency";
import type { TabProps } from "./_tabs/tab-props";
import { RecordSwitch } from "./record-switch";

function named(code: string): string {
  return `${formatFrequency(code)}${isNextYear(frequencyOf(code)) ? ", next year" : ""}`;
}

/** Which of someone's pay records is open, and a way to give them another. */
export async function FrequencyBar({ employee, frequency }: TabProps): Promise<ReactNode> {
  const { me, can } = await session();
  const theirs = employee.assignments.map((one) => one.frequency);
  const others = can("pay.edit")
    ? me.frequencies.map((one) => one.frequency).filter((one) => !theirs.includes(one))
    : [];
  const chosen = await chosenFrequency(me);
  const isOtherYear = chosen && isNextYear(chosen.frequency) !== isNextYear(frequency);
  return (
    <div className="flex flex-wrap items-center gap-2">
      <RecordSwitch
        records={theirs.map((code) => ({ frequency: code, label: named(code) }))}
        current={frequency}
      />
      {others.length > 0 && (
        <details key={theirs.join()} className="relative print:hidden">
          <summary className={buttonClass()}>Add to a frequency</summary>
          <div className="floating absolute mt-1 grid p-1 [&>button]:justify-start">
            {others.map((to) => (
              <ActionButton
                key={to}
                look="quiet"
                call={{
                  path: "staff.addFrequency",
                  input: { employeeId: employee.id, from: frequency, to },
                }}
                confirm={{
                  title: `Add them to ${named(to)}?`,
                  text: "Their pay info and bank accounts are copied. So are ongoing deductions, if it is the same frequency in the other year. Then open it and add a job.",
                  action: "Add",
                }}
              >
                {named(to)}
              </ActionButton>
            ))}
          </div>
        </details>
      )}
      {isOtherYear && (
        <div className="basis-full">
          <Notice tone="warning">
            {isNextYear(frequency)
              ? "They have no record this year. This one is next year's."
              : "They have no record next year. This one is this year's, and changes their pay now."}
          </Notice>
        </div>
      )}
    </div>
  );
}
