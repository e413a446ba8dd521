import * as z from "zod/mini";
import { msg } from "../../../common/messages/message";
import type { Media } from "../../../common/model";
import type { Account } from "../../services";
import type { Tasks } from "../tasks";
import { liveFeed } from "./live";
import { audience, byId } from "./schemas";
import { accountProcedure, router } from "./trpc";

export const mediaRouter = router({
  watch: accountProcedure.subscription(({ ctx, signal }) => liveFeed(signal, async () => ctx.account.watcher.media)),

  list: accountProcedure.query(({ ctx }) => ctx.account.media.list({}, ctx.operation)),

  /** Reloads the list that `watch` sends, since the server sends no events about media shared by others. */
  refresh: accountProcedure.mutation(async ({ ctx, signal }) => {
    await ctx.account.watcher.media.refresh(signal);
  }),

  /** Returns once the download has begun. A task then follows it. */
  add: accountProcedure
    .input(z.object({ name: z.string(), url: z.string(), description: z.string() }))
    .mutation(async ({ ctx, input }) => startDownloadTask(ctx, await ctx.account.media.add(input, ctx.operation))),

  retry: accountProcedure
    .input(byId)
    .mutation(async ({ ctx, input }) =>
      startDownloadTask(ctx, await ctx.account.media.retry({ media: input }, ctx.operation)),
    ),

  audience: accountProcedure
    .input(byId)
    .query(async ({ ctx, input }) => (await ctx.account.media.share({ media: input }, ctx.operation)).audience),

  share: accountProcedure.input(z.extend(byId, { audience })).mutation(async ({ ctx, input: { id, audience } }) => {
    await ctx.account.media.share({ media: { id }, audience }, ctx.operation);
  }),

  delete: accountProcedure
    .input(byId)
    .mutation(({ ctx, input }) => ctx.account.media.delete({ media: input }, ctx.operation)),
});

function startDownloadTask({ tasks, account }: { tasks: Tasks; account: Account }, media: Media): number {
  const { id: subject, name } = media;
  const plan = { title: msg("media-downloading", { name }), done: msg("media-downloaded", { name }), subject };
  return tasks.start(plan, (task) => account.media.waitForDownload({ media, abortOnCancel: true }, task));
}
