import { defineCommandWithoutAccount } from "../definition";
import { jsonFlag } from "../flags";

export default defineCommandWithoutAccount({
  name: "logout",
  group: "Account",
  summary: "End the session, and forget what was stored about you",
  flags: {
    withdrawKey: { help: "First withdraw this computer's SSH key from your desktops" },
    keepKey: { help: "Leave the SSH key there, without asking", conflicts: ["withdrawKey"] },
    json: jsonFlag,
  },
  async run({ services, io, ctx }, _args, flags) {
    const { profile, origin, host, credential } = await services.storedAccount.status();
    const { atServer, sshKey } = await (await services.loadSignOut()).run(
      flags.keepKey ? false : flags.withdrawKey,
      ctx,
    );
    if (sshKey === "withdrawn") io.success("Withdrew this computer's SSH key from your desktops.");
    io.success(atServer === "none" ? `Nobody is signed in to ${host}.` : `Signed out of ${host}.`);
    if (credential === "environment") io.warn("ISARD_TOKEN is still set, and commands use it.");
    io.print({ profile, url: origin, atServer, sshKey });
    return sshKey === "failed" ? 1 : 0;
  },
});
