import { IsardError, toIsardError } from "../../src/common/errors";
import { NAME_LENGTH } from "../../src/common/limits";
import { msg } from "../../src/common/messages/message";
import type { Template } from "../../src/common/model";
import { checkNaming } from "../../src/common/names/validate";
import { filterTemplates, TEMPLATE } from "../../src/main/services/templates/templates";
import type { CommandContext } from "../context";
import { defineCommand } from "../definition";
import { descriptionFlag, jsonFlag, timeoutFlag } from "../flags";
import { reportOne } from "../shared/batch-output";
import { chooseOne } from "../shared/choose";
import { NEW_STATE } from "../shared/desktop";
import { hardwareFlags } from "../shared/desktop-flags";
import { hardwareFrom } from "../shared/hardware";

export default defineCommand({
  name: "create",
  group: "Desktops",
  summary: "Create a desktop from a template",
  description:
    "It gets 2 vCPUs, 4 GiB and the networks default and wireguard, as far as your account allows. Hardware that " +
    "you ask for and may not have is refused before anything is made.",
  arguments: {
    name: { usage: "[name]", help: `The new desktop's name, ${NAME_LENGTH.min} to ${NAME_LENGTH.max} characters` },
  },
  flags: {
    template: {
      short: "t",
      value: "name",
      help: "Template name or id; left out, pick from a list",
      complete: "template",
      single: true,
    },
    description: descriptionFlag,
    category: { short: "c", value: "id", help: "Only templates of this category", single: true },
    filter: { value: "text", help: "Only templates whose name has this text" },
    ...hardwareFlags,
    temporary: {
      help: "Starts at once with the template's name and hardware, and is deleted when it stops",
      conflicts: ["vcpus", "memory", "network", "description"],
    },
    start: { help: "Start it, and wait until it runs" },
    timeout: timeoutFlag(120),
    json: jsonFlag,
  },
  examples: [
    ["isard create my-lab -t 'Fedora Server' --memory 8 --start", "Create one with more memory, and start it"],
  ],
  async run(context, { name: given }, flags) {
    const { account, io } = context;
    const { description } = flags;
    const name = flags.temporary ? undefined : (given ?? (await askName(context)));
    checkNaming({ name, description });
    const template = await chooseOne<Template>(context, flags.template, {
      kind: TEMPLATE,
      list: async () => filterTemplates(await account.templates.list(context.ctx), flags),
      accept: "typo",
      hint: ({ ownerName }) => ownerName ?? undefined,
      numbered: true,
    });

    const [editor, desktops] = await Promise.all([account.desktopEditor, account.desktops]);
    const desktop = await io.withProgress(async (progress) => {
      const ctx = { ...progress, timeoutSeconds: flags.timeout };
      const made =
        name === undefined
          ? await editor.createTemporary(template, ctx)
          : await editor.create({ name, description, template, hardware: hardwareFrom(flags) }, ctx);
      // Said now, so that a start that fails does not look like a creation that failed.
      if (!io.json) io.success(`Created "${made.name}" from "${template.name}".`);
      return flags.start ? desktops.waitUntilUp(await desktops.start(made, ctx), ctx) : made;
    });
    reportOne(io, desktop, desktop, NEW_STATE);
  },
});

async function askName({ io }: CommandContext): Promise<string> {
  while (io.prompter.canAsk) {
    const name = await io.prompter.text(msg("desktop-name-question"));
    try {
      checkNaming({ name });
      return name;
    } catch (error) {
      io.note(toIsardError(error).message);
    }
  }
  throw new IsardError("usage", {
    problem: "The new desktop needs a name.",
    hint: "Run `isard create NAME -t TEMPLATE`.",
  });
}
