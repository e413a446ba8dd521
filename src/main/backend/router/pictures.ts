import * as z from "zod/mini";
import { id } from "./schemas";
import { accountProcedure, router } from "./trpc";

const picturesProcedure = accountProcedure.use(async ({ ctx, next }) =>
  next({ ctx: { pictures: await ctx.account.loadPictures() } }),
);

const source = z.union([z.object({ stock: id }), z.object({ fileName: z.string(), base64: z.string() })]);

export const picturesRouter = router({
  stock: picturesProcedure.query(({ ctx }) => ctx.pictures.listStock(ctx.operation)),
  download: picturesProcedure
    .input(z.object({ id, type: z.enum(["stock", "user"]) }))
    .query(({ ctx, input }) => ctx.pictures.download(input, ctx.operation)),
  change: picturesProcedure.input(z.object({ id, source })).mutation(async ({ ctx, input, signal }) => {
    await ctx.pictures.change({ desktop: { id: input.id }, source: input.source }, ctx.operation);
    // Reload the list, since events may be late or blocked.
    await ctx.account.watcher.desktops.refresh(signal);
  }),
});
