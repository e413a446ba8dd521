import * as z from "zod/mini";
import type { AccountReport } from "../account-monitor";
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
  const result = await next();
  await ctx.accountMonitor.refresh();
  return result;
});

export const accountRouter = router({
  watch: procedure.subscription(({ ctx, signal }) =>
    stream<AccountReport>(signal, ({ emit }) => ctx.accountMonitor.watch(emit)),
  ),
  /** A mutation, since it may ask about a certificate. */
  options: procedure
    .input(z.object(target))
    .mutation(async ({ ctx, input }) => (await ctx.services.loadSignIn()).options(input, ctx.operation)),
  signIn: changing.input(signInRequest).mutation(async ({ ctx, input }) => {
    await (await ctx.services.loadSignIn()).run(input, ctx.operation);
  }),
  signOut: changing.mutation(async ({ ctx }) => (await ctx.services.loadSignOut()).run({}, ctx.operation)),
  switchToApiKey: changing.mutation(async ({ ctx }) =>
    (await ctx.services.openAccount()).switchToApiKey(ctx.operation),
  ),
  switchProfile: changing.input(z.object({ name: text })).mutation(async ({ ctx, input }) => {
    await ctx.services.profiles.use(input.name);
  }),
  removeProfile: changing.input(z.object({ name: text })).mutation(async ({ ctx, input }) => {
    await (await ctx.services.loadSignOut()).removeProfile(input, ctx.operation);
  }),
});
