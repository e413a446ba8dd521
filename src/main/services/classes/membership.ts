import { IsardError } from "../../../common/errors";
import { msg } from "../../../common/messages/message";
import type { Deployment, Member, Named, Roster } from "../../../common/model";
import { sortByName } from "../../../common/names/normalize";
import type { IsardApi } from "../../isardvdi/api";
import { listNames, type NameKind } from "../names/resolve";
import { type ConfirmOptions, confirmDestructive } from "../operations/confirm-destructive";
import type { OperationContext } from "../operations/operation-context";
import { changeOnce } from "../operations/send-once";
import { checkRoster, resolveMembers } from "../people/resolve-member";
import type { ClassDesktops } from "./class-desktops";

type Kind = keyof Roster;

/** Names, user names or ids. */
export interface Names {
  add?: readonly string[];
  remove?: readonly string[];
}

const ANYBODY: Record<Kind, NameKind> = {
  groups: { noun: "group", listCommand: "isard people --groups" },
  users: { noun: "user", listCommand: "isard people --users" },
};
const ON_ROSTER: Record<Kind, NameKind> = {
  groups: { noun: "group on the roster", listCommand: "isard deployment roster CLASS" },
  users: { noun: "user on the roster", listCommand: "isard deployment roster CLASS" },
};
const CO_TEACHER: NameKind = { noun: "co-teacher", listCommand: "isard deployment teachers CLASS" };

interface Edited {
  list: Named[];
  added: Named[];
  removed: Named[];
}

/** Who is in a class, and who teaches it. */
export class Membership {
  constructor(
    private readonly api: IsardApi,
    private readonly server: string,
  ) {}

  /** For a new class. Never by a typo, which would let the wrong people in. */
  async resolve(names: Record<Kind, readonly string[]>, ctx: OperationContext = {}): Promise<Roster> {
    const groups = await this.edit("groups", [], { add: names.groups }, ON_ROSTER.groups, ctx);
    const users = await this.edit("users", [], { add: names.users }, ON_ROSTER.users, ctx);
    return checkRoster({ groups: groups.list, users: users.list });
  }

  async roster({ id }: Pick<Named, "id">, { signal }: OperationContext = {}): Promise<Roster> {
    const { groups, users } = await this.api.deploymentRoster(id, signal);
    return { groups: sortByName(groups), users: sortByName(users) };
  }

  /** Those who join get a desktop in the background. Those who leave lose theirs for good, so it asks. */
  async editRoster(classDesktops: ClassDesktops, change: Record<Kind, Names>, ctx: ConfirmOptions): Promise<Roster> {
    const { signal } = ctx;
    const { id, name } = classDesktops.deployment;
    const running = await classDesktops.countBusy(signal);
    if (running > 0) throw new IsardError("class-running", { name, count: running });
    const current = await this.roster(classDesktops.deployment, ctx);
    const groups = await this.edit("groups", current.groups, change.groups, ON_ROSTER.groups, ctx);
    const users = await this.edit("users", current.users, change.users, ON_ROSTER.users, ctx);
    const roster = checkRoster({ groups: groups.list, users: users.list });

    const removed = [...groups.removed, ...users.removed];
    if (removed.length > 0) {
      const question = msg("class-remove-question", { names: listNames(removed), name, server: this.server });
      await confirmDestructive({ question, details: [msg("class-remove-deletes-desktops")] }, ctx);
    }
    const before = new Set((await classDesktops.desktops(ctx)).map((desktop) => desktop.id));
    const hasJoiners = groups.added.length + users.added.length > 0;
    const isSaved = async (): Promise<boolean> => {
      const saved = await this.roster(classDesktops.deployment, ctx);
      if (!tookEffect(groups, saved.groups) || !tookEffect(users, saved.users)) return false;
      return !hasJoiners || (await classDesktops.desktops(ctx)).some((desktop) => !before.has(desktop.id));
    };
    await changeOnce(() => this.api.saveDeploymentRoster(id, roster, signal), isSaved, signal);
    return this.roster(classDesktops.deployment, ctx);
  }

  async coTeachers({ id }: Pick<Named, "id">, { signal }: OperationContext = {}): Promise<Named[]> {
    return sortByName(await this.api.deploymentCoTeachers(id, signal));
  }

  async editCoTeachers(deployment: Deployment, names: Names, ctx: OperationContext = {}): Promise<Named[]> {
    const { signal } = ctx;
    if (!deployment.owned) throw new IsardError("class-owner-only", { name: deployment.name });
    const edited = await this.edit("users", await this.coTeachers(deployment, ctx), names, CO_TEACHER, ctx);
    const ids = edited.list.map(({ id }) => id);
    await changeOnce(
      () => this.api.saveDeploymentCoTeachers(deployment.id, ids, signal),
      async () => tookEffect(edited, await this.coTeachers(deployment, ctx)),
      signal,
    );
    // The server drops students, and the owner, without a word.
    const saved = await this.coTeachers(deployment, ctx);
    const dropped = edited.added.filter((user) => !includes(saved, user));
    if (dropped.length > 0) throw new IsardError("class-not-a-teacher", { names: listNames(dropped) });
    return saved;
  }

  private async edit(
    kind: Kind,
    current: Named[],
    names: Names,
    listed: NameKind,
    ctx: OperationContext,
  ): Promise<Edited> {
    const { add = [], remove = [] } = names;
    const everyone = add.length + remove.length > 0 ? await this.api.findPeople(kind, "", ctx.signal) : [];
    const usernames = new Map(everyone.map(({ id, username }) => [id, username]));
    const members = current.map((one): Member => ({ ...one, username: usernames.get(one.id) ?? null }));
    const removed = await resolveMembers(members, remove, listed, { ...ctx, accept: "confirm" });
    const named = await resolveMembers(everyone, add, ANYBODY[kind], { ...ctx, accept: "substring" });
    const added = named.filter((one) => !includes(current, one)).map(({ id, name }) => ({ id, name }));
    return { list: [...current.filter((one) => !includes(removed, one)), ...added], added, removed };
  }
}

function includes(list: readonly Named[], { id }: Named): boolean {
  return list.some((one) => one.id === id);
}

function tookEffect({ added, removed }: Edited, saved: readonly Named[]): boolean {
  return added.every((one) => includes(saved, one)) && !removed.some((one) => includes(saved, one));
}
