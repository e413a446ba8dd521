import { IsardError, toIsardError } from "../../src/common/errors";
import { msg } from "../../src/common/messages/message";
import { checkNaming } from "../../src/common/names/validate";
import type { Template } from "../../src/main/services/model";
import { filterTemplates, TEMPLATE, type TemplateFilter } from "../../src/main/services/templates/templates";
import type { CommandContext } from "../context";
import { reportOne } from "../shared/batch-output";
import { chooseOne } from "../shared/choose";
import { NEW_STATE } from "../shared/desktop";
import { type HardwareFlags, hardwareFrom } from "../shared/hardware";

interface CreateFlags extends HardwareFlags, TemplateFilter {
  template?: string;
  description?: string;
  temporary?: boolean;
  start?: boolean;
  timeout: number;
}

export async function run(context: CommandContext, given: string | undefined, flags: CreateFlags): Promise<void> {
  const { services, io } = context;
  const { description } = flags;
  const name = flags.temporary ? undefined : (given ?? (await askName(context)));
  checkNaming({ name, description });
  const template = await chooseOne<Template>(context, flags.template, {
    kind: TEMPLATE,
    list: async () => filterTemplates(await (await services.templates()).list(context.ctx), flags),
    accept: "typo",
    hint: ({ ownerName }) => ownerName ?? undefined,
    numbered: true,
  });

  const [editor, desktops] = await Promise.all([services.desktopEditor(), services.desktops()]);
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
}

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
