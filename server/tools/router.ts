import { z } from "zod";
import { listMassUpdates } from "@/server/payroll/mass-updates/planners";
import { discardChangeSet, startChange } from "@/server/platform/change-sets/apply-change-set";
import {
  changesIn,
  listChangeSets,
  viewChangeSet,
} from "@/server/platform/change-sets/view-change-set";
import { byId, pageNumber } from "@/server/platform/form-fields";
import { allow, router } from "@/server/platform/trpc";
import { IMPORTS, ROW_STORES } from "./imports";
import { formInput, planInput, plannerForm, startPlan } from "./run-planner";

export const toolsRouter = router({
  imports: allow("changes.make").query(() =>
    IMPORTS.map(({ layout: { name, title }, about }) => ({ name, title, about })),
  ),
  massUpdates: allow("changes.make").query(listMassUpdates),
  plannerForm: allow("changes.make")
    .input(formInput)
    .query(({ ctx, input }) => plannerForm(ctx, input)),
  plan: allow("changes.make")
    .input(planInput)
    .mutation(({ ctx, input }) => startPlan(ctx, input)),
  changeSets: allow("changes.view")
    .input(z.object({ page: pageNumber }))
    .query(({ ctx, input }) => listChangeSets(ctx, input.page)),
  changeSet: allow("changes.view")
    .input(byId)
    .query(({ ctx, input }) => viewChangeSet(ctx, input.id, ROW_STORES)),
  changes: allow("changes.view")
    .input(z.object({ id: z.uuid(), table: z.string().regex(/^\w+$/), page: pageNumber }))
    .query(({ ctx, input }) => changesIn(ctx, input)),
  applyChangeSet: allow("changes.make")
    .input(byId)
    .mutation(({ ctx, input }) => startChange(ctx, input.id, "apply")),
  undoChangeSet: allow("changes.make")
    .input(byId)
    .mutation(({ ctx, input }) => startChange(ctx, input.id, "undo")),
  discardChangeSet: allow("changes.make")
    .input(byId)
    .mutation(({ ctx, input }) => discardChangeSet(ctx, input.id)),
});
