import { defineCommand } from "../../definition";
import { jsonFlag, timeoutFlag, yesFlag } from "../../flags";
import { reportOutcomes } from "../../shared/batch-output";
import { usernames } from "./flags";

export default defineCommand({
  name: "delete",
  aliases: ["rm"],
  summary: "Delete users with their desktops, templates and classes",
  description:
    "The desktops that others made from their templates go too. It shows what will go, and asks. " +
    "`isard user disable` destroys nothing.",
  arguments: { names: usernames },
  flags: { yes: yesFlag, timeout: timeoutFlag(60, "How long to wait for each deletion"), json: jsonFlag },
  async run({ account, io }, { names }, { yes, timeout }) {
    const { users } = await account.loadAdmin();
    const input = { selection: { names }, confirmed: yes, stallSeconds: timeout };
    const result = await io.withProgress((ctx) => users.delete(input, ctx));
    await reportOutcomes(io, result, { json: () => ({}), text: () => "deleted" });
  },
});
