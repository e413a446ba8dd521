import { IsardError } from "../../../common/errors";
import { belongsToBuild } from "../../../common/installers";
import { msg } from "../../../common/messages/message";
import type { Desktop } from "../../../common/model";
import type { BatchResult, Outcome } from "../../../common/outcomes";
import { isOff, isRunning } from "../../../common/states";
import { listNames } from "../names/resolve";
import { acceptBeforePrompt, type Ref, type Selection } from "../names/selector";
import { type ConfirmOptions, confirmDestructive } from "../operations/confirm-destructive";
import type { OperationContext } from "../operations/operation-context";
import { changeOnce } from "../operations/send-once";
import type { DesktopDeps } from "./deps";
import type { DesktopRef, FoundDesktop } from "./finder";
import type { StartManyOptions, StopManyOptions } from "./power";
import type { WaitOptions } from "./state-reader";
import { failedError } from "./wait-conditions";

type PowerResult = BatchResult<Desktop, Desktop>;
type StartInput = StartManyOptions & { selection: Selection };
type StopInput = StopManyOptions & ConfirmOptions & { selection: Selection };

const isOn = (desktop: Desktop): boolean => !isOff(desktop);

export async function start(
  { desktops, power }: DesktopDeps,
  input: StartInput,
  ctx: OperationContext,
): Promise<PowerResult> {
  const { items, misses, single } = await desktops.many(input.selection, { accept: "typo", pickerFilter: isOff }, ctx);
  return { outcomes: await power.startMany(items, input, ctx), misses, single };
}

/** Waits for desktops that `start` has returned. A start that the server took can still fail at the hypervisor. */
export function waitUntilRunning(
  { power }: DesktopDeps,
  input: { desktops: Desktop[] },
  ctx: OperationContext,
): Promise<Outcome<Desktop, Desktop>[]> {
  return power.waitUntilRunning(input.desktops, ctx);
}

/** Warns before a stop that would interrupt a template build's installer. With nobody to ask, the stop goes ahead. */
async function confirmStopOfInstallers(
  desktops: Desktop[],
  input: ConfirmOptions,
  ctx: OperationContext,
): Promise<void> {
  const installing = desktops.filter((desktop) => isOn(desktop) && belongsToBuild(desktop));
  if (installing.length === 0) return;
  const question = msg("stop-installer-question", { names: listNames(installing) });
  const confirmed = input.confirmed || !ctx.prompter?.canAsk;
  await confirmDestructive({ question, details: [msg("stop-installer-interrupts")] }, { confirmed }, ctx);
}

/** Shuts desktops down, or with `force` cuts their power. It asks first with `force`, or if one is temporary. */
export async function stop(
  { desktops, power, host }: DesktopDeps,
  input: StopInput,
  ctx: OperationContext,
): Promise<PowerResult> {
  const accept = input.force ? acceptBeforePrompt(input, ctx) : "substring";
  const { items, misses, single } = await desktops.many(input.selection, { accept, pickerFilter: isOn }, ctx);
  await confirmStopOfInstallers(items, input, ctx);
  const temporary = items.filter((desktop) => desktop.temporary && isOn(desktop));
  if (input.force && items.some(isOn)) {
    const question = msg("force-stop-question", { names: listNames(items.filter(isOn)), server: host });
    await confirmDestructive({ question, details: [msg("force-stop-loses-work")] }, input, ctx);
  } else if (temporary.length > 0 && !input.confirmed) {
    const details = [msg("stop-temporary-deletes", { names: listNames(temporary), server: host })];
    await confirmDestructive({ question: msg("stop-temporary-question"), details }, input, ctx);
  }
  return { outcomes: await power.stopMany(items, input, ctx), misses, single };
}

/** Shuts desktops down and starts them again. "All" means all that are running. */
export async function restart(
  { desktops, power }: DesktopDeps,
  input: StartInput,
  ctx: OperationContext,
): Promise<PowerResult> {
  const { selection } = input;
  const { items, misses, single } = await desktops.many(
    selection,
    { accept: "substring", pickerFilter: isRunning },
    ctx,
  );
  const chosen = "all" in selection ? items.filter(isRunning) : items;
  await confirmStopOfInstallers(chosen, {}, ctx);
  return { outcomes: await power.startMany(chosen, { ...input, restart: true }, ctx), misses, single };
}

/** Has the server check a `Failed` desktop again, and waits for the result. */
export async function retry(
  { finder, power }: DesktopDeps,
  input: WaitOptions & { desktop: DesktopRef },
  ctx: OperationContext,
): Promise<FoundDesktop> {
  const isFailed = ({ state }: Desktop): boolean => state === "Failed";
  const desktop = await finder.one(input.desktop, { accept: "typo", pickerFilter: isFailed }, ctx);
  if (!isFailed(desktop)) throw new IsardError("desktop-not-failed", { name: desktop.name, state: desktop.state });
  const checked = await power.recheck(desktop, input, ctx);
  if (isFailed(checked)) throw failedError(checked);
  return checked;
}

/** Puts off the automatic shutdown, by as much as the server's rule says. */
export async function extend(
  { api, desktops }: DesktopDeps,
  input: { desktop: Ref },
  ctx: OperationContext,
): Promise<Desktop> {
  const hasShutdown = ({ shutdownAt }: Desktop): boolean => shutdownAt !== null;
  const desktop = await desktops.one(input.desktop, { accept: "typo", pickerFilter: hasShutdown }, ctx);
  const { id, name, shutdownAt } = desktop;
  if (!isRunning(desktop) || !hasShutdown(desktop)) throw new IsardError("desktop-no-shutdown", { name });
  await changeOnce(
    () => api.extendDesktop(id, ctx.signal),
    async () => (await desktops.get(id, ctx)).shutdownAt !== shutdownAt,
    ctx.signal,
  );
  return desktops.get(id, ctx);
}
