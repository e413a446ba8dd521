import { IsardError, toIsardError } from "../../src/common/errors";
import { phrase } from "../../src/common/messages/message";
import { checkNaming } from "../../src/common/names/validate";
import type { Template } from "../../src/main/services/model";
import { filterTemplates, TEMPLATE, type TemplateFilter } from "../../src/main/services/templates/templates";
import type { Context } from "../context";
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

export async function run(context: Context, given: string | undefined, flags: CreateFlags): Promise<void> {
  const { services, io } = context;
  const { description } = flags;
  const name = flags.temporary ? undefined : (given ?? (await askName(context)));
  checkNaming({ name, description });
  const template = await chooseOne<Template>(context, flags.template, {
    kind: TEMPLATE,
    list: async () => filterTemplates(await (await services.templates()).list(context.work), flags),
    accept: "typo",
    hint: ({ ownerName }) => ownerName ?? undefined,
    numbered: true,
  });

  const [editor, desktops] = await Promise.all([services.desktopEditor(), services.desktops()]);
  const desktop = await io.withProgress(async (progress) => {
    const work = { ...progress, timeoutSeconds: flags.timeout };
    const made =
      name === undefined
        ? await editor.createTemporary(template, work)
        : await editor.create({ name, description, template, hardware: hardwareFrom(flags) }, work);
    // Said now, so that a start that fails does not look like a creation that failed.
    if (!io.json) io.success(`Created "${made.name}" from "${template.name}".`);
    return flags.start ? desktops.waitUntilUp(await desktops.start(made, work), work) : made;
  });
  reportOne(io, desktop, desktop, NEW_STATE);
}

async function askName({ io }: Context): Promise<string> {
  while (io.person.canAsk) {
    const name = await io.person.text(phrase("desktop-name-question"));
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
