import { z } from "zod";
import { allow, router } from "@/server/platform/trpc";
import { confirmFigures, restoreFigures, startYear } from "./manage-editions";
import { viewLaw } from "./view-law";

const name = z.string().max(60);
const year = z.int().min(2000).max(2099);
const seen = z.object({ topic: name, year, version: name });

export const lawRouter = router({
  view: allow("tables.view")
    .input(z.object({ table: name, year: year.optional() }))
    .query(({ ctx, input }) => viewLaw(ctx, input)),
  confirm: allow("tables.edit")
    .input(seen)
    .mutation(({ ctx, input }) => confirmFigures(ctx, input)),
  restore: allow("tables.edit")
    .input(seen)
    .mutation(({ ctx, input }) => restoreFigures(ctx, input)),
  startYear: allow("tables.edit")
    .input(z.object({ period: z.enum(["calendarYear", "schoolYear"]), year }))
    .mutation(({ ctx, input }) => startYear(ctx, input)),
});
