import type { Desktop } from "../../src/main/services/model";
import type { Context } from "../context";
import { reportOutcomes } from "./batch-output";
import type { Targets } from "./choose";
import { NEW_STATE } from "./desktop";
import { runPowerBatch } from "./power";

export interface StartFlags {
  all?: boolean;
  wait?: boolean;
  timeout: number;
  book?: boolean;
  bookMinutes: number;
}

/** What `start` and `restart` share. */
export async function bringUp(
  { services, io }: Context,
  action: "start" | "restart",
  targets: Targets<Desktop>,
  flags: StartFlags,
): Promise<void> {
  const desktops = await services.desktops();
  const options = { timeoutSeconds: flags.timeout, bookMinutes: flags.book ? flags.bookMinutes : undefined };
  const outcomes = await runPowerBatch(io, targets.items, {
    run: (desktop, work) => desktops[action](desktop, { ...work, ...options }),
    wait: flags.wait ? (desktop, work) => desktops.waitUntilUp(desktop, { ...work, ...options }) : undefined,
  });
  await reportOutcomes(io, targets, outcomes, NEW_STATE);
}
