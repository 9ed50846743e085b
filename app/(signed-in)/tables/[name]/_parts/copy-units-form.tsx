"use client";

import { type ReactNode, useId, useState } from "react";
import { CheckField, CheckGroup, CONTROL } from "@/app/_ui/forms/fields";
import { Form } from "@/app/_ui/forms/form";
import type { Frequency } from "@/engine/frequency";
import type { UnitType } from "@/server/leave/copy-units";

interface Props {
  frequency: Frequency;
  types: UnitType[];
}

export function CopyUnitsForm({ frequency, types }: Props): ReactNode {
  const id = useId();
  const [chosen, setChosen] = useState<string>();
  const sources = types.filter(({ hasUnits }) => hasUnits);
  const source = sources.find((type) => type.id === chosen) ?? sources[0];
  if (!source) return null;
  const { measure } = source;
  const targets = types.filter((one) => one !== source && one.active && one.measure === measure);
  const help =
    targets.length > 0
      ? `The active types that are also kept in ${measure}.`
      : `No other active type is kept in ${measure}.`;
  return (
    <Form path="tables.copyLeaveUnits" given={{ frequency }} action="Copy units" done="Copied.">
      <div className="max-w-72 space-y-1.5">
        <label htmlFor={id} className="block font-medium">
          Copy from
        </label>
        <select
          id={id}
          name="from"
          className={CONTROL}
          value={source.id}
          onChange={({ target }) => setChosen(target.value)}
        >
          {sources.map((type) => (
            <option key={type.id} value={type.id}>
              {type.label}
            </option>
          ))}
        </select>
      </div>
      <CheckGroup key={source.id} name="to" label="Copy to" help={help}>
        {targets.map((type) => (
          <CheckField
            key={type.id}
            name="to"
            value={type.id}
            label={type.hasUnits ? `${type.label} (has units)` : type.label}
          />
        ))}
      </CheckGroup>
    </Form>
  );
}
