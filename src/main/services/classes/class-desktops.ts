import { IsardError } from "../../../common/errors";
import { nounParams } from "../../../common/messages/nouns";
import type { Deployment, StudentDesktop } from "../../../common/model";
import { isOff } from "../../../common/states";
import type { DeploymentApi } from "../../isardvdi/api";
import type { Session } from "../account/session";
import type { Watcher } from "../live-data/types";
import { globMatcher, isGlob } from "../names/glob";
import type { MatchStrictness } from "../names/resolve";
import { type Ref, Selector } from "../names/selector";
import type { OperationContext } from "../operations/operation-context";
import { resolveMember } from "../people/resolve-member";
import { type ClassDesktop, labelDesktops } from "./labels";

export interface StudentSelection {
  /** User names, names, globs or desktop ids. With none, the whole class is selected. */
  students?: readonly string[];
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
  async list({ id }: Deployment, { signal }: OperationContext): Promise<ClassDesktop[]> {
    const [desktops, teacherIds, me] = await Promise.all([
      this.watcher.classDesktops(id).refresh(signal),
      this.api.deploymentTeacherIds(id, signal),
      this.session.user(signal),
    ]);
    await this.loadUsernames(id, desktops, signal);
    const inClass = desktops.map((desktop) => ({ ...desktop, deploymentId: id }));
    return labelDesktops(inClass, { usernames: this.usernames, teacherIds, myId: me.id });
  }

  async select(deployment: Deployment, selection: StudentSelection, ctx: OperationContext): Promise<ClassDesktop[]> {
    return selectStudents(await this.list(deployment, ctx), selection, ctx);
  }

  /** The desktop of one student. */
  async one(
    deployment: Deployment,
    student: Ref,
    accept: MatchStrictness,
    ctx: OperationContext,
  ): Promise<ClassDesktop> {
    const query = "id" in student ? student.id : student.name;
    if (query === undefined) return this.pick(deployment, ctx);
    const found = await this.select(deployment, { students: [query], accept }, ctx);
    if (found.length === 1 && found[0]) return found[0];
    throw new IsardError("class-several-desktops", { query, labels: found.map(({ label }) => label).join(", ") });
  }

  /** Asks for user names only when a student is new. On 16 the reply holds every user of the school. */
  private async loadUsernames(id: string, desktops: StudentDesktop[], signal?: AbortSignal): Promise<void> {
    const unknown = desktops.filter(({ student }) => !this.usernames.has(student.id));
    if (unknown.length === 0) return;
    const found = await this.api.deploymentUsernames(id, signal);
    for (const { student } of unknown) this.usernames.set(student.id, found.get(student.id) ?? "");
  }

  private async pick(deployment: Deployment, ctx: OperationContext): Promise<ClassDesktop> {
    const picker = new Selector({
      noun: "student",
      list: async () =>
        (await this.list(deployment, ctx)).map((desktop) => ({ id: desktop.id, name: desktop.student.name, desktop })),
      hint: ({ desktop }) => `${desktop.label}, ${desktop.state}`,
    });
    return (await picker.one({ name: undefined }, { accept: "exact" }, ctx)).desktop;
  }
}

/** The desktops of the selected students, each once, in the order named. */
export async function selectStudents(
  desktops: ClassDesktop[],
  { students = [], accept }: StudentSelection,
  ctx: OperationContext,
): Promise<ClassDesktop[]> {
  if (students.length === 0) return desktops;
  const selected = new Set<ClassDesktop>();
  for (const query of students) for (const desktop of await find(desktops, query, accept, ctx)) selected.add(desktop);
  return [...selected];
}

/** Whether a desktop keeps the server from editing or deleting its class. */
export function isBusy(desktop: StudentDesktop): boolean {
  return !isOff(desktop) && desktop.state !== "Unknown";
}

async function find(
  desktops: ClassDesktop[],
  query: string,
  accept: MatchStrictness,
  ctx: OperationContext,
): Promise<ClassDesktop[]> {
  const exact = desktops.filter(({ id, label, usernameLabel }) => [id, label, usernameLabel].includes(query));
  if (exact.length > 0) return exact;
  if (isGlob(query)) {
    const matches = globMatcher(query);
    const found = desktops.filter(({ label, usernameLabel, student }) =>
      [label, usernameLabel, student.name].some((text) => matches(text)),
    );
    if (found.length === 0)
      throw new IsardError("name-pattern-unmatched", { ...nounParams("student"), pattern: query });
    return found;
  }
  const students = new Map(desktops.map(({ student, username }) => [student.id, { ...student, username }]));
  const { id } = await resolveMember([...students.values()], query, { noun: "student", accept }, ctx);
  return desktops.filter(({ student }) => student.id === id);
}
