import { defineCommand } from "../../definition";
import { descriptionFlag, jsonFlag } from "../../flags";
import { groupJson } from "../../json/group";

export default defineCommand({
  name: "create",
  summary: "Create a group",
  arguments: { name: { usage: "<name>", help: "The group's name" } },
  flags: {
    description: descriptionFlag,
    json: jsonFlag,
  },
  async run({ account, io, ctx }, { name }, { description }) {
    const group = await (await account.loadAdmin()).groups.create({ name, description }, ctx);
    io.print(groupJson(group), `${group.name}: created`);
  },
});
