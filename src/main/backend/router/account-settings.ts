import * as z from "zod/mini";
import { accountProcedure, router } from "./trpc";

const text = z.string().check(z.maxLength(2000));

/** Adds `ctx.settings`, the actions on the user's own account. */
const settingsProcedure = accountProcedure.use(async ({ ctx, next }) =>
  next({ ctx: { settings: await ctx.account.loadSettings() } }),
);

export const accountSettingsRouter = router({
  details: settingsProcedure.query(({ ctx }) => ctx.settings.details(ctx.operation)),
  passwordPolicy: settingsProcedure.query(({ ctx }) => ctx.settings.passwordPolicy(ctx.operation)),
  changePassword: settingsProcedure
    .input(z.object({ current: text, password: text }))
    .mutation(({ ctx, input }) => ctx.settings.changePassword({ passwords: input }, ctx.operation)),
  changeEmail: settingsProcedure
    .input(z.object({ email: text }))
    .mutation(({ ctx, input }) => ctx.settings.changeEmail(input, ctx.operation)),
  apiKeyStatus: settingsProcedure.query(({ ctx }) => ctx.settings.apiKeyStatus(ctx.operation)),
  deleteApiKey: settingsProcedure.mutation(({ ctx }) => ctx.settings.deleteApiKey({}, ctx.operation)),
  /** Saves the VPN file. Under `isard ui` it goes to Downloads, since a browser's own download would not be private. */
  saveVpnConfig: settingsProcedure.mutation(async ({ ctx }) => {
    const { native } = ctx.windowHost;
    if (!native) return ctx.settings.vpn.saveConfig({ inDownloads: true }, ctx.operation);
    const output = await native.pickSavePath("isard-vpn.conf");
    // The system's dialog has already asked about replacing a file.
    return output === undefined ? null : ctx.settings.vpn.saveConfig({ output, confirmed: true }, ctx.operation);
  }),
  resetVpn: settingsProcedure.mutation(({ ctx }) => ctx.settings.vpn.reset({}, ctx.operation)),
});
