import type { Desktop, SettingsChange } from "../../../common/model";
import type { ConfirmOptions } from "../operations/confirm-destructive";
import type { OperationContext } from "../operations/operation-context";
import { edit } from "./create-and-edit";
import type { DesktopDeps } from "./deps";
import type { WaitOptions } from "./state-reader";

// Temporary: the calls of the areas that do not take `(input, ctx)` yet.
export type WaitContext = WaitOptions & OperationContext;
export type ConfirmContext = ConfirmOptions & OperationContext;

export class LegacyDesktops {
  constructor(private readonly deps: DesktopDeps) {}
  list = (ctx: OperationContext = {}) => this.deps.desktops.list(ctx);
  get = (id: string, ctx: OperationContext = {}) => this.deps.desktops.get(id, ctx);
  settings = (id: string, ctx: OperationContext) => this.deps.api.desktopSettings(id, ctx.signal);
  start = (desktop: Desktop, ctx: WaitContext) => this.deps.power.start(desktop, ctx, ctx);
  ensureStopped = (desktop: Desktop, ctx: WaitContext) => this.deps.power.ensureStopped(desktop, ctx, ctx);
  ensureRunning = (desktop: Desktop, condition: "screen" | "ssh", ctx: WaitContext) =>
    this.deps.power.ensureRunning(desktop, condition === "ssh" ? "address" : "running", ctx, ctx);
  waitFor = (desktop: Desktop, condition: "settled", ctx: WaitContext) =>
    this.deps.power.waitFor(desktop, condition, ctx, ctx);
  edit = async ({ id }: Desktop, change: SettingsChange, ctx: WaitContext) =>
    (await edit(this.deps, { desktop: { id }, change, timeoutSeconds: ctx.timeoutSeconds }, ctx)).settings;
}
