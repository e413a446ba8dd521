import { type Batch, runBatch } from "../../src/main/services/batch";
import { type Desktop, isOff } from "../../src/main/services/model";
import type { Context } from "../context";
import { acceptBeforePrompt } from "../shared/choose";
import { chooseDesktops, NEW_STATE } from "../shared/desktop";
import { reportOutcomes } from "../shared/fan-out";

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
  const outcomes = await io.withProgress((work) => runBatch(targets.items, batch, work));
  await reportOutcomes(io, targets, outcomes, NEW_STATE);
}
