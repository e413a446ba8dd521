import { defineCommand } from "../../definition";
import { jsonFlag, yesFlag } from "../../flags";

export default defineCommand({
  name: "delete",
  summary: "Delete your API key from the server",
  description: "Server 16 then refuses the key. Server 17 goes on accepting it until it expires.",
  flags: { yes: yesFlag, json: jsonFlag },
  async run({ account, io, ctx }, _arguments, { yes }) {
    const { deleted, worksUntil } = await (await account.loadSettings()).deleteApiKey({ confirmed: yes }, ctx);
    io.print({ deleted, worksUntil });
    if (deleted) io.success("Deleted the server's record of your API key.");
    else io.note("The server lists no API key for you.");
  },
});
