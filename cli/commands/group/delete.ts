import { defineCommand } from "../../definition";
import { jsonFlag, yesFlag } from "../../flags";
import { deletedGroupJson } from "../../json/group";
import { reportOne } from "../../shared/batch-output";
import { groupName } from "./flags";

export default defineCommand({
  name: "delete",
  aliases: ["rm"],
  summary: "Delete a group, with its users and all that they own",
  description: "It first shows what would be deleted. `isard group disable` destroys nothing.",
  arguments: { name: groupName },
  flags: { yes: yesFlag, json: jsonFlag },
  async run({ account, io, ctx }, { name }, { yes }) {
    const deleted = await (await account.loadAdmin()).groups.delete({ group: { name }, confirmed: yes }, ctx);
    reportOne(io, deleted.group, deleted, {
      json: deletedGroupJson,
      text: ({ permanent }) => (permanent ? "deleted permanently" : "moved to your trash"),
    });
  },
});
