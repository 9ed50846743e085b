import type { ReactNode } from "react";
import { CodeField } from "@/app/_ui/forms/code-field";
import { CheckField, SelectField, TextField } from "@/app/_ui/forms/fields";
import type { Frequency } from "@/engine/frequency";
import type { InputView } from "@/server/platform/change-sets/inputs";
import { CodeBoxes } from "./code-boxes";

export function InputField({
  input,
  frequency,
}: {
  input: InputView;
  frequency: Frequency;
}): ReactNode {
  const { key: name, label, help, kind, text, picks, ticks, choices, isOptional } = input;
  const labelled = { name, label, help };
  if (kind === "flag") {
    return (
      <div>
        <CheckField name={name} label={label} defaultChecked={text === "Y"} />
        {help && <p className="pl-6.5 text-muted text-xs">{help}</p>}
      </div>
    );
  }
  if (ticks)
    return <CodeBoxes ticked={text.split(",")} {...labelled} table={ticks} frequency={frequency} />;
  if (picks)
    return <CodeField {...labelled} table={picks} frequency={frequency} defaultValue={text} />;
  if (choices) {
    const offered = isOptional || !text ? ["", ...choices] : choices;
    return (
      <SelectField
        {...labelled}
        defaultValue={text}
        choices={offered.map((code) => ({ code, label: code }))}
      />
    );
  }
  return (
    <TextField
      {...labelled}
      defaultValue={text}
      inputMode={kind === "number" ? "decimal" : undefined}
      placeholder={kind === "date" ? "MM/DD/YYYY" : undefined}
    />
  );
}
