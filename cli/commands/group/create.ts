import { defineCommand } from "../../definition";
import { jsonFlag } from "../../flags";
import { groupJson } from "../../json/group";

export default defineCommand({
  name: "create",
  summary: "Create a group",
  arguments: { name: { usage: "<name>", help: "The group's name" } },
  flags: {
    description: { short: "d", value: "text", help: "The server puts the category's name before it" },
    json: jsonFlag,
  },
  async run({ account, io, ctx }, { name }, { description }) {
    const group = await (await account.loadAdmin()).groups.create({ name, description }, ctx);
    io.print(groupJson(group), `${group.name}: created`);
  },
});
