import { defineCommand } from "../../definition";
import { jsonFlag, yesFlag } from "../../flags";
import { reportOutcomes } from "../../shared/batch-output";
import { usernames } from "./flags";

export default defineCommand({
  name: "disable",
  summary: "Sign users out, and keep them from signing in",
  description: "Nothing is deleted, and their running desktops stay on. `isard user enable` undoes it.",
  arguments: { names: usernames },
  flags: { yes: yesFlag, json: jsonFlag },
  async run({ account, io }, { names }, { yes }) {
    const { users } = await account.loadAdmin();
    const input = { selection: { names }, active: false, confirmed: yes };
    await reportOutcomes(io, await io.withProgress((ctx) => users.setActive(input, ctx)), {
      json: ({ changed }) => ({ active: false, changed }),
      text: ({ changed }) => (changed ? "disabled" : "already disabled"),
    });
  },
});
