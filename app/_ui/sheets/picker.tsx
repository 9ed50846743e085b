"use client";

import { type ComponentProps, type ReactNode, useEffect, useId, useState } from "react";
import { client } from "@/app/_ui/client";

const PAUSE_IN_TYPING = 120;

interface Props extends ComponentProps<"input"> {
  table: string;
  frequency: string | undefined;
  value: string;
}

/** A text box that offers the rows of a table as you type. A code alone will do too. */
export function Picker({ table, frequency, ...input }: Props): ReactNode {
  const id = useId();
  const [hasFocus, setHasFocus] = useState(false);
  const [offered, setOffered] = useState<string[]>([]);
  const search = input.value;
  useEffect(() => {
    if (!hasFocus) return;
    const asking = new AbortController();
    const ask = () =>
      client.tables.suggest
        .query({ table, place: { frequency }, search }, { signal: asking.signal })
        .then(setOffered, () => {});
    const timer = setTimeout(ask, PAUSE_IN_TYPING);
    return () => {
      clearTimeout(timer);
      asking.abort();
    };
  }, [hasFocus, table, frequency, search]);
  return (
    <>
      <input
        {...input}
        placeholder={input.placeholder ?? "Code or name"}
        list={id}
        onFocus={() => setHasFocus(true)}
        onBlur={() => setHasFocus(false)}
      />
      <datalist id={id}>
        {offered.map((label) => (
          <option key={label} value={label} />
        ))}
      </datalist>
    </>
  );
}
