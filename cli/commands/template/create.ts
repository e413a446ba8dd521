import { IsardError } from "../../../src/main/messages/error";
import type { Desktop } from "../../../src/main/services/model";
import type { BuildRequest } from "../../../src/main/services/template-build/planner";
import type { Context } from "../../context";
import { desktopJson } from "../../shared/desktop";
import { templateJson } from "../../shared/library";

interface CreateFlags extends Omit<BuildRequest, "hardware" | "guestPassword"> {
  passwordStdin?: boolean;
  vcpus?: number;
  memory?: number;
  disk?: number;
  diskBus?: string;
  timeout: number;
}

export async function run(context: Context, flags: CreateFlags): Promise<void> {
  const { services, io } = context;
  if (!flags.unattended && !io.person.canAsk) throw new IsardError("build-needs-person");
  const { vcpus, memory: memoryGiB, disk: diskGB, diskBus } = flags;
  const guestPassword = flags.passwordStdin ? await io.readStdin() : undefined;
  const request = { ...flags, guestPassword, hardware: { vcpus, memoryGiB, diskGB, diskBus } };

  const builder = await services.templateBuilder();
  const plan = await io.withProgress((work) => builder.plan(request, work));
  const onScreenNeeded = (desktop: Desktop): Promise<void> => offerScreen(context, desktop);
  const { desktop, template } = await io
    .withProgress((work) => builder.run(plan, { ...work, installSeconds: flags.timeout, onScreenNeeded }))
    .catch((error: unknown) => {
      if (!io.json) io.note("What was made so far is kept. The same command continues from there.");
      throw error;
    });

  io.print({ desktop: desktopJson(desktop), template: template && templateJson(template) }, (template ?? desktop).name);
  if (io.json) return;
  if (template) io.success(`The template is ready. Try it with: isard create trial --template ${template.id}`);
  else io.success(`It is installed. Make a template of it with: isard template promote ${desktop.id}`);
}

async function offerScreen({ io }: Context, desktop: Desktop): Promise<void> {
  io.note(`To open the installer's screen, run: isard view ${desktop.id}`);
}
