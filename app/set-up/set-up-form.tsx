"use client";

import { type ReactNode, useState, useTransition } from "react";
import { Button, LinkButton } from "@/app/_ui/button";
import { client, type Refused, refusalOf } from "@/app/_ui/client";
import { TextField } from "@/app/_ui/forms/fields";
import { FieldErrors } from "@/app/_ui/forms/form";
import { Notice } from "@/app/_ui/notice";
import { useHydrated } from "@/app/_ui/use-hydrated";

export function SetUpForm({ shortest }: { shortest: number }): ReactNode {
  const [isPending, startTransition] = useTransition();
  const [refused, setRefused] = useState<Refused>();
  const [email, setEmail] = useState<string>();
  const isReady = useHydrated() && !isPending;

  const submit = async (form: FormData) => {
    const password = String(form.get("password"));
    if (password !== form.get("again")) {
      return setRefused({
        message: "",
        fields: { again: "The two differ. Type the same password twice." },
      });
    }
    try {
      const token = window.location.hash.slice(1);
      setEmail((await client.account.setUpPassword.mutate({ token, password })).email);
    } catch (error) {
      setRefused(refusalOf(error));
    }
  };

  if (email) {
    return (
      <>
        <Notice tone="good">Your password is set. Sign in with it as {email}.</Notice>
        <LinkButton href="/sign-in" look="primary">
          Go to sign-in
        </LinkButton>
      </>
    );
  }
  return (
    <form
      method="post"
      className="space-y-4"
      onSubmit={(event) => {
        event.preventDefault();
        const form = new FormData(event.currentTarget);
        startTransition(() => submit(form));
      }}
    >
      {refused && Object.keys(refused.fields).length === 0 && (
        <Notice tone="failure">{refused.message}</Notice>
      )}
      <FieldErrors value={refused?.fields ?? {}}>
        <TextField
          name="password"
          label="Password"
          type="password"
          autoComplete="new-password"
          help={`At least ${shortest} characters.`}
        />
        <TextField name="again" label="Type it again" type="password" autoComplete="new-password" />
      </FieldErrors>
      <Button
        type="submit"
        look="primary"
        disabled={!isReady}
        aria-busy={isPending}
        className="w-full"
      >
        Set password
      </Button>
    </form>
  );
}
