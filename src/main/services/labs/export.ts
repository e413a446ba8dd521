import { IsardError } from "../../../common/errors";
import { formatBytes } from "../../../common/formats";
import type { Lab, LabMachine } from "../../../common/labs";
import { MAX_YAML_BYTES } from "../../../common/limits";
import type { Member, Named, Roster } from "../../../common/model";
import { foldName, sortByName } from "../../../common/names/normalize";
import { readableUsername } from "../../../common/names/students";
import { fileError, writeAtomically } from "../../system/files";
import { decodeText } from "../../system/text";
import type { Ref } from "../names/selector";
import type { OperationContext } from "../operations/operation-context";
import { type Catalog, readCatalog } from "./catalog";
import {
  type ClassState,
  type DeploymentState,
  type MachineState,
  readClassState,
  uniqueById,
  without,
} from "./class-state";
import type { LabDeps } from "./deps";
import { directSource, type LabSource, Problems } from "./problems";
import { type LabHardware, resolveLab } from "./resolve";

/** A lab for a form: its people have their ids and names, and its templates and networks are ids. */
export interface LabDetails extends Required<Omit<Lab, "students" | "coTeachers">> {
  roster: Roster;
  coTeachers: Named[];
}

/** A class as a lab. */
export async function get(deps: LabDeps, input: { class: Ref }, ctx: OperationContext): Promise<LabDetails> {
  return detailsOf(await readClassState(deps, await deps.classes.one(input.class, { accept: "typo" }, ctx), ctx));
}

/** A class as a lab file. Applying it changes nothing. With `output`, it is also written there. */
export async function exportClass(
  deps: LabDeps,
  input: { class: Ref; output?: string },
  ctx: OperationContext,
): Promise<{ lab: Lab; text: string }> {
  const state = await readClassState(deps, await deps.classes.one(input.class, { accept: "typo" }, ctx), ctx);
  const lab = withNames(detailsOf(state), await readCatalog(deps, state, ctx), state);
  return { lab, text: await writeLab(lab, input.output) };
}

/** Reads a lab file into a form. Its names are looked up as for a new class. */
export async function open(
  deps: LabDeps,
  input: { fileName: string; content: Buffer },
  ctx: OperationContext,
): Promise<LabDetails> {
  if (input.content.length > MAX_YAML_BYTES) {
    throw new IsardError("file-too-large", { path: input.fileName, limit: formatBytes(MAX_YAML_BYTES) });
  }
  const { parseLabFile } = await import("./lab-file");
  return (await resolveDetails(deps, parseLabFile(decodeText(input.content), input.fileName), ctx)).details;
}

/** The lab file of a form. With `output`, it is also written there. */
export async function save(
  deps: LabDeps,
  { lab, output }: { lab: Lab; output?: string },
  ctx: OperationContext,
): Promise<string> {
  const { details, catalog } = await resolveDetails(deps, directSource(lab), ctx);
  return writeLab(withNames(details, catalog), output);
}

async function writeLab(lab: Lab, output: string | undefined): Promise<string> {
  const text = (await import("./lab-file")).formatLabFile(lab);
  if (output === undefined) return text;
  await writeAtomically(output, text, 0o644).catch((error: unknown) => {
    throw fileError(error, output);
  });
  return text;
}

export function toLabMachine({ key, templateId, templateName, hardware }: MachineState): LabMachine {
  return { name: key, template: templateId ?? templateName ?? "", ...labHardware(hardware ?? {}) };
}

function labHardware({ vcpus, memoryGiB, networks }: Partial<LabHardware>): Partial<LabMachine> {
  // The server stores whole KiB, so 0.3 GiB comes back with more digits.
  return { vcpus, memory: memoryGiB && Number(memoryGiB.toFixed(3)), networks };
}

async function resolveDetails(
  deps: LabDeps,
  source: LabSource,
  ctx: OperationContext,
): Promise<{ details: LabDetails; catalog: Catalog }> {
  const resolution = { state: undefined, catalog: await readCatalog(deps, undefined, ctx), problems: new Problems() };
  const lab = await resolveLab(deps, source.lab, resolution, ctx);
  source.throwIfInvalid(resolution.problems.found);
  const { name, description = "", roster = { groups: [], users: [] }, coTeachers = [] } = lab;
  const { visible = true, studentsMayReset = false } = lab;
  const machines = lab.machines.map(({ name, template, hardware }) => ({
    name,
    template: template?.id ?? "",
    ...labHardware(hardware),
  }));
  const details = { name, description, roster, coTeachers, visible, studentsMayReset, machines };
  return { details, catalog: resolution.catalog };
}

function detailsOf({ schoolClass, deployments, machines, ownerId }: ClassState): LabDetails {
  const union = (listOf: (each: DeploymentState) => Named[]): Named[] =>
    sortByName(uniqueById(...deployments.map(listOf)));
  const groups = union(({ roster }) => roster.groups);
  const users = union(({ roster }) => roster.users);
  // The server puts the owner on every roster. A lab names them only when it would otherwise be empty.
  const students = without(users, [{ id: ownerId }]);
  return {
    name: schoolClass.name,
    description: schoolClass.description,
    roster: { groups, users: groups.length + students.length > 0 ? students : users },
    coTeachers: union(({ coTeachers }) => coTeachers),
    visible: schoolClass.visible,
    studentsMayReset: deployments.every(({ studentsMayReset }) => studentsMayReset),
    machines: machines.map(toLabMachine),
  };
}

/** Replaces ids with names, wherever the name means only one thing. */
function withNames({ roster, coTeachers, machines, ...lab }: LabDetails, catalog: Catalog, state?: ClassState): Lab {
  const templates = catalog.templates.map(({ id, name }) => ({ id, name, username: null }));
  const templateName = ({ name, template }: LabMachine): string =>
    nameOf(template, templates) ?? state?.machines.find(({ key }) => key === name)?.templateName ?? template;
  const names = (members: Named[], all: Member[]): string[] => members.map(({ id }) => nameOf(id, all) ?? id);
  return {
    ...lab,
    students: { groups: names(roster.groups, catalog.groups), users: names(roster.users, catalog.users) },
    coTeachers: names(coTeachers, catalog.teachers),
    machines: machines.map((machine) => ({ ...machine, template: templateName(machine) })),
  };
}

/** The user name or name that picks this item alone, else its id. It is undefined for an item that is not listed. */
function nameOf(id: string, all: Member[]): string | undefined {
  const item = all.find((each) => each.id === id);
  if (!item) return undefined;
  const isUnique = (text: string): boolean =>
    all.every((other) => other === item || ![other.name, other.username ?? ""].map(foldName).includes(foldName(text)));
  return [readableUsername(item.username), item.name].find((text) => text && isUnique(text)) ?? id;
}
