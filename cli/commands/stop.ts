import { type Desktop, isOff } from "../../src/main/services/model";
import type { Batch } from "../../src/main/services/operations/run-on-many";
import type { Context } from "../context";
import { reportOutcomes } from "../shared/batch-output";
import { acceptBeforePrompt } from "../shared/choose";
import { chooseDesktops, NEW_STATE } from "../shared/desktop";
import { runPowerBatch } from "../shared/power";

interface StopFlags {
  all?: boolean;
  wait?: boolean;
  timeout: number;
  force?: boolean;
  yes?: boolean;
}

export async function run(context: Context, names: string[], flags: StopFlags): Promise<void> {
  const { services, io } = context;
  const isOn = (desktop: Desktop): boolean => !isOff(desktop);
  const accept = flags.force ? acceptBeforePrompt(context, flags.yes) : "substring";
  const targets = await chooseDesktops(context, names, { all: flags.all, accept, suits: isOn });
  const desktops = await services.desktops();
  if (flags.force && targets.items.some(isOn)) {
    await desktops.confirmForceStop(targets.items.filter(isOn), { ...context.work, confirmed: flags.yes });
  }

  const batch: Batch<Desktop, Desktop> = {
    run: (desktop, work) => (flags.force ? desktops.forceStop(desktop, work) : desktops.stop(desktop, work)),
    wait: async (desktop, work) =>
      flags.wait && isOn(desktop)
        ? desktops.waitFor(desktop, "stopped", { ...work, timeoutSeconds: flags.timeout })
        : desktop,
  };
  const outcomes = await runPowerBatch(io, targets.items, batch);
  await reportOutcomes(io, targets, outcomes, { ...NEW_STATE, text: stateText });
}

/** A bare "Failed" would read as if stopping had. */
function stateText({ state }: Desktop): string {
  return state === "Failed" ? "Off (its state is Failed)" : state;
}
