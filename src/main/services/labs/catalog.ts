import { setMaxListeners } from "node:events";
import type { AllowedHardware, Member, Named, SearchKind, Template } from "../../../common/model";
import type { OperationContext } from "../operations/operation-context";
import { type ClassState, type DeploymentState, uniqueById, without } from "./class-state";
import type { LabDeps } from "./deps";

/** Everything that a lab can name. */
export interface Catalog extends Record<SearchKind, Member[]> {
  templates: Template[];
  allowed: AllowedHardware;
  /** The ids of the accounts that are not disabled. */
  activeIds: Set<string>;
}

/** Reads the catalog. It includes the class's present members, since the search leaves out disabled accounts. */
export async function readCatalog(
  { api, templates }: LabDeps,
  state: ClassState | undefined,
  ctx: OperationContext,
): Promise<Catalog> {
  // The templates of all the machines are read at once next, and each request listens to the signal.
  if (ctx.signal) setMaxListeners(0, ctx.signal);
  const search = (kind: SearchKind): Promise<Member[]> => api.findPeople(kind, "", ctx.signal);
  const [groups, users, teachers, usable, allowed] = await Promise.all([
    search("groups"),
    search("users"),
    search("teachers"),
    templates.list(ctx),
    api.allowedHardware(ctx.signal),
  ]);
  const withPresent = (found: Member[], listOf: (deployment: DeploymentState) => Named[]): Member[] => {
    const present = uniqueById(...(state?.deployments ?? []).map(listOf));
    return [...found, ...without(present, found).map((member) => ({ ...member, username: null }))];
  };
  return {
    groups: withPresent(groups, ({ roster }) => roster.groups),
    users: withPresent(users, ({ roster }) => roster.users),
    teachers: withPresent(teachers, ({ coTeachers }) => coTeachers),
    templates: usable,
    allowed,
    activeIds: new Set(users.map(({ id }) => id)),
  };
}
