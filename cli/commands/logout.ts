import { defineCommandWithoutAccount } from "../definition";
import { jsonFlag } from "../flags";
import { logoutJson } from "../json/account";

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
    const signOut = await services.loadSignOut();
    const result = await signOut.run({ withdrawKey: flags.keepKey ? false : flags.withdrawKey }, ctx);
    const { status, atServer, sshKey } = result;
    if (sshKey === "withdrawn") io.success("Withdrew this computer's SSH key from your desktops.");
    io.success(atServer === "none" ? `Nobody is signed in to ${status.host}.` : `Signed out of ${status.host}.`);
    if (status.credential === "environment") io.warn("ISARD_TOKEN is still set, and commands use it.");
    io.print(logoutJson(result));
    return sshKey === "failed" ? 1 : 0;
  },
});
