"use client";

import { useRouter } from "next/navigation";
import { AlertDialog } from "radix-ui";
import { type ReactNode, useState, useTransition } from "react";
import { Button, type Look } from "./button";
import { type Call, mutate, refusalOf } from "./client";
import { useHydrated } from "./use-hydrated";

interface Props {
  call: Call;
  look?: Look;
  /** Where to go once it is done. The page is refreshed either way. */
  next?: string;
  /** Asked first, for what cannot be taken back. */
  confirm?: { title: string; text: string; action: string };
  children: ReactNode;
}

/** A button that calls one mutation, and shows its refusal beside itself. */
export function ActionButton({ call, look, next, confirm, children }: Props): ReactNode {
  const router = useRouter();
  const [isPending, startTransition] = useTransition();
  const [refusal, setRefusal] = useState<string>();
  const act = () =>
    startTransition(async () => {
      try {
        await mutate(call.path, call.input);
        setRefusal(undefined);
        if (next) router.push(next);
      } catch (error) {
        setRefusal(refusalOf(error).message);
      }
      router.refresh();
    });
  const state = { look, disabled: !useHydrated() || isPending, "aria-busy": isPending };

  return (
    <>
      {confirm ? (
        <AlertDialog.Root>
          <AlertDialog.Trigger asChild>
            <Button {...state}>{children}</Button>
          </AlertDialog.Trigger>
          <AlertDialog.Portal>
            <AlertDialog.Overlay className="fixed inset-0 z-40 bg-veil" />
            <AlertDialog.Content className="floating fixed inset-x-4 top-[20vh] mx-auto max-w-md space-y-3 p-6">
              <AlertDialog.Title className="font-semibold text-base">
                {confirm.title}
              </AlertDialog.Title>
              <AlertDialog.Description className="text-muted">
                {confirm.text}
              </AlertDialog.Description>
              <div className="flex justify-end gap-2 pt-2">
                <AlertDialog.Cancel asChild>
                  <Button>Cancel</Button>
                </AlertDialog.Cancel>
                <AlertDialog.Action asChild>
                  <Button look="primary" onClick={act}>
                    {confirm.action}
                  </Button>
                </AlertDialog.Action>
              </div>
            </AlertDialog.Content>
          </AlertDialog.Portal>
        </AlertDialog.Root>
      ) : (
        <Button {...state} onClick={act}>
          {children}
        </Button>
      )}
      {refusal && (
        <p role="alert" className="order-last basis-full whitespace-pre-line text-failure">
          {refusal}
        </p>
      )}
    </>
  );
}
