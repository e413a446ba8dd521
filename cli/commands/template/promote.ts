import { NAME_LENGTH } from "../../../src/common/limits";
import { defineCommand } from "../../definition";
import { descriptionFlag, jsonFlag, timeoutFlag } from "../../flags";
import { templateJson } from "../../json/template";
import { reportOne } from "../../shared/batch-output";

export default defineCommand({
  name: "promote",
  summary: "Make a template of a stopped desktop",
  description: "The template is shared with nobody until you run `isard template share`.",
  arguments: { desktop: { usage: "[desktop]", help: "Name or id; left out, pick from a list", complete: "desktop" } },
  flags: {
    name: {
      short: "n",
      value: "name",
      help: `The template's name, ${NAME_LENGTH.min} to ${NAME_LENGTH.max} characters; left out, the desktop's`,
      single: true,
    },
    description: descriptionFlag,
    disabled: { help: "Let nobody create from it yet" },
    timeout: timeoutFlag(1800, "How long to wait for the server to make it"),
    json: jsonFlag,
  },
  examples: [["isard template promote fedora-server-44 -n 'Fedora for 1r SMX'", "Promote a desktop under a new name"]],
  async run({ account, io }, args, { name, description, disabled, timeout }) {
    const input = { desktop: { name: args.desktop }, name, description, enabled: !disabled };
    const template = await io.withProgress(async (ctx) => {
      const template = await account.templates.create(input, ctx);
      return account.templates.waitUntilReady({ template, timeoutSeconds: timeout }, ctx);
    });
    reportOne(io, template, template, {
      json: templateJson,
      text: ({ enabled }) => (enabled ? "template ready" : "template ready, disabled"),
    });
    if (!io.json) io.note("Only you can use it until you run `isard template share`.");
  },
});
