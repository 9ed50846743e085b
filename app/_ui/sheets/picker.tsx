"use client";

import { type ComponentProps, type ReactNode, useEffect, useId, useState } from "react";
import { client } from "@/app/_ui/client";

const PAUSE_IN_TYPING = 120;

interface Props extends ComponentProps<"input"> {
  table: string;
  frequency: string | undefined;
  value: string;
  onPick(label: string): void;
}

/** A text box that offers the rows of a table as you type. A code alone will do too. */
export function Picker({ table, frequency, onPick, ...input }: Props): ReactNode {
  const id = useId();
  const [hasFocus, setHasFocus] = useState(false);
  const [offered, setOffered] = useState({ search: "", labels: [] as string[] });
  const search = input.value;
  useEffect(() => {
    if (!hasFocus) return;
    const asking = new AbortController();
    const ask = () =>
      client.tables.suggest
        .query({ table, place: { frequency }, search }, { signal: asking.signal })
        .then(
          (labels) => setOffered({ search, labels }),
          () => {},
        );
    const timer = setTimeout(ask, PAUSE_IN_TYPING);
    return () => {
      clearTimeout(timer);
      asking.abort();
    };
  }, [hasFocus, table, frequency, search]);
  /** Words that fit just one row stand for it. */
  const leave = () => {
    setHasFocus(false);
    const [only, other] = offered.labels;
    const isWords = /\p{L}{3}/u.test(search) && offered.search === search;
    if (isWords && only && !other && only !== search) onPick(only);
  };
  return (
    <>
      <input
        {...input}
        placeholder={input.placeholder ?? "Code or name"}
        list={id}
        onFocus={() => setHasFocus(true)}
        onBlur={leave}
      />
      <datalist id={id}>
        {offered.labels.map((label) => (
          <option key={label} value={label} />
        ))}
      </datalist>
    </>
  );
}
