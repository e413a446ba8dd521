import { defineCommand } from "../definition";
import { jsonFlag, timeoutFlag, yesFlag } from "../flags";
import { NEW_STATE } from "../shared/desktop";
import { desktopNames, SEVERAL_DESKTOPS_HELP } from "../shared/desktop-flags";
import { reportPowerResult, stoppedText } from "../shared/power";
import { toSelection } from "../shared/selection";

export default defineCommand({
  name: "stop",
  group: "Desktops",
  summary: "Shut desktops down",
  description: `Asks the guest to shut down. Running it twice never cuts the power; only --force does. ${SEVERAL_DESKTOPS_HELP}`,
  arguments: { names: desktopNames },
  flags: {
    all: { help: "Every desktop" },
    wait: { short: "w", help: "Wait until it has stopped" },
    timeout: timeoutFlag(120),
    force: { help: "Cut the power, after a confirmation" },
    yes: yesFlag,
    json: jsonFlag,
  },
  examples: [["isard stop --all --wait", "Shut everything down, and wait"]],
  async run({ account, io }, { names }, flags) {
    const { wait, force, timeout: timeoutSeconds } = flags;
    // Only --force asks, so that a script can stop a temporary desktop without a terminal.
    const confirmed = flags.yes || !force;
    const input = { selection: toSelection(names, flags), wait, force, confirmed, timeoutSeconds };
    const result = await io.withProgress((ctx) => account.desktops.stop(input, ctx));
    await reportPowerResult(io, result, { ...NEW_STATE, text: stoppedText });
  },
});
