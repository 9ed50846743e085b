import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import { answer, PRIVATE } from "@/app/_request/routes";
import { appRouter } from "@/server/router";

function handler(request: Request): Promise<Response> {
  return answer(request, (caller) =>
    fetchRequestHandler({
      endpoint: "/api/trpc",
      req: request,
      router: appRouter,
      createContext: () => caller,
      // Queries may be posted, which keeps what a user typed out of logged URLs.
      allowMethodOverride: true,
      allowBatching: false,
      responseMeta: () => ({ headers: PRIVATE }),
    }),
  );
}

export { handler as POST };
