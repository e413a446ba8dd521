import { defineCommand } from "../../definition";
import { jsonFlag } from "../../flags";
import { reportOutcomes } from "../../shared/batch-output";
import { usernames } from "./flags";

export default defineCommand({
  name: "enable",
  summary: "Let disabled users sign in again",
  arguments: { names: usernames },
  flags: { json: jsonFlag },
  async run({ account, io }, { names }) {
    const { users } = await account.loadAdmin();
    const input = { selection: { names }, active: true };
    await reportOutcomes(io, await io.withProgress((ctx) => users.setActive(input, ctx)), {
      json: ({ changed }) => ({ active: true, changed }),
      text: ({ changed }) => (changed ? "enabled" : "already enabled"),
    });
  },
});
