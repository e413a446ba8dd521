import { NAME_LENGTH } from "../../../src/common/limits";
import { checkNaming } from "../../../src/common/names/validate";
import { defineCommand } from "../../definition";
import { descriptionFlag, jsonFlag, timeoutFlag } from "../../flags";
import { reportOne } from "../../shared/batch-output";
import { chooseDesktop } from "../../shared/desktop";
import { templateJson } from "../../shared/library";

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
  async run(context, { desktop: query }, flags) {
    const { account, io } = context;
    const { name, description, disabled, timeout } = flags;
    checkNaming({ name, description });
    const templates = account.templates;
    await templates.requireTeacher(context.ctx);
    const desktop = await chooseDesktop(context, query, {
      accept: "substring",
      pickerFilter: ({ state }) => state === "Stopped",
    });
    const template = await io.withProgress((ctx) =>
      templates.promote(desktop, { name, description, enabled: !disabled }, { ...ctx, timeoutSeconds: timeout }),
    );
    reportOne(io, template, template, {
      json: templateJson,
      text: ({ enabled }) => (enabled ? "template ready" : "template ready, disabled"),
    });
    if (!io.json) io.note("Only you can use it until you run `isard template share`.");
  },
});
