import { IsardError, isIsardError } from "../../../common/errors";
import { phrase } from "../../../common/messages/message";
import type { Deployment, Hardware, Roster, ViewerLink } from "../../../common/model";
import { sortByName } from "../../../common/names/normalize";
import { checkNameFree, checkNaming, findNamed } from "../../../common/names/validate";
import type { IsardApi } from "../../isardvdi/api";
import { checkHardware } from "../desktops/hardware";
import type { Waiting } from "../desktops/power";
import type { Watcher } from "../live-data/types";
import { type NameKind, type Resolving, resolveName } from "../names/resolve";
import { type Consent, obtainConsent } from "../operations/confirm-destructive";
import type { Work } from "../operations/operation-context";
import { changeOnce, sendOnce } from "../operations/send-once";
import { checkRoster } from "../people/resolve-member";
import { requireTeacher } from "../roles";
import { Classroom } from "./class-desktops";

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
    private readonly myId: string,
  ) {}

  /** Own and co-taught, by name. */
  async list({ signal }: Work = {}): Promise<Deployment[]> {
    await requireTeacher(this.api, signal);
    return sortByName(await this.api.deployments(signal));
  }

  /** By name or id. */
  async open(query: string, resolving: Resolving): Promise<Classroom> {
    return this.room(await resolveName(await this.list(resolving), query, CLASS, resolving));
  }

  room(deployment: Deployment): Classroom {
    return new Classroom(deployment, this.watcher.classDesktops(deployment.id), this.api, this.server, this.myId);
  }

  /** Returns once the class exists. Its desktops follow: see `Classroom.waitUntilMade`. */
  async create(wanted: NewClass, work: Work = {}): Promise<Classroom> {
    const { signal } = work;
    const { description = "", roster } = wanted;
    const name = wanted.name.trim();
    const desktopName = wanted.desktopName?.trim() || name;
    checkNaming({ name, description });
    checkNaming({ name: desktopName });
    checkRoster(roster);
    checkNameFree(await this.list(work), name);
    const hardware = wanted.hardware && checkHardware(wanted.hardware, await this.api.allowedHardware(signal));

    const id = await sendOnce(
      () => this.api.createDeployment({ ...wanted, name, description, desktopName, hardware }, signal),
      async () => findNamed(await this.list(work), name)?.id,
      signal,
    ).catch((error) => {
      // The class's own name was free a moment ago.
      throw isIsardError(error, "name-exists") ? new IsardError("class-desktop-name-taken", { desktopName }) : error;
    });
    return this.open(id, { ...work, accept: "exact" });
  }

  /** Shuts the desktops down first, as the server demands. */
  async delete(room: Classroom, work: Consent & Waiting & { permanent?: boolean }): Promise<{ permanent: boolean }> {
    const { signal } = work;
    const { id, name, owned, total } = room.deployment;
    if (!owned) throw new IsardError("class-owner-only", { name });
    const permanent = work.permanent === true || !(await this.api.hasTrash(signal));
    const running = await room.countBusy(signal);
    const details = [
      phrase(permanent ? "class-delete-for-good" : "class-delete-to-trash", { count: total }),
      ...(running > 0 ? [phrase("class-shuts-down-first", { count: running })] : []),
    ];
    await obtainConsent({ question: phrase("class-delete-question", { name, server: this.server }), details }, work);
    if (running > 0) await room.shutDown(work);
    await changeOnce(
      () => this.api.deleteDeployment(id, permanent, signal),
      async () => (await this.list(work)).every((listed) => listed.id !== id),
      signal,
    );
    return { permanent };
  }

  /** A link opens a student's desktop with no sign-in. Renewing makes the old ones useless. */
  async links({ id, name }: Deployment, work: Consent & { renew?: boolean } = {}): Promise<ViewerLink[]> {
    const { renew = false, signal } = work;
    if (renew) await obtainConsent({ question: phrase("class-renew-question", { name, server: this.server }) }, work);
    return sortByName(await this.api.deploymentLinks(id, renew, signal));
  }
}
