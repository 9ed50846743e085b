import { initTRPC, TRPCError } from "@trpc/server";
import { z } from "zod";
import { Refusal } from "@/engine/refusal";
import { type Caller, demand } from "./access/actor";
import type { Permission } from "./access/roles";
import { inDistrict } from "./database/scope";
import { FAULT_MESSAGE, logFault } from "./log";
import { Conflict, FieldsRefused, Forbidden, NotFound } from "./refusals";

export interface ProcedureMeta {
  /** `anyone` needs no sign-in. */
  permission: Permission | "anyone";
}

function fieldsOf(cause: unknown): Record<string, string> {
  if (cause instanceof FieldsRefused) return cause.fields;
  if (!(cause instanceof z.ZodError)) return {};
  return Object.fromEntries(cause.issues.map(({ path, message }) => [path.join("."), message]));
}

const trpc = initTRPC
  .context<Caller>()
  .meta<ProcedureMeta>()
  .create({
    isDev: false,
    errorFormatter: ({ shape, error }) => ({
      ...shape,
      data: { ...shape.data, fields: fieldsOf(error.cause) },
    }),
  });

export const router: typeof trpc.router = trpc.router;

/** A procedure that needs a permission, and runs in one transaction of the caller's district. */
export function allow(permission: ProcedureMeta["permission"]) {
  return trpc.procedure.meta({ permission }).use(async ({ ctx, path, next }) => {
    try {
      if (permission !== "anyone") demand(ctx, permission);
      return await inDistrict(ctx, async (scope) => {
        const result = await next({ ctx: scope });
        // tRPC returns a failure, and only a throw rolls the transaction back.
        if (!result.ok) throw result.error;
        return result;
      });
    } catch (error) {
      throw forUser(error, path);
    }
  });
}

function codeOf(refusal: Refusal): TRPCError["code"] {
  if (refusal instanceof NotFound) return "NOT_FOUND";
  if (refusal instanceof Forbidden) return "FORBIDDEN";
  return refusal instanceof Conflict ? "CONFLICT" : "BAD_REQUEST";
}

function forUser(error: unknown, path: string): TRPCError {
  const cause = error instanceof TRPCError ? error.cause : error;
  if (cause instanceof Refusal) {
    return new TRPCError({ code: codeOf(cause), message: cause.message, cause });
  }
  if (error instanceof TRPCError && error.code === "BAD_REQUEST") {
    return new TRPCError({ code: "BAD_REQUEST", message: "Correct the marked fields.", cause });
  }
  logFault(path, cause ?? error);
  return new TRPCError({ code: "INTERNAL_SERVER_ERROR", message: FAULT_MESSAGE });
}
