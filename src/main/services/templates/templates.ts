import { IsardError, isIsardError } from "../../../common/errors";
import { msg } from "../../../common/messages/message";
import type { Audience, Desktop, Named, Settings, SettingsChange, Template } from "../../../common/model";
import { sortByName } from "../../../common/names/normalize";
import { checkNameFree, checkNaming, findNamed } from "../../../common/names/validate";
import type { Outcome } from "../../../common/outcomes";
import { can } from "../../../common/permissions";
import type { IsardApi } from "../../isardvdi/api";
import { sleep, withDeadline } from "../../system/time";
import type { ConfirmContext, WaitContext } from "../desktops/legacy";
import { isInTransition } from "../desktops/wait-conditions";
import { checkApplied } from "../hardware/hardware";
import { prepareChange } from "../hardware/validate-edit";
import { listNames } from "../names/resolve";
import type { Selector } from "../names/selector";
import { confirmDestructive } from "../operations/confirm-destructive";
import type { OperationContext } from "../operations/operation-context";
import { requirePermission } from "../operations/require-permission";
import { runOnMany } from "../operations/run-on-many";
import { changeOnce, sendOnce } from "../operations/send-once";

/** The server may copy a whole disk. */
const PROMOTE_SECONDS = 1800;
/** No event tells of a template while it is being made. */
const POLL_MS = { first: 200, longest: 3000 };
/** Server 17's list of one's own templates answers 500 while one is `Updating`, a state that its schema lacks. */
const FAILURES_OUTLASTED = 8;

export interface CreateTemplateInput {
  /** The desktop's, unless given. */
  name?: string;
  description?: string;
  enabled?: boolean;
}

export type TemplateChange = SettingsChange & { enabled?: boolean };

export class Templates {
  constructor(
    private readonly api: IsardApi,
    private readonly usable: Selector<Template>,
    private readonly server: string,
  ) {}

  /** Those that a desktop can be made from, by name. */
  list(ctx: OperationContext): Promise<Template[]> {
    return this.usable.list(ctx);
  }

  /** For a front end that has questions to ask first. */
  requireTeacher({ signal }: OperationContext = {}): Promise<void> {
    return requirePermission(this.api, "manage-templates", { signal });
  }

  /** A teacher's own, disabled ones too. */
  async listOwn({ signal }: OperationContext = {}): Promise<Template[]> {
    await requirePermission(this.api, "manage-templates", { signal });
    return sortByName(await this.api.ownTemplates(signal));
  }

  /** The usable ones and, for a teacher, their own. */
  async listAll(ctx: OperationContext = {}): Promise<Template[]> {
    const [usable, user] = await Promise.all([this.list(ctx), this.api.user(ctx.signal)]);
    const own = can(user, "manage-templates") ? await this.api.ownTemplates(ctx.signal) : [];
    // Server 17 names no category in the list of one's own.
    const byId = new Map(
      own.map((template): [string, Template] => [template.id, { ...template, category: user.category }]),
    );
    for (const template of usable)
      byId.set(template.id, { ...template, owned: template.owned || byId.has(template.id) });
    return sortByName([...byId.values()]);
  }

  async get(id: string, ctx: OperationContext = {}): Promise<Template> {
    const template = (await this.listAll(ctx)).find((listed) => listed.id === id);
    if (!template) throw new IsardError("template-unlisted");
    return template;
  }

  settings(id: string, { signal }: OperationContext = {}): Promise<Settings> {
    return this.api.templateSettings(id, signal);
  }

  settingsOfAll(templates: readonly Template[], ctx: OperationContext = {}): Promise<Outcome<Template, Settings>[]> {
    return runOnMany(templates, { run: ({ id }, itemCtx) => this.settings(id, itemCtx) }, ctx);
  }

  /** Makes a template of a stopped desktop, shared with nobody, and returns once it can be used. */
  async promote(desktop: Desktop, promotion: CreateTemplateInput, ctx: WaitContext = {}): Promise<Template> {
    return this.waitUntilReady(await this.beginPromotion(desktop, promotion, ctx), ctx);
  }

  async beginPromotion(desktop: Desktop, promotion: CreateTemplateInput, ctx: OperationContext = {}): Promise<Named> {
    const { description = "", enabled = true } = promotion;
    const name = (promotion.name ?? desktop.name).trim();
    checkNaming({ name, description });
    checkNameFree(await this.listOwn(ctx), name);
    // The server decides: its conditions differ from one version to the next.
    if (desktop.state !== "Stopped") {
      ctx.prompter?.notify(msg("promote-not-stopped", { name: desktop.name, state: desktop.state }));
    }
    ctx.progress?.({ step: msg("template-making", { name }) });
    const id = await sendOnce(
      () => this.api.createTemplate({ desktopId: desktop.id, name, description, enabled }, ctx.signal),
      async () => findNamed(await this.api.ownTemplates(ctx.signal), name)?.id,
      ctx.signal,
    );
    return { id, name };
  }

  waitUntilReady({ id, name }: Named, ctx: WaitContext = {}): Promise<Template> {
    const seconds = ctx.timeoutSeconds ?? PROMOTE_SECONDS;
    const error = (): Error => new IsardError("template-timeout", { name, seconds });
    return withDeadline({ seconds, signal: ctx.signal, error }, async (signal) => {
      let failures = 0;
      for (let pause = POLL_MS.first; ; pause = Math.min(pause * 2, POLL_MS.longest)) {
        const own = await this.api.ownTemplates(signal).catch((thrown: unknown) => {
          if (isIsardError(thrown, "server-failed") && ++failures <= FAILURES_OUTLASTED) return [];
          throw thrown;
        });
        const template = own.find((listed) => listed.id === id);
        if (template?.state === "Failed") throw new IsardError("template-failed", { name });
        if (template && !isInTransition(template)) return template;
        await sleep(pause, signal);
      }
    });
  }

  /** Changes what is given, keeps the rest, and returns what the server then holds. */
  async edit(template: Template, { enabled, ...asked }: TemplateChange, ctx: OperationContext = {}): Promise<Settings> {
    const { signal } = ctx;
    const siblings = (): Promise<Template[]> => this.api.ownTemplates(signal);
    const change = await prepareChange(this.api, { item: template, siblings }, asked, signal);
    const switched = enabled === undefined || enabled === template.enabled ? {} : { enabled };
    // They are two requests. If a reply is lost, reading back tells whether that one arrived.
    for (const part of [change, switched]) {
      await this.api.editTemplate(template.id, part, signal).catch((error: unknown) => {
        if (!isIsardError(error, "reply-lost")) throw error;
      });
    }
    const edited = await this.waitUntilReady(template, ctx);
    const settings = await this.settings(template.id, ctx);
    checkApplied(change, settings);
    if (enabled !== undefined && edited.enabled !== enabled) {
      throw new IsardError("edit-not-applied", { name: edited.name, fields: "enabled" });
    }
    if (switched.enabled === false) ctx.prompter?.notify(msg("template-disabled", { name: edited.name }));
    return settings;
  }

  /** Everything that was made from it goes too. Returns those. */
  async delete({ id, name }: Named, consent: ConfirmContext): Promise<Named[]> {
    const { signal } = consent;
    const [dependents, hasTrash] = await Promise.all([
      this.api.templateDependents(id, signal),
      this.api.hasTrash(signal),
    ]);
    const along = msg("template-deletes-dependents", { count: dependents.length, names: listNames(dependents) });
    const details = [...(dependents.length > 0 ? [along] : []), ...(hasTrash ? [] : [msg("delete-no-trash")])];
    await confirmDestructive(
      { question: msg("template-delete-question", { name, server: this.server }), details },
      consent,
      consent,
    );
    await changeOnce(
      () => this.api.deleteTemplate(id, signal),
      async () => (await this.api.ownTemplates(signal)).every((template) => template.id !== id),
      signal,
    );
    return dependents;
  }

  audience(id: string, { signal }: OperationContext = {}): Promise<Audience> {
    return this.api.templateAudience(id, signal);
  }

  /** Replaces who may use it. */
  async share(id: string, audience: Audience, ctx: OperationContext = {}): Promise<void> {
    await changeOnce(
      () => this.api.shareTemplate(id, audience, ctx.signal),
      async () => {
        const { groups, users } = await this.audience(id, ctx);
        return `${groups}` === `${audience.groups}` && `${users}` === `${audience.users}`;
      },
      ctx.signal,
    );
  }
}
