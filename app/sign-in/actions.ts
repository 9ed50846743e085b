"use server";

import { redirect } from "next/navigation";
import { CredentialsSignin } from "next-auth";
import { signIn } from "@/app/_request/auth";
import { THROTTLE_MINUTES } from "@/server/platform/access/sign-in";

export interface Attempt {
  email: string;
  refusal?: string;
}

const REFUSALS: Record<string, string> = {
  throttled: `There have been too many tries with this address. Wait ${THROTTLE_MINUTES} minutes and try again.`,
};

export async function attemptSignIn(_last: Attempt, form: FormData): Promise<Attempt> {
  const text = (name: string) => String(form.get(name) ?? "");
  const email = text("email");
  const credentials = form.has("demoRole")
    ? { demoRole: text("demoRole") }
    : { email, password: text("password") };
  try {
    await signIn("credentials", { ...credentials, redirect: false, redirectTo: "/" });
  } catch (error) {
    if (!(error instanceof CredentialsSignin)) throw error;
    const wrong = "That address and password do not match a user of this district. Check both.";
    return { email, refusal: REFUSALS[error.code] ?? wrong };
  }
  redirect("/");
}
