import { IsardError } from "../../../src/common/errors";
import { defineCommandWithoutAccount } from "../../definition";
import { jsonFlag } from "../../flags";
import { profileJson } from "../../json/account";
import { caFileFlag, categoryFlag } from "../../shared/server-flags";

export default defineCommandWithoutAccount({
  name: "add",
  summary: "Save a server under a name, without switching to it",
  arguments: {
    name: { usage: "<name>", help: "A short name of your choice" },
    address: { usage: "[address]", help: "The server" },
  },
  flags: {
    url: { value: "address", help: "The server, as for login", single: true },
    category: categoryFlag,
    caFile: caFileFlag,
    json: jsonFlag,
  },
  examples: [["isard profile add school isard.school.example", "Then: isard login --profile school"]],
  async run({ services, io }, { name, address }, flags) {
    const url = address ?? flags.url;
    if (!url)
      throw new IsardError("usage", { problem: "The server's address is missing.", hint: "Give it after the name." });
    const profile = await services.profiles.add({ name, url, category: flags.category, caFile: flags.caFile });
    io.success(`Saved ${profile.origin} as "${profile.name}". Sign in with \`isard login --profile ${profile.name}\`.`);
    io.print(profileJson(profile));
  },
});
