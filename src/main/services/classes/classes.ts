import { IsardError, isIsardError } from "../../../common/errors";
import { msg } from "../../../common/messages/message";
import type { Deployment, Hardware, Roster, ViewerLink } from "../../../common/model";
import { sortByName } from "../../../common/names/normalize";
import { checkNameFree, checkNaming, findNamed } from "../../../common/names/validate";
import type { IsardApi } from "../../isardvdi/api";
import { checkHardware } from "../desktops/hardware";
import type { WaitOptions } from "../desktops/power";
import type { Watcher } from "../live-data/types";
import { type NameKind, type ResolveOptions, resolveName } from "../names/resolve";
import { type ConfirmOptions, confirmDestructive } from "../operations/confirm-destructive";
import type { OperationContext } from "../operations/operation-context";
import { changeOnce, sendOnce } from "../operations/send-once";
import { checkRoster } from "../people/resolve-member";
import { requireTeacher } from "../roles";
import { ClassDesktops } from "./class-desktops";

export const CLASS: NameKind = { noun: "class", listCommand: "isard deployment list" };

export interface NewClass {
  name: string;
  description?: string;
  templateId: string;
  /** The class's name, unless given. */
  desktopName?: string;
  roster: Roster;
  visible: boolean;
  hardware?: Partial<Hardware>;
}

/** A teacher's classes, which the server calls deployments. */
export class Classes {
  constructor(
    private readonly api: IsardApi,
    private readonly watcher: Watcher,
    private readonly server: string,
    private readonly session: { user(): Promise<{ id: string }> },
  ) {}

  /** Own and co-taught, by name. */
  async list({ signal }: OperationContext = {}): Promise<Deployment[]> {
    await requireTeacher(this.api, signal);
    return sortByName(await this.api.deployments(signal));
  }

  /** By name or id. */
  async open(query: string, resolving: ResolveOptions): Promise<ClassDesktops> {
    return this.classDesktops(await resolveName(await this.list(resolving), query, CLASS, resolving));
  }

  classDesktops(deployment: Deployment): ClassDesktops {
    return new ClassDesktops(
      deployment,
      this.watcher.classDesktops(deployment.id),
      this.api,
      this.server,
      this.session,
    );
  }

  /** Returns once the class exists. Its desktops follow: see `Classroom.waitUntilMade`. */
  async create(wanted: NewClass, ctx: OperationContext = {}): Promise<ClassDesktops> {
    const { signal } = ctx;
    const { description = "", roster } = wanted;
    const name = wanted.name.trim();
    const desktopName = wanted.desktopName?.trim() || name;
    checkNaming({ name, description });
    checkNaming({ name: desktopName });
    checkRoster(roster);
    checkNameFree(await this.list(ctx), name);
    const hardware = wanted.hardware && checkHardware(wanted.hardware, await this.api.allowedHardware(signal));

    const id = await sendOnce(
      () => this.api.createDeployment({ ...wanted, name, description, desktopName, hardware }, signal),
      async () => findNamed(await this.list(ctx), name)?.id,
      signal,
    ).catch((error) => {
      // The class's own name was free a moment ago.
      throw isIsardError(error, "name-exists") ? new IsardError("class-desktop-name-taken", { desktopName }) : error;
    });
    return this.open(id, { ...ctx, accept: "exact" });
  }

  /** Shuts the desktops down first, as the server demands. */
  async delete(
    classDesktops: ClassDesktops,
    ctx: ConfirmOptions & WaitOptions & { permanent?: boolean },
  ): Promise<{ permanent: boolean }> {
    const { signal } = ctx;
    const { id, name, owned, total } = classDesktops.deployment;
    if (!owned) throw new IsardError("class-owner-only", { name });
    const permanent = ctx.permanent === true || !(await this.api.hasTrash(signal));
    const running = await classDesktops.countBusy(signal);
    const details = [
      msg(permanent ? "class-delete-for-good" : "class-delete-to-trash", { count: total }),
      ...(running > 0 ? [msg("class-shuts-down-first", { count: running })] : []),
    ];
    await confirmDestructive({ question: msg("class-delete-question", { name, server: this.server }), details }, ctx);
    if (running > 0) await classDesktops.shutDown(ctx);
    await changeOnce(
      () => this.api.deleteDeployment(id, permanent, signal),
      async () => (await this.list(ctx)).every((listed) => listed.id !== id),
      signal,
    );
    return { permanent };
  }

  /** A link opens a student's desktop with no sign-in. Renewing makes the old ones useless. */
  async links({ id, name }: Deployment, ctx: ConfirmOptions & { renew?: boolean } = {}): Promise<ViewerLink[]> {
    const { renew = false, signal } = ctx;
    if (renew) await confirmDestructive({ question: msg("class-renew-question", { name, server: this.server }) }, ctx);
    return sortByName(await this.api.deploymentLinks(id, renew, signal));
  }
}
