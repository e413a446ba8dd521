import { defineCommandWithoutAccount } from "../../definition";
import { jsonFlag, yesFlag } from "../../flags";
import { profileJson } from "../../json/account";

export default defineCommandWithoutAccount({
  name: "remove",
  aliases: ["rm"],
  summary: "Sign out of a profile and delete it",
  arguments: { name: { usage: "<name>", help: "The profile", complete: "profile" } },
  flags: { yes: yesFlag, json: jsonFlag },
  async run({ services, io, ctx }, { name }, flags) {
    const profile = await (await services.loadSignOut()).removeProfile({ name, confirmed: flags.yes }, ctx);
    io.success(`Removed the profile "${profile.name}".`);
    io.print(profileJson(profile));
  },
});
