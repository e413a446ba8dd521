import { defineCommand } from "../../definition";
import { yesFlag } from "../../flags";
import { identityFlag } from "../../remote/flags";

export default defineCommand({
  name: "publish",
  summary: "Make it your profile key (IsardVDI 17)",
  description: "The server then lists it on your desktops, and on your students', each time that they start.",
  flags: { identity: identityFlag, yes: yesFlag },
  async run({ account, io, ctx }, _args, flags) {
    await (await account.loadGuests()).keys.publish({ identity: flags.identity, confirmed: flags.yes }, ctx);
    io.success("This is now your profile key. Desktops that have SSH on take it at their next start.");
  },
});
