import { IsardError, toIsardError } from "../../../common/errors";
import { applyListUpdate, type LiveList } from "../../../common/live-list";
import { nounParams } from "../../../common/messages/nouns";
import type { SchoolClass, StudentDesktop } from "../../../common/model";
import { foldName } from "../../../common/names/normalize";
import { isOff } from "../../../common/states";
import type { DeploymentApi } from "../../isardvdi/api";
import type { Session } from "../account/session";
import { mergeFeeds } from "../live-data/merge-feeds";
import type { Feed, Watcher } from "../live-data/types";
import { globMatcher, isGlob } from "../names/glob";
import type { MatchStrictness } from "../names/resolve";
import { Selector } from "../names/selector";
import type { OperationContext } from "../operations/operation-context";
import { resolveMember } from "../people/resolve-member";
import { type ClassDesktop, labelDesktops } from "./labels";

export interface StudentFilter {
  /** User names, names, globs or desktop ids. With none, the whole class is selected. */
  students?: readonly string[];
  /** Machine names, desktop names or globs. With none, every machine is selected. */
  machines?: readonly string[];
}

export interface StudentSelection extends StudentFilter {
  accept: MatchStrictness;
}

/** Lists and finds the desktops of a class. */
export class ClassDesktops {
  /** User names by user id. One that the server does not tell is empty. */
  private readonly usernames = new Map<string, string>();

  constructor(
    private readonly api: DeploymentApi,
    private readonly watcher: Watcher,
    private readonly session: Pick<Session, "user">,
  ) {}

  /** Every desktop of the class, the teachers' own included. */
  async list(schoolClass: SchoolClass, { signal }: OperationContext): Promise<ClassDesktop[]> {
    const [lists, teacherIds, me] = await Promise.all([
      Promise.all(schoolClass.deployments.map(({ id }) => this.watcher.classDesktops(id).refresh(signal))),
      this.api.deploymentTeacherIds(schoolClass.id, signal),
      this.session.user(signal),
    ]);
    for (const [index, { id }] of schoolClass.deployments.entries())
      await this.loadUsernames(id, lists[index] ?? [], signal);
    return labelDesktops(schoolClass, lists.flat(), { usernames: this.usernames, teacherIds, myId: me.id });
  }

  async select(schoolClass: SchoolClass, selection: StudentSelection, ctx: OperationContext): Promise<ClassDesktop[]> {
    return selectStudents(await this.list(schoolClass, ctx), selection, ctx);
  }

  /** The selected desktops, kept up to date. Each update is the whole list. */
  async watch(
    schoolClass: SchoolClass,
    selection: StudentSelection,
    { signal }: OperationContext,
  ): Promise<Pick<Feed<ClassDesktop>, "subscribe">> {
    const ids = schoolClass.deployments.map(({ id }) => id);
    const [teacherIds, me] = await Promise.all([
      this.api.deploymentTeacherIds(schoolClass.id, signal),
      this.session.user(signal),
    ]);
    const label = async (items: StudentDesktop[]): Promise<ClassDesktop[]> => {
      for (const id of ids) {
        await this.loadUsernames(
          id,
          items.filter(({ deploymentId }) => deploymentId === id),
          signal,
        );
      }
      const names = { usernames: this.usernames, teacherIds, myId: me.id };
      return selectStudents(labelDesktops(schoolClass, items, names), selection, { signal });
    };
    return {
      subscribe: (listener) => {
        let list: LiveList<StudentDesktop, IsardError> = {};
        return mergeFeeds(ids.map((id) => this.watcher.classDesktops(id))).subscribe((update) => {
          if (update.type === "error") return listener(update);
          list = applyListUpdate(list, update);
          const labelled = list;
          label(list.items ?? []).then(
            // A newer list may have been labelled meanwhile.
            (items) => labelled === list && listener({ type: "list", items, savedAt: null }),
            (error: unknown) => listener({ type: "error", error: toIsardError(error) }),
          );
        });
      },
    };
  }

  /** The one desktop that is selected. If no student is named, the user picks it. */
  async one(schoolClass: SchoolClass, selection: StudentSelection, ctx: OperationContext): Promise<ClassDesktop> {
    const { students = [], machines = [] } = selection;
    if (students.length === 0 && (machines.length === 0 || ctx.prompter?.canAsk))
      return this.pick(schoolClass, selection, ctx);
    const found = await this.select(schoolClass, selection, ctx);
    if (!found[0]) throw new IsardError("class-empty", { name: schoolClass.name });
    if (found.length === 1) return found[0];
    const labels = found.map(({ label }) => label).join(", ");
    throw new IsardError("class-several-desktops", { query: [...students, ...machines].join(", "), labels });
  }

  /** Asks for user names only when a student is new. On 16 the reply holds every user of the school. */
  private async loadUsernames(id: string, desktops: StudentDesktop[], signal?: AbortSignal): Promise<void> {
    const unknown = desktops.filter(({ student }) => !this.usernames.has(student.id));
    if (unknown.length === 0) return;
    const found = await this.api.deploymentUsernames(id, signal);
    for (const { student } of unknown) this.usernames.set(student.id, found.get(student.id) ?? "");
  }

  private async pick(
    schoolClass: SchoolClass,
    selection: StudentSelection,
    ctx: OperationContext,
  ): Promise<ClassDesktop> {
    const picker = new Selector({
      noun: "student",
      list: async () =>
        (await this.select(schoolClass, selection, ctx)).map((desktop) => ({
          id: desktop.id,
          name: desktop.student.name,
          desktop,
        })),
      hint: ({ desktop }) => `${desktop.label}, ${desktop.state}`,
    });
    return (await picker.one({ name: undefined }, { accept: "exact" }, ctx)).desktop;
  }
}

/** The selected machines of the selected students, each once, with the students in the order named. */
export async function selectStudents(
  desktops: ClassDesktop[],
  { students = [], machines = [], accept }: StudentSelection,
  ctx: OperationContext,
): Promise<ClassDesktop[]> {
  const ofMachines = new Set(
    machines.length > 0 ? machines.flatMap((query) => findMachine(desktops, query)) : desktops,
  );
  if (students.length === 0) return desktops.filter((desktop) => ofMachines.has(desktop));
  const selected = new Set<ClassDesktop>();
  for (const query of students) {
    const found = (await findStudent(desktops, query, accept, ctx)).filter((desktop) => ofMachines.has(desktop));
    if (found.length === 0) throw new IsardError("class-machine-missing", { query, machines: machines.join(", ") });
    for (const desktop of found) selected.add(desktop);
  }
  return [...selected];
}

/** Whether a desktop keeps the server from editing or deleting its class. */
export function isBusy(desktop: StudentDesktop): boolean {
  return !isOff(desktop) && desktop.state !== "Unknown";
}

/** The desktops of a machine. No part of a name is taken, since `server` and `server2` are often in one lab. */
function findMachine(desktops: ClassDesktop[], query: string): ClassDesktop[] {
  const exact = desktops.filter(({ machine, name }) => [machine, name].map(foldName).includes(foldName(query)));
  if (exact.length > 0 || desktops.length === 0) return exact;
  const matches = globMatcher(query);
  const found = desktops.filter(({ machine }) => matches(machine));
  if (found.length > 0) return found;
  const machines = [...new Set(desktops.map(({ machine }) => machine))].join(", ");
  throw new IsardError("class-machine-unknown", { query, machines });
}

async function findStudent(
  desktops: ClassDesktop[],
  query: string,
  accept: MatchStrictness,
  ctx: OperationContext,
): Promise<ClassDesktop[]> {
  const exact = desktops.filter(({ id, label, usernameLabel }) => [id, label, usernameLabel].includes(query));
  if (exact.length > 0) return exact;
  if (isGlob(query)) {
    const matches = globMatcher(query);
    const found = desktops.filter(({ label, usernameLabel, username, student }) =>
      [label, usernameLabel, username ?? label, student.name].some((text) => matches(text)),
    );
    if (found.length === 0)
      throw new IsardError("name-pattern-unmatched", { ...nounParams("student"), pattern: query });
    return found;
  }
  const students = new Map(desktops.map(({ student, username }) => [student.id, { ...student, username }]));
  const { id } = await resolveMember([...students.values()], query, { noun: "student", accept }, ctx);
  return desktops.filter(({ student }) => student.id === id);
}
