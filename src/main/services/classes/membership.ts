import { IsardError, isIsardError } from "../../../common/errors";
import { type Message, msg } from "../../../common/messages/message";
import type { Noun } from "../../../common/messages/nouns";
import type { Deployment, Member, Named, Roster, SchoolClass, StudentDesktop } from "../../../common/model";
import { sortByName } from "../../../common/names/normalize";
import { studentTitle } from "../../../common/names/students";
import { can } from "../../../common/permissions";
import { listNames } from "../names/resolve";
import { acceptBeforePrompt, type Ref } from "../names/selector";
import { type ConfirmOptions, confirmDestructive } from "../operations/confirm-destructive";
import type { OperationContext } from "../operations/operation-context";
import { changeOnce } from "../operations/send-once";
import { resolveMembers } from "../people/resolve-member";
import { isBeingCreated } from "./class-creation";
import { isBusy } from "./class-desktops";
import type { ClassDeps } from "./deps";
import { warnOfEscapedName } from "./escaped-names";
import { forEachDeployment } from "./for-each-deployment";
import type { ClassDesktop } from "./labels";

type MemberKind = keyof Roster;

/** Groups and users, each by name, user name or id. */
export type RosterNames = Record<MemberKind, readonly string[]>;

/** Who joins a list and who leaves it, by name, user name or id. */
export interface MemberChange {
  add?: readonly string[];
  remove?: readonly string[];
}

interface ChangedMembers {
  list: Named[];
  added: Named[];
  removed: Named[];
}

const NOUNS = { groups: "group", users: "user" } as const;

/** Resolves the roster of a new class. */
export async function resolveRoster(deps: ClassDeps, names: RosterNames, ctx: OperationContext): Promise<Roster> {
  const change = { groups: { add: names.groups }, users: { add: names.users } };
  const { groups, users } = await changeRoster(deps, { groups: [], users: [] }, change, ctx);
  return { groups: groups.list, users: users.list };
}

/**
 * Returns a class's roster, after any change that is given. Those who join get a desktop in the background. Those who
 * leave lose theirs for good, so the user is asked.
 */
export async function roster(
  deps: ClassDeps,
  input: ConfirmOptions & Partial<Record<MemberKind, MemberChange>> & { class: Ref },
  ctx: OperationContext,
): Promise<Roster> {
  const { api, classes, classDesktops, creation, host } = deps;
  const changes = [input.groups ?? {}, input.users ?? {}];
  const removes = changes.some(({ remove }) => remove?.length);
  const isChange = removes || changes.some(({ add }) => add?.length);
  const accept = removes ? acceptBeforePrompt(input, ctx) : isChange ? "substring" : "typo";
  const schoolClass = await classes.one(input.class, { accept }, ctx);
  const { name } = schoolClass;
  const read = async (): Promise<Roster> => {
    const saved = await forEachDeployment(schoolClass, ({ id }) => api.deploymentRoster(id, ctx.signal));
    return { groups: union(saved.map(({ groups }) => groups)), users: union(saved.map(({ users }) => users)) };
  };
  if (!isChange) return read();

  const before = await classDesktops.list(schoolClass, ctx);
  const busy = before.filter((desktop) => isBusy(desktop) && !isBeingCreated(desktop)).length;
  if (busy > 0) throw new IsardError("class-running", { name, count: busy });
  const { groups, users } = await changeRoster(deps, await read(), input, ctx);
  const removed = [...groups.removed, ...users.removed];
  const wanted = { groups: groups.list, users: users.list };
  if (removed.length > 0) {
    const question = msg("class-remove-question", { names: listNames(removed), name, server: host });
    await confirmDestructive({ question, details: describeLosses(before, wanted) }, input, ctx);
  }
  await warnOfEscapedName(deps, schoolClass, before, input, ctx);
  const hasJoiners = groups.added.length + users.added.length > 0;
  await forEachDeployment(schoolClass, async (deployment) => {
    const { id } = deployment;
    const isSaved = async (): Promise<boolean> => {
      const saved = await api.deploymentRoster(id, ctx.signal);
      return tookEffect(groups, saved.groups) && tookEffect(users, saved.users);
    };
    const save = (desktops: StudentDesktop[]): Promise<void> =>
      changeOnce(
        () => api.saveDeploymentRoster(id, wanted, ctx.signal),
        async () =>
          (await isSaved()) &&
          (!hasJoiners ||
            (await api.deploymentDesktops(id, ctx.signal)).some((desktop) => !includes(desktops, desktop))),
        ctx.signal,
      );
    await creation.requestWhenIdle(deployment, save, {}, ctx).catch(async (error: unknown) => {
      throw await explainRosterError(error, deployment, isSaved);
    });
  });
  return read();
}

/** Explains a refused roster. Server 16 saves it before it checks the desktops' name, and then adds and deletes none. */
export async function explainRosterError(
  error: unknown,
  { recipes }: Deployment,
  isSaved: () => Promise<boolean>,
): Promise<unknown> {
  if (!isIsardError(error, "name-exists") || !(await isSaved())) return error;
  return new IsardError("class-roster-saved-only", { desktopName: recipes.map((each) => each.desktopName).join(", ") });
}

/** Returns a class's co-teachers, after any change that is given. */
export async function coTeachers(
  deps: ClassDeps,
  input: MemberChange & { class: Ref },
  ctx: OperationContext,
): Promise<{ schoolClass: SchoolClass; teachers: Named[] }> {
  const { api, classes } = deps;
  const { signal } = ctx;
  const isChange = Boolean(input.add?.length || input.remove?.length);
  const schoolClass = await classes.one(input.class, { accept: isChange ? "substring" : "typo" }, ctx);
  const { name } = schoolClass;
  const read = async (): Promise<Named[]> =>
    union(await forEachDeployment(schoolClass, ({ id }) => api.deploymentCoTeachers(id, signal)));
  if (!isChange) return { schoolClass, teachers: await read() };

  if (!can(await api.user(signal), "edit-co-teachers", schoolClass)) throw new IsardError("class-owner-only", { name });
  const changed = await changeMembers(deps, { kind: "users", noun: "co-teacher", list: await read() }, input, ctx);
  const ids = changed.list.map((teacher) => teacher.id);
  await forEachDeployment(schoolClass, ({ id }) =>
    changeOnce(
      () => api.saveDeploymentCoTeachers(id, ids, signal),
      async () => tookEffect(changed, await api.deploymentCoTeachers(id, signal)),
      signal,
    ),
  );
  // The server silently drops students and the owner from the list.
  const teachers = await read();
  const dropped = changed.added.filter((user) => !includes(teachers, user));
  if (dropped.length > 0) throw new IsardError("class-not-a-teacher", { names: listNames(dropped) });
  return { schoolClass, teachers };
}

async function changeRoster(
  deps: ClassDeps,
  current: Roster,
  change: Partial<Record<MemberKind, MemberChange>>,
  ctx: OperationContext,
): Promise<Record<MemberKind, ChangedMembers>> {
  const changeKind = (kind: MemberKind): Promise<ChangedMembers> =>
    changeMembers(deps, { kind, noun: `${NOUNS[kind]} on the roster`, list: current[kind] }, change[kind] ?? {}, ctx);
  const groups = await changeKind("groups");
  const users = await changeKind("users");
  if (groups.list.length + users.list.length === 0) throw new IsardError("class-needs-students");
  return { groups, users };
}

/** Applies a change to a list, without saving it. No name is matched by a typo, which would let the wrong people in. */
async function changeMembers(
  { api }: ClassDeps,
  { kind, noun, list }: { kind: MemberKind; noun: Noun; list: Named[] },
  { add = [], remove = [] }: MemberChange,
  ctx: OperationContext,
): Promise<ChangedMembers> {
  const everyone = add.length + remove.length > 0 ? await api.findPeople(kind, "", ctx.signal) : [];
  const usernames = new Map(everyone.map(({ id, username }) => [id, username]));
  const members = list.map((member): Member => ({ ...member, username: usernames.get(member.id) ?? null }));
  const removed = await resolveMembers(members, remove, { noun, accept: "confirm" }, ctx);
  const named = await resolveMembers(everyone, add, { noun: NOUNS[kind], accept: "substring" }, ctx);
  const added = named.filter((member) => !includes(list, member)).map(({ id, name }) => ({ id, name }));
  return { list: [...list.filter((member) => !includes(removed, member)), ...added], added, removed };
}

/** How many desktops a new roster deletes, and whose. The server tells only a student's main group, so some may be spared. */
export function rosterLosses(desktops: ClassDesktop[], { groups, users }: Roster): { count: number; names: string } {
  const lost = desktops.filter(
    ({ mine, student, groupId }) => !mine && !includes(users, student) && !groups.some(({ id }) => id === groupId),
  );
  const students = new Map(lost.map((desktop) => [desktop.student.id, studentTitle(desktop)]));
  return { count: lost.length, names: listNames([...students].map(([id, name]) => ({ id, name }))) };
}

function describeLosses(desktops: ClassDesktop[], roster: Roster): Message[] {
  const losses = rosterLosses(desktops, roster);
  if (losses.count === 0) return [msg("class-remove-deletes-none")];
  const deleted = msg("class-remove-deletes-desktops", losses);
  return roster.groups.length > 0 ? [deleted, msg("class-remove-spares-others")] : [deleted];
}

/** The members of any of a class's deployments. The lists differ after a change that was cut off, until it is made again. */
function union(lists: Named[][]): Named[] {
  return sortByName([...new Map(lists.flat().map((member) => [member.id, member])).values()]);
}

function includes(list: readonly Named[], { id }: Named): boolean {
  return list.some((item) => item.id === id);
}

function tookEffect({ added, removed }: ChangedMembers, saved: readonly Named[]): boolean {
  return added.every((member) => includes(saved, member)) && !removed.some((member) => includes(saved, member));
}
