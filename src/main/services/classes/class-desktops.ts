import { IsardError } from "../../../common/errors";
import { msg } from "../../../common/messages/message";
import { nounParams } from "../../../common/messages/nouns";
import type { Deployment, StudentDesktop } from "../../../common/model";
import { isOff } from "../../../common/states";
import type { DeploymentApi } from "../../isardvdi/api";
import { sleep, withDeadline } from "../../system/time";
import type { Session } from "../account/session";
import type { WaitOptions } from "../desktops/state-reader";
import type { Watcher } from "../live-data/types";
import { globMatcher, isGlob } from "../names/glob";
import type { MatchStrictness } from "../names/resolve";
import { type Ref, Selector } from "../names/selector";
import type { OperationContext } from "../operations/operation-context";
import { resolveMember } from "../people/resolve-member";
import { type ClassDesktop, labelDesktops } from "./labels";

const CREATE_SECONDS = 600;
/** A class is complete after this long with no new desktop. The server adds about four a second, and gives no total. */
const QUIET_MS = 1500;

export interface StudentSelection {
  /** User names, names, globs or desktop ids. With none, the whole class is selected. */
  students?: readonly string[];
  accept: MatchStrictness;
}

/** Lists and finds the desktops of a class. */
export class ClassDesktops {
  constructor(
    private readonly api: DeploymentApi,
    private readonly watcher: Watcher,
    private readonly session: Pick<Session, "user">,
  ) {}

  /** Every desktop of the class, the teachers' own included. */
  async list({ id }: Deployment, { signal }: OperationContext): Promise<ClassDesktop[]> {
    const [desktops, usernames, teacherIds, me] = await Promise.all([
      this.watcher.classDesktops(id).refresh(signal),
      this.api.deploymentUsernames(id, signal),
      this.api.deploymentTeacherIds(id, signal),
      this.session.user(signal),
    ]);
    const inClass = desktops.map((desktop) => ({ ...desktop, deploymentId: id }));
    return labelDesktops(inClass, { usernames, teacherIds, myId: me.id });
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

  /** Waits while the server makes desktops in the background, and returns all of the class's. */
  async waitUntilCreated(deployment: Deployment, options: WaitOptions, ctx: OperationContext): Promise<ClassDesktop[]> {
    const { timeoutSeconds: seconds = CREATE_SECONDS } = options;
    const { id, name } = deployment;
    const feed = this.watcher.classDesktops(id);
    const isCreated = ({ state }: StudentDesktop): boolean => !state.startsWith("Creating") && state !== "Verifying";
    const onChange = (desktops: StudentDesktop[]): void =>
      ctx.progress?.({ step: msg("class-making-desktops", { name, count: desktops.filter(isCreated).length }) });
    const error = (): Error => new IsardError("class-still-being-made", { name, seconds });
    await withDeadline({ seconds, signal: ctx.signal, error }, async (signal) => {
      for (let isQuiet = false; !isQuiet; ) {
        const created = await feed.waitForList((desktops) => desktops.every(isCreated), { signal, onChange });
        await sleep(QUIET_MS, signal);
        isQuiet = (await feed.refresh(signal)).length === created.length;
      }
    });
    return this.list(deployment, ctx);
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
  const exact = desktops.filter(({ id, label }) => id === query || label === query);
  if (exact.length > 0) return exact;
  if (isGlob(query)) {
    const matches = globMatcher(query);
    const found = desktops.filter(({ label, student }) => matches(label) || matches(student.name));
    if (found.length === 0)
      throw new IsardError("name-pattern-unmatched", { ...nounParams("student"), pattern: query });
    return found;
  }
  const students = new Map(desktops.map(({ student, username }) => [student.id, { ...student, username }]));
  const { id } = await resolveMember([...students.values()], query, { noun: "student", accept }, ctx);
  return desktops.filter(({ student }) => student.id === id);
}
