"use client";

import { Upload as UploadIcon } from "lucide-react";
import { useRouter } from "next/navigation";
import { type ReactNode, useState, useTransition } from "react";
import { Address } from "@/app/_ui/address";
import { buttonClass } from "@/app/_ui/button";
import { UNREACHABLE } from "@/app/_ui/client";
import { useHydrated } from "@/app/_ui/use-hydrated";
import { Refusal } from "@/engine/refusal";
import { refuseIfTooLarge } from "@/server/platform/layouts/limits";
import type { Place } from "@/server/platform/place";

/** Returns the id of the change set that will hold the file's preview. */
async function send(layout: string, place: Place, file: File): Promise<string> {
  refuseIfTooLarge(file.size);
  const url = new Address(`/tools/imports/${layout}`).with({ ...place, name: file.name });
  const response = await fetch(url, { method: "POST", body: file });
  if (!response.ok) throw new Refusal(await response.text());
  return (await response.json()).changeSetId;
}

export function Upload({
  layout,
  label,
  place = {},
}: {
  layout: string;
  label: string;
  place?: Place;
}): ReactNode {
  const router = useRouter();
  const [isPending, startTransition] = useTransition();
  const [refusal, setRefusal] = useState<string>();
  const upload = (input: HTMLInputElement) =>
    startTransition(async () => {
      const [file] = input.files ?? [];
      if (!file) return;
      try {
        router.push(`/tools/changes/${await send(layout, place, file)}`);
      } catch (error) {
        setRefusal(error instanceof Refusal ? error.message : UNREACHABLE);
        input.value = "";
      }
    });
  return (
    <>
      <label
        aria-busy={isPending}
        className={buttonClass(
          "plain",
          "relative cursor-pointer outline-accent outline-offset-2 has-focus-visible:outline-2",
        )}
      >
        <UploadIcon aria-hidden />
        {isPending ? "Sending…" : label}
        <input
          type="file"
          accept=".csv,.tsv,.txt,.xlsx"
          className="sr-only"
          disabled={!useHydrated() || isPending}
          onChange={(event) => upload(event.target)}
        />
      </label>
      {refusal && (
        <p role="alert" className="order-last basis-full text-failure">
          {refusal}
        </p>
      )}
    </>
  );
}
