import type { Desktop } from "../../src/common/model";
import type { CommandContext } from "../context";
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
  { account, io }: CommandContext,
  action: "start" | "restart",
  targets: Targets<Desktop>,
  flags: StartFlags,
): Promise<void> {
  const desktops = account.desktops;
  const options = { timeoutSeconds: flags.timeout, bookMinutes: flags.book ? flags.bookMinutes : undefined };
  const outcomes = await runPowerBatch(io, targets.items, {
    run: (desktop, ctx) => desktops[action](desktop, { ...ctx, ...options }),
    wait: flags.wait ? (desktop, ctx) => desktops.waitUntilUp(desktop, { ...ctx, ...options }) : undefined,
  });
  await reportOutcomes(io, targets, outcomes, NEW_STATE);
}
