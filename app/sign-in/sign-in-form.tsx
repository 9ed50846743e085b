"use client";

import { type ReactNode, useActionState } from "react";
import { Button } from "@/app/_ui/button";
import { TextField } from "@/app/_ui/forms/fields";
import { Notice } from "@/app/_ui/notice";
import type { Welcome } from "@/server/admin/view-account";
import { attemptSignIn } from "./actions";

/** The role that shows a newcomer the most. */
const SUGGESTED = "payrollClerk";

export function SignInForm({ demoRoles }: Pick<Welcome, "demoRoles">): ReactNode {
  const [attempt, action, isPending] = useActionState(attemptSignIn, { email: "" });
  const isDemo = demoRoles.length > 0;
  const suggestedFirst = demoRoles.toSorted(
    (a, b) => Number(b.role === SUGGESTED) - Number(a.role === SUGGESTED),
  );
  return (
    <>
      {attempt.refusal && <Notice tone="failure">{attempt.refusal}</Notice>}
      {isDemo && (
        <form action={action} className="grid gap-2 border-b pb-5 sm:grid-cols-2">
          {suggestedFirst.map(({ role, name }) => (
            <Button
              key={role}
              type="submit"
              name="demoRole"
              value={role}
              look={role === SUGGESTED ? "primary" : "plain"}
              disabled={isPending}
              className="px-2!"
            >
              Sign in as {name}
            </Button>
          ))}
        </form>
      )}
      <form action={action} className="space-y-4">
        <TextField
          name="email"
          label="E-mail"
          type="email"
          autoComplete="username"
          required
          defaultValue={attempt.email}
        />
        <TextField
          name="password"
          label="Password"
          type="password"
          autoComplete="current-password"
          required
        />
        <Button
          type="submit"
          look={isDemo ? "plain" : "primary"}
          disabled={isPending}
          aria-busy={isPending}
          className="w-full"
        >
          Sign in
        </Button>
      </form>
    </>
  );
}
