import { IsardError, isIsardError } from "../../../src/common/errors";
import { msg } from "../../../src/common/messages/message";
import type { Desktop, Named } from "../../../src/main/services/model";
import type { BuildRequest } from "../../../src/main/services/template-build/planner";
import type { CommandContext } from "../../context";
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

export async function run(context: CommandContext, flags: CreateFlags): Promise<void> {
  const { services, io } = context;
  if (!flags.unattended && !io.prompter.canAsk) throw new IsardError("build-needs-person");
  const { vcpus, memory: memoryGiB, disk: diskGB, diskBus } = flags;
  const guestPassword = flags.passwordStdin ? await io.readStdin() : undefined;
  const request = { ...flags, guestPassword, hardware: { vcpus, memoryGiB, diskGB, diskBus } };

  const builder = await services.templateBuilder();
  const plan = await io.withProgress((ctx) => builder.plan(request, ctx));
  // Somebody's own ISO may hold its answers, and then nobody is there to be asked.
  const mayAsk = io.prompter.canAsk && !(flags.unattended && flags.isoUrl);
  const onScreenNeeded = (desktop: Desktop): Promise<void> => offerScreen(context, desktop, mayAsk);
  const { desktop, template } = await io
    .withProgress((ctx) => builder.run(plan, { ...ctx, waitSeconds: flags.timeout, onScreenNeeded }))
    .catch((error: unknown) => {
      if (!io.json) io.note("What was made so far is kept. The same command continues from there.");
      throw error;
    });

  io.print({ desktop: desktopJson(desktop), template: template && templateJson(template) }, (template ?? desktop).name);
  if (io.json) return;
  const made = asArgument(template ?? desktop);
  if (template) io.success(`The template is ready. Try it with: isard create trial --template ${made}`);
  else io.success(`It is installed. Make a template of it with: isard template promote ${made}`);
}

/** The name where every shell takes it alike, bare or in double quotes; else the id. */
function asArgument({ id, name }: Named): string {
  if (!/^[\p{L}\d][\p{L}\d ._-]*$/u.test(name)) return id;
  return name.includes(" ") ? `"${name}"` : name;
}

/** The installation goes on whether or not a viewer opens. */
async function offerScreen({ services, io, ctx }: CommandContext, desktop: Desktop, mayAsk: boolean): Promise<void> {
  io.note(`To open the installer's screen, run: isard view ${asArgument(desktop)}`);
  if (!mayAsk || !(await io.prompter.confirm(msg("build-ask-screen"), { default: true }))) return;
  try {
    const viewer = await (await services.viewers()).open(desktop, ctx);
    // The built-in console holds a terminal until Ctrl-C, and this one is taken.
    if (viewer === "vnc") io.note("For the built-in console, run that in another terminal with --viewer vnc.");
  } catch (error) {
    if (!isIsardError(error) || error.kind === "cancelled") throw error;
    io.warn(`${error.message} ${error.describe("cli").next}`);
  }
}
