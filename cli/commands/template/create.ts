import { isIsardError } from "../../../src/common/errors";
import { OS_SOURCES } from "../../../src/common/installers";
import { MIN_MEMORY_GIB } from "../../../src/common/limits";
import { msg } from "../../../src/common/messages/message";
import type { Desktop, Named } from "../../../src/common/model";
import type { CommandContext } from "../../context";
import { defineCommand } from "../../definition";
import { GIGABYTES, jsonFlag, timeoutFlag } from "../../flags";
import { templateBuildJson } from "../../json/template";

export default defineCommand({
  name: "create",
  summary: "Install a system from an ISO, ready to become a template",
  description:
    "Has the server download the installer, makes a desktop that boots it, waits for the installation, then takes " +
    "the discs out. Only Fedora Server with a seed installs with nobody present. If it is interrupted, the same " +
    "command continues it.",
  flags: {
    source: {
      value: "system",
      help: "Install its newest stable release; otherwise a menu asks",
      choices: OS_SOURCES,
      single: true,
    },
    isoUrl: { value: "url", help: "Install from this https address instead", conflicts: ["source"], single: true },
    seedUrl: { value: "url", help: "Attach the seed at this https address as a second disc" },
    name: {
      short: "n",
      value: "name",
      help: "The desktop's and the template's name; otherwise like fedora-server-44",
      single: true,
    },
    guestUser: { value: "user", help: "The account that the seed makes, for `isard ssh` to sign in as", single: true },
    passwordStdin: { help: "Read that account's password from standard input" },
    vcpus: { value: "count", help: "Processors; otherwise 4", number: { min: 1, integer: true } },
    memory: { value: "GiB", help: "Memory; otherwise 8", number: { min: MIN_MEMORY_GIB, unit: GIGABYTES } },
    disk: { value: "GB", help: "Disk size; otherwise 100", number: { min: 1, integer: true, unit: GIGABYTES } },
    diskBus: { value: "bus", help: "Disk bus; otherwise virtio" },
    unattended: { help: "Wait for the guest to power off, instead of for Enter" },
    timeout: timeoutFlag(3600, "How long --unattended waits for that, and the most that any other step may take"),
    promote: { help: "Make a template of the installed desktop" },
    json: jsonFlag,
  },
  examples: [
    ["isard template create", "Choose a system, and install it on its screen"],
    [
      'isard template create --source fedora-server --seed-url "$URL" --guest-user alumne --unattended --promote',
      "From a seed to a template",
    ],
  ],
  async run(context, _args, flags) {
    const { account, io } = context;
    const { vcpus, memory: memoryGiB, disk: diskGB, diskBus } = flags;
    const guestPassword = flags.passwordStdin ? await io.readStdin() : undefined;
    const input = { ...flags, guestPassword, hardware: { vcpus, memoryGiB, diskGB, diskBus } };

    const builder = await account.loadTemplateBuilder();
    const plan = await io.withProgress((ctx) => builder.plan(input, ctx));
    // Do not ask during an unattended build from a custom ISO, which may have its own answer file and nobody present.
    const mayAsk = io.prompter.canAsk && !(flags.unattended && flags.isoUrl);
    const onManualStep = (desktop: Desktop): Promise<void> => offerViewer(context, desktop, mayAsk);
    const { desktop, template } = await io
      .withProgress((ctx) => builder.run({ plan, timeoutSeconds: flags.timeout, onManualStep }, ctx))
      .catch((error: unknown) => {
        if (!io.json) io.note("What was made so far is kept. The same command continues from there.");
        throw error;
      });

    io.print(templateBuildJson(desktop, template), (template ?? desktop).name);
    if (io.json) return;
    const argument = shellArgument(template ?? desktop);
    if (template) io.success(`The template is ready. Try it with: isard create trial --template ${argument}`);
    else io.success(`It is installed. Make a template of it with: isard template promote ${argument}`);
  },
});

/** An argument for a suggested command: the name if every shell reads it the same way, and otherwise the id. */
function shellArgument({ id, name }: Named): string {
  if (!/^[\p{L}\d][\p{L}\d ._-]*$/u.test(name)) return id;
  return name.includes(" ") ? `"${name}"` : name;
}

/** Offers to open the installer in a viewer. A viewer that fails is only a warning, since the installation goes on. */
async function offerViewer({ account, io, ctx }: CommandContext, desktop: Desktop, mayAsk: boolean): Promise<void> {
  io.note(`To open the installer's screen, run: isard view ${shellArgument(desktop)}`);
  if (!mayAsk || !(await io.prompter.confirm(msg("build-ask-screen"), { default: true }))) return;
  try {
    const { viewers } = await account.loadViewers();
    const { viewer } = await viewers.open({ desktop: { id: desktop.id } }, ctx);
    // The built-in console needs a terminal of its own, since it runs until Ctrl-C.
    if (viewer === "vnc") io.note("For the built-in console, run that in another terminal with --viewer vnc.");
  } catch (error) {
    if (!isIsardError(error) || error.kind === "cancelled") throw error;
    io.warn(`${error.message} ${error.describe("cli").next}`);
  }
}
