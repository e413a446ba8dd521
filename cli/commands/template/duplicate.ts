import { NAME_LENGTH } from "../../../src/common/limits";
import { defineCommand } from "../../definition";
import { descriptionFlag, jsonFlag } from "../../flags";
import { templateJson } from "../../json/template";
import { reportOne } from "../../shared/batch-output";

export default defineCommand({
  name: "duplicate",
  summary: "Make a second template on the same disk",
  description:
    "A duplicate is yours, and has its own hardware and sharing. It is no backup: it uses the original's disk, and " +
    "is deleted with it.",
  arguments: {
    template: { usage: "[template]", help: "Name or id; left out, pick from a list", complete: "template" },
  },
  flags: {
    name: {
      short: "n",
      value: "name",
      help: `The duplicate's name, ${NAME_LENGTH.min} to ${NAME_LENGTH.max} characters`,
      required: true,
      single: true,
    },
    description: descriptionFlag,
    disabled: { help: "Let nobody create from it yet" },
    json: jsonFlag,
  },
  examples: [["isard template duplicate 'Fedora Server' -n 'Fedora for ASIX'", "Share one system with other hardware"]],
  async run({ account, io, ctx }, args, { name, description, disabled }) {
    const input = { template: { name: args.template }, name, description, enabled: !disabled };
    const template = await account.templates.duplicate(input, ctx);
    reportOne(io, template, template, { json: templateJson, text: () => "duplicate ready" });
    if (!io.json) io.note("It uses the original's disk, so it is no backup. Share it with `isard template share`.");
  },
});
