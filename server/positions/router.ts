import { byId, pageNumber } from "@/server/platform/form-fields";
import { historyOf } from "@/server/platform/tables/history";
import { saveScreen } from "@/server/platform/tables/screen";
import { previewScreen, viewScreen } from "@/server/platform/tables/view";
import { allow, router } from "@/server/platform/trpc";
import { fundingByAccount, fundingQuery } from "./funding-by-account";
import { findPosition, listPositions, positionsQuery } from "./list-positions";
import { openPosition, positionEditsInput, positionInput } from "./position-screen";

export const positionsRouter = router({
  list: allow("pay.view")
    .input(positionsQuery)
    .query(({ ctx, input }) => listPositions(ctx, input)),
  funding: allow("pay.view")
    .input(fundingQuery)
    .query(({ ctx, input }) => fundingByAccount(ctx, input)),
  position: allow("pay.view")
    .input(byId)
    .query(({ ctx, input }) => findPosition(ctx, input.id)),
  form: allow("pay.view")
    .input(positionInput)
    .query(async ({ ctx, input }) => viewScreen(await openPosition(ctx, input))),
  history: allow("pay.view")
    .input(positionInput.extend({ page: pageNumber }))
    .query(async ({ ctx, input }) => historyOf(ctx, await openPosition(ctx, input), input.page)),
  preview: allow("pay.edit")
    .input(positionEditsInput)
    .query(async ({ ctx, input }) => previewScreen(await openPosition(ctx, input), input.edits)),
  save: allow("pay.edit")
    .input(positionEditsInput)
    .mutation(async ({ ctx, input }) => {
      const { id } = await saveScreen(ctx, () => openPosition(ctx, input), input.edits);
      return { id };
    }),
});
