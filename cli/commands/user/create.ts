import { defineCommand } from "../../definition";
import { jsonFlag } from "../../flags";
import { addGroupFlag, byNames, passwordStdinFlag, roleFlag } from "./flags";

export default defineCommand({
  name: "create",
  summary: "Create a user, and print their password",
  arguments: { username: { usage: "<username>", help: "What they sign in with" } },
  flags: {
    name: { value: "text", help: "Their full name", required: true },
    group: { short: "g", value: "name", help: "Their group; without it you pick one", single: true },
    email: { value: "address", help: "Their e-mail address" },
    role: { ...roleFlag, default: "user" },
    addGroup: addGroupFlag,
    passwordStdin: passwordStdinFlag,
    json: jsonFlag,
  },
  examples: [['isard user create aina --name "Aina Vidal" --group "SMX 1A"', "A student"]],
  async run({ account, io, ctx }, { username }, { name, group, email, role, addGroup, passwordStdin }) {
    const password = passwordStdin ? await io.readStdin() : undefined;
    const input = { username, name, email, role, password, group: { name: group }, secondaryGroups: byNames(addGroup) };
    const user = await (await account.loadAdmin()).users.create(input, ctx);
    const shown = passwordStdin ? { ...user, password: undefined } : user;
    io.printFields(shown, [
      ["User name", shown.username],
      ["Name", shown.name],
      ["Group", shown.group],
      ["Password", shown.password],
    ]);
  },
});
