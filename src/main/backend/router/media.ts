import * as z from "zod/mini";
import { msg } from "../../../common/messages/message";
import type { Media } from "../../../common/model";
import type { MediaLibrary } from "../../services/media/media";
import type { Tasks } from "../tasks";
import { liveFeed } from "./live";
import { byId } from "./schemas";
import { accountProcedure, router } from "./trpc";

export const mediaRouter = router({
  watch: accountProcedure.subscription(({ ctx, signal }) => liveFeed(signal, async () => ctx.account.watcher.media)),

  /** Media shared by others sends no events. The list arrives by `watch`. */
  refresh: accountProcedure.mutation(async ({ ctx, signal }) => {
    await ctx.account.watcher.media.refresh(signal);
  }),

  /** Resolves once the server has taken the address. The download is a task. */
  add: accountProcedure
    .input(z.object({ name: z.string(), url: z.string(), description: z.string() }))
    .mutation(async ({ ctx: { account, tasks, operation }, input }) => {
      const library = account.media;
      return followDownload(tasks, library, await library.add(input, operation));
    }),

  retry: accountProcedure.input(byId).mutation(async ({ ctx: { account, tasks, operation }, input }) => {
    const library = account.media;
    return followDownload(tasks, library, await library.retry(await library.get(input.id, operation), operation));
  }),

  delete: accountProcedure.input(byId).mutation(async ({ ctx: { account, operation }, input }) => {
    const library = account.media;
    await library.delete(await library.get(input.id, operation), operation);
  }),
});

function followDownload(tasks: Tasks, library: MediaLibrary, media: Media): number {
  const named = { name: media.name };
  const plan = {
    title: msg("media-downloading", named),
    done: msg("media-downloaded", named),
    subject: media.id,
  };
  return tasks.start(plan, (task) => library.downloadOrAbort(media, task));
}
