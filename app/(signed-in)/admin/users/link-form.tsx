"use client";

import { type ComponentProps, type ReactNode, useState } from "react";
import { Form } from "@/app/_ui/forms/form";
import { Notice } from "@/app/_ui/notice";

/** A form whose answer is a set-up link. Pecan keeps only its hash, so it can be shown just once. */
export function LinkForm(props: Omit<ComponentProps<typeof Form>, "onAnswer">): ReactNode {
  const [link, setLink] = useState<string>();
  const show = (answer: unknown) => {
    if (answer instanceof Object && "setUpLink" in answer) setLink(String(answer.setUpLink));
  };
  return (
    <>
      <Form {...props} onAnswer={show} />
      {link && (
        <Notice tone="good" title="Give them this link now. It is not shown again">
          <input
            readOnly
            aria-label="Set-up link"
            value={link}
            onFocus={(event) => event.target.select()}
            className="h-9 w-full rounded-lg border border-edge bg-surface px-3"
          />
          <p>Whoever opens it first, within a week, chooses the password.</p>
        </Notice>
      )}
    </>
  );
}
