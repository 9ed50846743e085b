"use client";

import { Calculator } from "lucide-react";
import { type ReactNode, useState, useTransition } from "react";
import { Button } from "@/app/_ui/button";
import { query, refusalOf } from "@/app/_ui/client";
import { CheckField, CONTROL } from "@/app/_ui/forms/fields";
import { Notice } from "@/app/_ui/notice";
import { useEditing, useSheet } from "@/app/_ui/sheets/editing";
import { typeIn } from "@/app/_ui/sheets/pending";
import type { Calculation } from "@/server/staff/jobs/calculate-salary";

/** Types the salary table's figures into the form. Nothing is saved until the form is. */
export function Calculate({
  percentOfDay,
  hasSalary,
}: {
  percentOfDay: number;
  /** Off where salaries come from positions. */
  hasSalary: boolean;
}): ReactNode {
  const { change, input } = useEditing();
  const [job, contract] = [useSheet("job").rows[0], useSheet("contract").rows[0]];
  const [isPending, startTransition] = useTransition();
  const [applyPercentOfDay, setApplyPercentOfDay] = useState(false);
  const [raise, setRaise] = useState("");
  const [said, setSaid] = useState<{ tone: "good" | "failure"; lines: string[] }>();
  const hasRange = hasSalary && job?.cells.concept === "Midpoint";

  const calculate = (stateMinimumOnly: boolean) =>
    startTransition(async () => {
      try {
        const calculation = { stateMinimumOnly, applyPercentOfDay, raise: hasRange ? raise : "" };
        const found = await query<Calculation>("staff.calculateSalary", {
          ...input(),
          calculation,
        });
        if (job) change((edits) => typeIn(edits, "job", job, found.job));
        if (contract && found.contract.total)
          change((edits) => typeIn(edits, "contract", contract, found.contract));
        // A second press must not give the raise again.
        setRaise("");
        setSaid({ tone: "good", lines: found.how });
      } catch (error) {
        const { message, fields } = refusalOf(error);
        setSaid({ tone: "failure", lines: [Object.values(fields)[0] ?? message] });
      }
    });

  return (
    <div className="space-y-3 border-t pt-4 print:hidden">
      <div className="flex flex-wrap items-center gap-x-4 gap-y-2">
        {hasSalary && (
          <Button onClick={() => calculate(false)} aria-busy={isPending}>
            <Calculator aria-hidden />
            Calculate
          </Button>
        )}
        <Button onClick={() => calculate(true)}>State minimum only</Button>
        {percentOfDay !== 100 && (
          <CheckField
            name="applyPercentOfDay"
            label={`Apply their ${percentOfDay}% of the day`}
            checked={applyPercentOfDay}
            onChange={({ target }) => setApplyPercentOfDay(target.checked)}
          />
        )}
        {hasRange && (
          <label className="flex items-center gap-2 whitespace-nowrap">
            Raise, as a percent of the midpoint
            <input
              className={`${CONTROL} w-20!`}
              value={raise}
              onChange={({ target }) => setRaise(target.value)}
              onKeyDown={(event) => event.key === "Enter" && event.preventDefault()}
            />
          </label>
        )}
      </div>
      <div aria-live="polite" className="empty:hidden">
        {said && <Notice tone={said.tone}>{said.lines.join(" ")}</Notice>}
      </div>
    </div>
  );
}
