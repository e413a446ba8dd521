import { IsardError } from "../../../common/errors";
import { type Lab, type LabMachine, MAX_LAB_MACHINES } from "../../../common/labs";
import type { AllowedHardware, Hardware, Member, Named, Roster, Template } from "../../../common/model";
import { isMachineKey } from "../../../common/names/machines";
import { foldName } from "../../../common/names/normalize";
import { checkNaming } from "../../../common/names/validate";
import { checkHardware, MEMORY_ROUNDING_GIB } from "../hardware/hardware";
import { classDesktopHardware, reportReducedHardware } from "../hardware/inherit";
import { listNames, resolveName } from "../names/resolve";
import type { OperationContext } from "../operations/operation-context";
import { resolveMember } from "../people/resolve-member";
import type { Catalog } from "./catalog";
import { type ClassState, type MachineState, uniqueById } from "./class-state";
import type { LabDeps } from "./deps";
import type { Problems } from "./problems";

/** The hardware that a lab sets. */
export type LabHardware = Pick<Hardware, "vcpus" | "memoryGiB" | "networks">;

export interface ResolvedMachine extends Pick<LabMachine, "name" | "desktopName"> {
  /** The class's machine that this is. A new one has none. */
  present?: MachineState;
  template?: Template;
  /** For a new machine all its hardware, and otherwise only what changes. */
  hardware: Partial<LabHardware>;
}

/** A lab with the server's things in place of their names. */
export interface ResolvedLab extends Omit<Lab, "students" | "coTeachers" | "machines"> {
  roster?: Roster;
  coTeachers?: Named[];
  machines: ResolvedMachine[];
}

export interface Resolution {
  state: ClassState | undefined;
  catalog: Catalog;
  problems: Problems;
}

/** Looks up every name of a lab. Only exact names match, so that a file means the same thing each time. */
export async function resolveLab(
  deps: LabDeps,
  { students, coTeachers, machines, ...lab }: Lab,
  resolution: Resolution,
  ctx: OperationContext,
): Promise<ResolvedLab> {
  const { state, catalog, problems } = resolution;
  const name = lab.name.trim();
  if (name !== state?.schoolClass.name) await problems.check(["name"], () => checkNaming({ name }));
  await problems.check(["description"], () => checkNaming({ description: lab.description }));

  const findAll = async (keys: string[], names: string[], find: (name: string) => Promise<Member>) => {
    const found = await Promise.all(names.map((each, index) => problems.check([...keys, index], () => find(each))));
    return uniqueById(found.flatMap((member) => (member ? { id: member.id, name: member.name } : [])));
  };
  const group = (query: string) => resolveMember(catalog.groups, query, { noun: "group", accept: "exact" }, {});
  const user = (query: string, users = catalog.users) =>
    resolveMember(users, query, { noun: "user", accept: "exact" }, {});
  const teacher = (query: string): Promise<Member> =>
    user(query, catalog.teachers).catch(async () => {
      throw new IsardError("lab-not-a-teacher", { names: listNames([await user(query)]) });
    });
  if (students && students.groups.length + students.users.length === 0) {
    problems.add(["students"], new IsardError("class-needs-students"));
  }
  checkMachineNames(machines, problems);
  return {
    ...lab,
    name,
    roster: students && {
      groups: await findAll(["students", "groups"], students.groups, group),
      users: await findAll(["students", "users"], students.users, user),
    },
    coTeachers: coTeachers && (await findAll(["coTeachers"], coTeachers, teacher)),
    machines: await Promise.all(
      machines.slice(0, MAX_LAB_MACHINES).map((machine) => resolveMachine(deps, machine, resolution, ctx)),
    ),
  };
}

function checkMachineNames(machines: LabMachine[], problems: Problems): void {
  if (machines.length === 0 || machines.length > MAX_LAB_MACHINES) {
    problems.add(["machines"], new IsardError("lab-machine-count", { max: MAX_LAB_MACHINES }));
  }
  // A name that one machine gives up cannot go to another in the same change.
  const givenUp = machines.flatMap(({ name, previousName = name }) =>
    foldName(previousName) === foldName(name) ? [] : foldName(previousName),
  );
  const seen = new Set(givenUp);
  for (const { name } of machines) {
    const keys = ["machines", name];
    if (!isMachineKey(name)) problems.add(keys, new IsardError("lab-machine-name-invalid", { machine: name }));
    else if (seen.has(foldName(name))) problems.add(keys, new IsardError("lab-machine-twice", { machine: name }));
    seen.add(foldName(name));
  }
}

async function resolveMachine(
  { api }: LabDeps,
  machine: LabMachine,
  resolution: Resolution,
  ctx: OperationContext,
): Promise<ResolvedMachine> {
  const { name, previousName = name, desktopName } = machine;
  const withKey = (wanted: string) => resolution.state?.machines.find(({ key }) => foldName(key) === foldName(wanted));
  const present = withKey(previousName) ?? withKey(name);
  const template = await resolveTemplate(machine, present, resolution);
  const asked = { vcpus: machine.vcpus, memoryGiB: machine.memory, networks: machine.networks };
  const inherits = !present || Object.values(asked).includes(undefined);
  const inherited = template && inherits ? (await api.templateSettings(template.id, ctx.signal)).hardware : undefined;
  if (inherited && !present)
    reportReducedHardware({ template: inherited, asked, allowed: resolution.catalog.allowed }, ctx);
  const hardware = await resolveHardware(machine, present, inherited, resolution);
  // A key that differs only in letter case is the same machine, and no new name for it.
  const key = present && machine.previousName === undefined ? present.key : name;
  return { name: key, desktopName: desktopName?.trim(), present, template, hardware };
}

/** The machine's template. A machine that exists keeps its own, even if the user may no longer use it. */
async function resolveTemplate(
  { name: machine, template: query }: LabMachine,
  present: MachineState | undefined,
  { catalog, problems }: Resolution,
): Promise<Template | undefined> {
  const keys = ["machines", machine, "template"];
  if (present && [present.templateId, present.templateName].some((each) => foldName(each ?? "") === foldName(query))) {
    return catalog.templates.find(({ id, name }) =>
      present.templateId ? id === present.templateId : name === present.templateName,
    );
  }
  const template = await problems.check(keys, () =>
    resolveName(catalog.templates, query, { noun: "template", accept: "exact" }, {}),
  );
  if (template && present && template.name !== present.templateName) {
    return problems.add(keys, new IsardError("lab-template-fixed", { machine, template: present.templateName ?? "" }));
  }
  return template?.state === "Failed" ? problems.add(keys, new IsardError("template-unusable")) : template;
}

/** The hardware that the machine should have and does not. Only that is checked against what the user may have. */
async function resolveHardware(
  machine: LabMachine,
  present: MachineState | undefined,
  inherited: Hardware | undefined,
  { catalog: { allowed }, problems }: Resolution,
): Promise<Partial<LabHardware>> {
  const current = present?.hardware ?? undefined;
  const keysOf = (key: string): string[] => ["machines", machine.name, key];
  const asked: Partial<LabHardware> = {
    vcpus: machine.vcpus,
    memoryGiB: machine.memory,
    networks:
      machine.networks && (await resolveNetworks(machine.networks, current, allowed, keysOf("networks"), problems)),
  };
  const defaults: Partial<LabHardware> | undefined =
    inherited && classDesktopHardware({ template: inherited, asked: {}, allowed });
  const changed = <Field extends keyof LabHardware>(field: Field): Partial<LabHardware>[Field] | undefined => {
    const given: Partial<LabHardware>[Field] = asked[field];
    // A field that is left out is the template's, either whole or cut down to what this user may have.
    if (given === undefined && present && (!current || isSame(inherited?.[field], current[field]))) return undefined;
    const wanted = given ?? defaults?.[field];
    return isSame(wanted, current?.[field]) ? undefined : wanted;
  };
  const [vcpus, memoryGiB] = [changed("vcpus"), changed("memoryGiB")];
  await problems.check(keysOf("vcpus"), () => checkHardware({ vcpus }, allowed));
  await problems.check(keysOf("memory"), () => checkHardware({ memoryGiB }, allowed));
  return { vcpus, memoryGiB, networks: changed("networks") };
}

async function resolveNetworks(
  names: string[],
  current: Hardware | undefined,
  allowed: AllowedHardware,
  keys: string[],
  problems: Problems,
): Promise<string[]> {
  const ids: string[] = [];
  for (const [index, network] of names.entries()) {
    // A network that the machine already has may stay, even if this user could not add it.
    const id = current?.networks.includes(network)
      ? network
      : await problems.check([...keys, index], () => checkHardware({ networks: [network] }, allowed).networks[0]);
    if (id && ids.includes(id)) problems.add([...keys, index], new IsardError("lab-network-twice", { network }));
    else if (id) ids.push(id);
  }
  return ids;
}

/** Compares two hardware values. The order of networks counts, since it is that of the cards. */
function isSame(a: number | string[] | undefined, b: number | string[] | undefined): boolean {
  if (typeof a === "number" && typeof b === "number") return Math.abs(a - b) < MEMORY_ROUNDING_GIB;
  return JSON.stringify(a) === JSON.stringify(b);
}
