"use client";

import { clsx } from "clsx";
import { useRouter } from "next/navigation";
import { type ReactNode, useEffect, useRef, useState, useTransition } from "react";
import { Button } from "@/app/_ui/button";
import { type Call, mutate, query, type Refused, refusalOf } from "@/app/_ui/client";
import { useLeaveGuard } from "@/app/_ui/forms/use-leave-guard";
import { useHydrated } from "@/app/_ui/use-hydrated";
import type { Edits } from "@/server/platform/tables/edits";
import type { Preview, SheetView } from "@/server/platform/tables/view";
import { EditingContext } from "./editing";
import { forgetVersions, standingFaults, type Typing, takeVersions, toSend } from "./pending";

export interface EditorProps<Answer = unknown> {
  sheets: SheetView[];
  /** Both procedures take `given` and the edits. */
  save: Call["path"];
  preview?: Call["path"] | undefined;
  given: Record<string, unknown>;
  action?: string;
  /** Returns the address to go on to, if there is one. */
  onSaved?(answer: Answer): string | undefined;
  children: ReactNode;
}

const PAUSE_IN_TYPING = 200;

/** What the server makes of the edits so far, asked for at each pause. */
function usePreview(path: Call["path"] | undefined, input: string | null): Preview {
  const [preview, setPreview] = useState<Preview>({});
  useEffect(() => {
    if (!path || !input) return setPreview({});
    const asking = new AbortController();
    // Whatever is wrong is told when saving, so a refusal only leaves the figures as they are.
    const ask = () =>
      query<Preview>(path, JSON.parse(input), asking.signal).then(setPreview, () => {});
    const timer = setTimeout(ask, PAUSE_IN_TYPING);
    return () => {
      clearTimeout(timer);
      asking.abort();
    };
  }, [path, input]);
  return input ? preview : {};
}

/** Holds the unsaved edits of the grids and fields inside it, and saves them together. */
export function Editor<Answer>(props: EditorProps<Answer>): ReactNode {
  const { sheets, save, given, action = "Save", onSaved, children } = props;
  const router = useRouter();
  const form = useRef<HTMLFormElement>(null);
  const [isSaving, startTransition] = useTransition();
  const [edits, setEdits] = useState<Edits>({});
  const [outcome, setOutcome] = useState<Refused | "saved">();
  const [refusedAt, setRefusedAt] = useState<Typing>();
  const [unplaced, setUnplaced] = useState<string[]>([]);
  const refused = outcome === "saved" ? undefined : outcome;
  const hasEdits = Object.values(edits).some((own) => own.length > 0);
  const input = () => ({ ...given, edits: toSend(edits, sheets) });
  const preview = usePreview(props.preview, hasEdits ? JSON.stringify(input()) : null);
  const typing = { edits, preview };
  const faults = standingFaults(refused?.fields ?? {}, refusedAt, typing);
  const isReady = useHydrated() && !isSaving;
  useLeaveGuard(hasEdits && !isSaving);

  useEffect(() => setEdits((pending) => takeVersions(pending, sheets)), [sheets]);
  useEffect(() => {
    const isShown = (key: string) =>
      form.current?.querySelector(`[data-fault="${CSS.escape(key)}"]`);
    setUnplaced(Object.keys(refused?.fields ?? {}).filter((key) => !isShown(key)));
  }, [refused]);
  useEffect(() => {
    if (refused && !isSaving)
      form.current?.querySelector<HTMLElement>("[aria-invalid=true]")?.focus();
  }, [refused, isSaving]);

  const submit = () =>
    startTransition(async () => {
      try {
        const answer = await mutate<Answer>(save, input());
        const next = onSaved?.(answer);
        // In one transition, so that the old values never show again before the new ones come.
        startTransition(() => {
          if (next) router.push(next);
          router.refresh();
          setEdits({});
          setOutcome("saved");
        });
      } catch (error) {
        const refusal = refusalOf(error);
        startTransition(() => {
          setOutcome(refusal);
          setRefusedAt(typing);
          if (!refusal.isConflict) return;
          setEdits((pending) => forgetVersions(pending, sheets));
          router.refresh();
        });
      }
    });
  const discard = () => {
    setEdits({});
    setOutcome(undefined);
  };
  const change = (to: (edits: Edits) => Edits) => {
    setEdits(to);
    if (outcome === "saved") setOutcome(undefined);
  };

  return (
    <form
      ref={form}
      method="post"
      noValidate
      className="space-y-5"
      onSubmit={(event) => {
        event.preventDefault();
        submit();
      }}
    >
      <EditingContext value={{ sheets, edits, preview, faults, change, input }}>
        <fieldset disabled={!isReady} className="min-w-0 space-y-5">
          {children}
        </fieldset>
      </EditingContext>
      {sheets.some(({ canEdit }) => canEdit) && (
        <div
          className={clsx(
            "flex flex-wrap items-center gap-3 py-3 print:hidden",
            (hasEdits || outcome) && "sticky bottom-0 z-20 border-t bg-page",
          )}
        >
          <Button type="submit" look="primary" disabled={!isReady} aria-busy={isSaving}>
            {action}
          </Button>
          {hasEdits && <Button onClick={discard}>Discard</Button>}
          <div
            role="status"
            className={clsx("min-w-48 flex-1", refused ? "text-failure" : "text-muted")}
          >
            {refused ? (
              <Refusal
                refused={refused}
                marked={Object.keys(faults).some((key) => !unplaced.includes(key))}
                unplaced={unplaced.flatMap((key) =>
                  faults[key] ? `${headerAt(sheets, key)}${faults[key]}` : [],
                )}
              />
            ) : (
              hasEdits && "Not saved yet."
            )}
            {outcome === "saved" && <span className="text-accent">Saved.</span>}
          </div>
        </div>
      )}
    </form>
  );
}

function headerAt(sheets: SheetView[], key: string): string {
  const [name, , column] = key.split(".");
  const header = sheets
    .find((sheet) => sheet.name === name)
    ?.columns.find((one) => one.key === column)?.header;
  return header ? `${header}: ` : "";
}

function Refusal({
  refused,
  marked,
  unplaced,
}: {
  refused: Refused;
  marked: boolean;
  unplaced: string[];
}): ReactNode {
  const count = Object.keys(refused.fields).length;
  if (refused.isConflict) {
    return `${refused.message} The page now shows that, with your edits still on top. Check them, and save again.`;
  }
  if (count === 0) return refused.message;
  return (
    <>
      <p>Nothing was saved.{marked && " Correct the marked fields."}</p>
      {[...new Set(unplaced)].map((message) => (
        <p key={message}>{message}</p>
      ))}
    </>
  );
}
