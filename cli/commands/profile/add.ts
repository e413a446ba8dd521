import { IsardError } from "../../../src/common/errors";
import { readCaFile } from "../../../src/main/services/account/server-probe";
import { defineCommandWithoutAccount } from "../../definition";
import { jsonFlag } from "../../flags";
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
  async run(context, { name, address }, flags) {
    const { services, io } = context;
    const url = address ?? flags.url;
    if (!url)
      throw new IsardError("usage", { problem: "The server's address is missing.", hint: "Give it after the name." });
    const ca = flags.caFile === undefined ? undefined : await readCaFile(services.frontEnd.environment, flags.caFile);
    const profile = await services.profiles.add(name, url, { category: flags.category, ca });
    io.success(`Saved ${profile.origin} as "${profile.name}". Sign in with \`isard login --profile ${profile.name}\`.`);
    io.print({ name: profile.name, url: profile.origin });
  },
});
