import * as z from "zod/mini";
import { preferenceChange } from "../preferences";
import { procedure, router } from "./trpc";

export const preferencesRouter = router({
  get: procedure.query(({ ctx }) => ctx.preferences.read()),
  change: procedure.input(preferenceChange).mutation(({ ctx, input }) => ctx.preferences.change(input)),
  setFavourite: procedure
    .input(z.object({ account: z.string(), id: z.string(), favourite: z.boolean() }))
    .mutation(async ({ ctx, input }) => {
      const { remembered, user } = await ctx.services.storedAccount.status();
      // A click can arrive just after a sign-out, and must not be stored then.
      const remember = remembered && user !== null;
      return ctx.preferences.setFavourite(input.account, input.id, input.favourite, { remember });
    }),
});
