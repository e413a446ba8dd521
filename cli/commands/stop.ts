import type { Desktop } from "../../src/common/model";
import { isOff } from "../../src/common/states";
import type { Batch } from "../../src/main/services/operations/run-on-many";
import { defineCommand } from "../definition";
import { jsonFlag, timeoutFlag, yesFlag } from "../flags";
import { reportOutcomes } from "../shared/batch-output";
import { acceptBeforePrompt } from "../shared/choose";
import { chooseDesktops, NEW_STATE } from "../shared/desktop";
import { desktopNames, SEVERAL_DESKTOPS_HELP } from "../shared/desktop-flags";
import { runPowerBatch } from "../shared/power";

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
  async run(context, { names }, flags) {
    const { account, io } = context;
    const isOn = (desktop: Desktop): boolean => !isOff(desktop);
    const accept = flags.force ? acceptBeforePrompt(context, flags.yes) : "substring";
    const targets = await chooseDesktops(context, names, { all: flags.all, accept, pickerFilter: isOn });
    const desktops = account.desktops;
    if (flags.force && targets.items.some(isOn)) {
      await desktops.confirmForceStop(targets.items.filter(isOn), { ...context.ctx, confirmed: flags.yes });
    }

    const batch: Batch<Desktop, Desktop> = {
      run: (desktop, ctx) => (flags.force ? desktops.forceStop(desktop, ctx) : desktops.stop(desktop, ctx)),
      wait: async (desktop, ctx) =>
        flags.wait && isOn(desktop)
          ? desktops.waitFor(desktop, "stopped", { ...ctx, timeoutSeconds: flags.timeout })
          : desktop,
    };
    const outcomes = await runPowerBatch(io, targets.items, batch);
    await reportOutcomes(io, targets, outcomes, { ...NEW_STATE, text: stateText });
  },
});

/** A bare "Failed" would read as if stopping had. */
function stateText({ state }: Desktop): string {
  return state === "Failed" ? "Off (its state is Failed)" : state;
}
