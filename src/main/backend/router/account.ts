import * as z from "zod/mini";
import { API_KEY_DAYS, confirmApiKey } from "../../services/account/api-key";
import type { AccountReport } from "../../services/account/monitor";
import { stream } from "./subscription";
import { procedure, router } from "./trpc";

const text = z.string().check(z.minLength(1), z.maxLength(2000));

const target = {
  url: z.optional(text),
  profile: z.optional(text),
  category: z.optional(text),
  caFile: z.optional(text),
  fingerprint: z.optional(text),
};

const signInRequest = z.object({
  ...target,
  method: z.enum(["form", "browser"]),
  credentials: z.optional(z.object({ username: text, password: text })),
  remember: z.boolean(),
});

/** The window has heard of the change by the time the call returns. */
const changing = procedure.use(async ({ ctx, next }) => {
  const monitor = await ctx.services.accountMonitor();
  const result = await next();
  await monitor.refresh();
  return result;
});

export const accountRouter = router({
  watch: procedure.subscription(({ ctx, signal }) =>
    stream<AccountReport>(signal, async ({ emit }) => {
      const monitor = await ctx.services.accountMonitor();
      const stops = [
        // The next person must not see the last one's tasks.
        monitor.userChanged.listen(() => void ctx.tasks.close().then(() => ctx.tasks.clear())),
        await monitor.watch(emit),
      ];
      return () => {
        for (const stop of stops) stop();
      };
    }),
  ),
  /** A mutation, since it may ask about a certificate. */
  options: procedure
    .input(z.object(target))
    .mutation(async ({ ctx, input }) => (await ctx.services.signIn()).options(input, ctx.operation)),
  signIn: changing.input(signInRequest).mutation(async ({ ctx, input }) => {
    await (await ctx.services.signIn()).run(input, ctx.operation);
  }),
  signOut: changing.mutation(async ({ ctx }) => (await ctx.services.signOut()).run(undefined, ctx.operation)),
  switchToApiKey: changing.mutation(async ({ ctx: { services, operation, questions } }) => {
    await confirmApiKey(questions.prompter(operation.signal));
    const token = await (await services.session()).token(operation.signal);
    await (await services.signIn()).switchToApiKey(token, API_KEY_DAYS, operation);
  }),
  switchProfile: changing.input(z.object({ name: text })).mutation(async ({ ctx, input }) => {
    await (await ctx.services.profiles()).use(input.name);
  }),
  removeProfile: changing.input(z.object({ name: text })).mutation(async ({ ctx, input }) => {
    await (await ctx.services.signOut()).removeProfile(input.name, ctx.operation, ctx.operation.prompter);
  }),
});
