import * as z from "zod/mini";
import type { AccountReport } from "../account-monitor";
import { toSubscription } from "./subscription";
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
  method: z.optional(z.enum(["form", "browser"])),
  installedBrowser: z.optional(z.boolean()),
  token: z.optional(z.string().check(z.maxLength(10_000))),
  credentials: z.optional(z.object({ username: text, password: text })),
  remember: z.boolean(),
});

/** A procedure that changes the account. It sends the new state to `watch` before the call returns. */
const accountChange = procedure.use(async ({ ctx, next }) => {
  const result = await next();
  await ctx.accountMonitor.refresh();
  return result;
});

export const accountRouter = router({
  watch: procedure.subscription(({ ctx, signal }) =>
    toSubscription<AccountReport>(signal, ({ emit }) => ctx.accountMonitor.watch(emit)),
  ),
  /** Probes a server for its sign-in methods. It is a mutation, since it may ask the user to trust a certificate. */
  options: procedure.input(z.object(target)).mutation(async ({ ctx, input }) => {
    ctx.pickedPaths.require(input.caFile);
    return (await ctx.services.loadSignIn()).options(input, ctx.operation);
  }),
  signIn: accountChange.input(signInRequest).mutation(async ({ ctx, input }) => {
    ctx.pickedPaths.require(input.caFile);
    await (await ctx.services.loadSignIn()).run({ ...input, tokenSource: "isardvdi_session" }, ctx.operation);
  }),
  signOut: accountChange.mutation(async ({ ctx }) => (await ctx.services.loadSignOut()).run({}, ctx.operation)),
  switchToApiKey: accountChange.mutation(async ({ ctx }) =>
    (await ctx.services.openAccount()).switchToApiKey(ctx.operation),
  ),
  dropApiKey: accountChange.mutation(async ({ ctx }) => (await ctx.services.loadSignOut()).dropApiKey(ctx.operation)),
  switchProfile: accountChange.input(z.object({ name: text })).mutation(async ({ ctx, input }) => {
    await ctx.services.profiles.use(input.name);
  }),
  removeProfile: accountChange.input(z.object({ name: text })).mutation(async ({ ctx, input }) => {
    await (await ctx.services.loadSignOut()).removeProfile(input, ctx.operation);
  }),
});
