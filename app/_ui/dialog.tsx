import { AlertDialog } from "radix-ui";
import type { ReactNode } from "react";

/** The body of an `AlertDialog.Root`: a question or a refusal, with its buttons as children. */
export function DialogBody({
  title,
  text,
  children,
}: {
  title: string;
  text: string;
  children: ReactNode;
}): ReactNode {
  return (
    <AlertDialog.Portal>
      <AlertDialog.Overlay className="fixed inset-0 z-40 bg-veil" />
      <AlertDialog.Content className="floating fixed inset-x-4 top-[20vh] mx-auto max-w-md space-y-3 p-6">
        <AlertDialog.Title className="font-semibold text-base">{title}</AlertDialog.Title>
        <AlertDialog.Description className="whitespace-pre-line text-muted">
          {text}
        </AlertDialog.Description>
        <div className="flex justify-end gap-2 pt-2">{children}</div>
      </AlertDialog.Content>
    </AlertDialog.Portal>
  );
}
