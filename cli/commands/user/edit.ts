import { IsardError } from "../../../src/common/errors";
import { defineCommand } from "../../definition";
import { jsonFlag, yesFlag } from "../../flags";
import { reportOutcomes } from "../../shared/batch-output";
import { addGroupFlag, byNames, roleFlag, usernames } from "./flags";

export default defineCommand({
  name: "edit",
  summary: "Change users' name, e-mail address, role or groups",
  description:
    "A change signs the user out, unless it is only to secondary groups. `--group` also cuts the power of " +
    "their desktops and empties their trash, so use `--add-group` to put somebody in another class.",
  arguments: { names: usernames },
  flags: {
    name: { value: "text", help: "The full name" },
    email: { value: "address", help: "The e-mail address; an empty one removes it" },
    role: roleFlag,
    group: { short: "g", value: "name", help: "Move them to this group", single: true },
    addGroup: addGroupFlag,
    removeGroup: { value: "name", help: "Remove a secondary group", repeatable: true },
    yes: yesFlag,
    json: jsonFlag,
  },
  examples: [['isard user edit student01 student02 --add-group "ASIX 2B"', "They also attend that group's classes"]],
  async run({ account, io }, { names }, { name, email, role, group, addGroup, removeGroup, yes }) {
    if ([name, email, role, group, addGroup, removeGroup].every((value) => value === undefined)) {
      const hint = "Give --name, --email, --role, --group, --add-group or --remove-group.";
      throw new IsardError("usage", { problem: "Nothing to change was given.", hint });
    }
    const groups = {
      group: group === undefined ? undefined : { name: group },
      addGroups: byNames(addGroup),
      removeGroups: byNames(removeGroup),
    };
    const input = { selection: { names }, name, email, role, ...groups, confirmed: yes };
    const { users } = await account.loadAdmin();
    await reportOutcomes(io, await io.withProgress((ctx) => users.edit(input, ctx)), {
      json: (edit) => edit,
      text: ({ changed, signedOut }) => (signedOut ? "changed, and signed out" : changed ? "changed" : "unchanged"),
    });
  },
});
