import { defineCommandWithoutAccount } from "../../definition";
import { jsonFlag } from "../../flags";
import { profileJson } from "../../json/account";

export default defineCommandWithoutAccount({
  name: "use",
  summary: "Make a profile the current one",
  arguments: { name: { usage: "<name>", help: "The profile", complete: "profile" } },
  flags: { json: jsonFlag },
  async run({ services, io }, { name }) {
    const profile = await services.profiles.use(name);
    io.success(`The current profile is now "${profile.name}", on ${profile.origin}.`);
    const override = services.profiles.overridingVariable;
    if (override) io.warn(`${override} is set, and comes first.`);
    io.print(profileJson(profile));
  },
});
