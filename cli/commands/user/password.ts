import { defineCommand } from "../../definition";
import { jsonFlag } from "../../flags";
import { passwordStdinFlag } from "./flags";

export default defineCommand({
  name: "password",
  summary: "Give a user a new password, and print it",
  description: "The old password stops working, and the server signs the user out.",
  arguments: { name: { usage: "<username>", help: "The user name or id" } },
  flags: { passwordStdin: passwordStdinFlag, json: jsonFlag },
  async run({ account, io, ctx }, { name }, { passwordStdin }) {
    const input = { user: { name }, password: passwordStdin ? await io.readStdin() : undefined };
    const user = await (await account.loadAdmin()).users.resetPassword(input, ctx);
    const { username, password } = user;
    if (!io.json) io.success(`${username} (${user.name}) has a new password, and was signed out.`);
    if (passwordStdin) io.print({ username });
    else io.print({ username, password }, password);
  },
});
