import { IsardError, isIsardError } from "../../../common/errors";
import { msg } from "../../../common/messages/message";
import type { AllowedHardware, Desktop, Hardware, Named, Settings, SettingsChange } from "../../../common/model";
import { checkNameFree, checkNaming, findNamed } from "../../../common/names/validate";
import { isOff } from "../../../common/states";
import type { IsardApi } from "../../isardvdi/api";
import type { OperationContext } from "../operations/operation-context";
import { sendOnce } from "../operations/send-once";
import type { Desktops } from "./desktops";
import { checkApplied, checkHardware, defaultHardware } from "./hardware";
import type { WaitOptions } from "./power";
import { prepareChange, withoutUndefined } from "./validate-edit";
import { failure } from "./wait-conditions";

export interface CreateDesktopInput {
  name: string;
  template: Named;
  description?: string;
  hardware?: Partial<Hardware>;
}

/** Makes desktops from templates, and changes them. */
export class DesktopEditor {
  constructor(
    private readonly api: IsardApi,
    private readonly desktops: Desktops,
  ) {}

  allowedHardware({ signal }: OperationContext = {}): Promise<AllowedHardware> {
    return this.api.allowedHardware(signal);
  }

  /** Returns once the desktop can be started. */
  async create({ template, description = "", ...order }: CreateDesktopInput, ctx: WaitOptions = {}): Promise<Desktop> {
    const { signal } = ctx;
    const name = order.name.trim();
    checkNaming({ name, description });
    const [existing, allowed] = await Promise.all([this.desktops.list(ctx), this.allowedHardware(ctx)]);
    checkNameFree(existing, name);
    const hardware = { ...defaultHardware(allowed), ...checkHardware(withoutUndefined(order.hardware ?? {}), allowed) };

    ctx.progress?.({ step: msg("desktop-creating", { name }) });
    const id = await sendOnce(
      () => this.api.createDesktop({ name, description, templateId: template.id, hardware }, signal),
      async () => findNamed(await this.desktops.list(ctx), name)?.id,
      signal,
    );
    return this.waitUntilUsable(await this.desktops.get(id, ctx), ctx);
  }

  /**
   * The server gives it the template's name and hardware and starts it. On server 17 a user has one per template,
   * so asking again returns the same one.
   */
  async createTemporary(template: Named, ctx: OperationContext = {}): Promise<Desktop> {
    const { id: templateId, name } = template;
    const isOurs = (desktop: Desktop): boolean => desktop.temporary && desktop.templateId === templateId;
    ctx.progress?.({ step: msg("desktop-creating", { name }) });
    const id = await sendOnce(
      () => this.api.createTemporaryDesktop(templateId, ctx.signal),
      async () => (await this.desktops.list(ctx)).find(isOurs)?.id,
      ctx.signal,
    );
    const desktop = await this.desktops.get(id, ctx);
    ctx.prompter?.notify(msg("desktop-temporary-made", { name: desktop.name }));
    return desktop;
  }

  /** Changes what is given, keeps the rest, and returns what the server then holds. The desktop must be off. */
  async edit(desktop: Desktop, asked: SettingsChange, ctx: WaitOptions = {}): Promise<Settings> {
    const { id, name, state } = desktop;
    if (!isOff(desktop)) throw new IsardError("desktop-not-stopped", { name, state });
    const siblings = (): Promise<Desktop[]> => this.desktops.list(ctx);
    const change = await prepareChange(this.api, { item: desktop, siblings }, asked, ctx.signal);
    if (Object.keys(change).length === 0) return this.desktops.settings(id, ctx);

    ctx.progress?.({ step: msg("desktop-saving", { name }) });
    // If the reply is lost, reading back tells whether the edit arrived.
    await this.api.editDesktop(id, change, ctx.signal).catch((error: unknown) => {
      if (!isIsardError(error, "reply-lost")) throw error;
    });
    const edited = await this.desktops.get(id, ctx);
    if (!isOff(edited)) await this.waitUntilUsable(edited, ctx);
    const settings = await this.desktops.settings(id, ctx);
    checkApplied(change, settings);
    return settings;
  }

  private async waitUntilUsable(desktop: Desktop, ctx: WaitOptions): Promise<Desktop> {
    const settled = isOff(desktop) ? desktop : await this.desktops.waitFor(desktop, "settled", ctx);
    if (settled.state === "Failed") throw failure(settled);
    return settled;
  }
}
