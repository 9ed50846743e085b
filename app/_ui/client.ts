import {
  createTRPCClient,
  getUntypedClient,
  httpLink,
  isTRPCClientError,
  type TRPCClient,
} from "@trpc/client";
import type { inferRouterInputs } from "@trpc/server";
import type { AppRouter } from "@/server/router";

export const client: TRPCClient<AppRouter> = createTRPCClient<AppRouter>({
  links: [httpLink({ url: "/api/trpc", methodOverride: "POST" })],
});

type Inputs = inferRouterInputs<AppRouter>;

/** A procedure's path with its input: plain data, so that a server component can hand it over. */
export type Call = {
  [Subject in keyof Inputs]: {
    [Name in keyof Inputs[Subject] & string]: {
      path: `${Subject}.${Name}`;
      input: Inputs[Subject][Name];
    };
  }[keyof Inputs[Subject] & string];
}[keyof Inputs];

export function mutate(path: Call["path"], input: unknown): Promise<unknown> {
  return getUntypedClient(client).mutation(path, input);
}

export interface Refused {
  message: string;
  fields: Record<string, string>;
}

export const UNREACHABLE = "Pecan did not answer. Check the connection and try again.";

export function refusalOf(error: unknown): Refused {
  if (!isTRPCClientError<AppRouter>(error) || !error.data)
    return { message: UNREACHABLE, fields: {} };
  return { message: error.message, fields: error.data.fields };
}
