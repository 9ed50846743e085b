"use client";

import { useRouter } from "next/navigation";
import {
  type Context,
  createContext,
  type ReactNode,
  useEffect,
  useRef,
  useState,
  useTransition,
} from "react";
import { Button } from "@/app/_ui/button";
import { type Call, mutate, type Refused, refusalOf } from "@/app/_ui/client";
import { useHydrated } from "@/app/_ui/use-hydrated";
import { useLeaveGuard } from "./use-leave-guard";

export const FieldErrors: Context<Record<string, string>> = createContext({});

interface Props {
  path: Call["path"];
  /** Input that is not typed. The fields' values are added to it. */
  given?: Record<string, unknown>;
  action: string;
  done: string;
  /** For a form that adds something, and is then ready to add another. */
  clears?: boolean;
  onAnswer?(answer: unknown): void;
  children: ReactNode;
}

/** A lone checkbox is a flag. Checkboxes with values are a list, under their shared name. */
function valuesOf(form: HTMLFormElement): Record<string, unknown> {
  const data = new FormData(form);
  const values: Record<string, unknown> = Object.fromEntries(data);
  for (const box of form.querySelectorAll<HTMLInputElement>("input[type=checkbox]")) {
    values[box.name] = box.hasAttribute("value") ? data.getAll(box.name) : box.checked;
  }
  return values;
}

/** Sends its fields to one mutation. A refusal shows at its field, and what was typed stays. */
export function Form({ path, given, action, done, clears, onAnswer, children }: Props): ReactNode {
  const router = useRouter();
  const form = useRef<HTMLFormElement>(null);
  const [isPending, startTransition] = useTransition();
  const [state, setState] = useState<"fresh" | "edited" | "saved">("fresh");
  const [refused, setRefused] = useState<Refused>();
  useLeaveGuard(state === "edited");
  useEffect(() => {
    if (refused) form.current?.querySelector<HTMLElement>("[aria-invalid=true]")?.focus();
  }, [refused]);

  const submit = (element: HTMLFormElement) =>
    startTransition(async () => {
      try {
        const answer = await mutate(path, { ...given, ...valuesOf(element) });
        onAnswer?.(answer);
        setRefused(undefined);
        setState("saved");
        if (clears) element.reset();
        router.refresh();
      } catch (error) {
        setRefused(refusalOf(error));
      }
    });
  const hasFieldErrors = Object.keys(refused?.fields ?? {}).length > 0;

  return (
    <form
      ref={form}
      method="post"
      noValidate
      className="space-y-5"
      onChange={() => setState("edited")}
      onSubmit={(event) => {
        event.preventDefault();
        submit(event.currentTarget);
      }}
    >
      <FieldErrors value={refused?.fields ?? {}}>{children}</FieldErrors>
      <div className="flex flex-wrap items-center gap-3">
        <Button
          type="submit"
          look="primary"
          disabled={!useHydrated() || isPending}
          aria-busy={isPending}
        >
          {action}
        </Button>
        <p role="status" className={refused ? "text-failure" : "text-accent"}>
          {refused &&
            (hasFieldErrors ? "Nothing was saved. Correct the marked fields." : refused.message)}
          {state === "saved" && !refused && done}
        </p>
      </div>
    </form>
  );
}
