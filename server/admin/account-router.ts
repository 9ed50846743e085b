import { z } from "zod";
import { setUpPassword } from "@/server/platform/access/passwords";
import { unfinishedTasks } from "@/server/platform/tasks/watch-tasks";
import { allow, router } from "@/server/platform/trpc";
import { viewAccount, viewWelcome } from "./view-account";

export const accountRouter = router({
  welcome: allow("anyone").query(({ ctx }) => viewWelcome(ctx)),
  setUpPassword: allow("anyone")
    .input(z.object({ token: z.string().max(200), password: z.string() }))
    .mutation(({ ctx, input }) => setUpPassword(ctx, input)),
  me: allow("self").query(({ ctx }) => viewAccount(ctx)),
  runningTasks: allow("self").query(({ ctx }) => unfinishedTasks(ctx)),
});
