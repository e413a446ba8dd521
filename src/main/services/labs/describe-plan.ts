import type { LabAction, LabChange } from "../../../common/labs";
import { type Message, msg } from "../../../common/messages/message";
import type { Named, Roster } from "../../../common/model";
import { rosterLosses } from "../classes/membership";
import { listNames } from "../names/resolve";
import { type ClassState, uniqueById, without } from "./class-state";
import { desktopsToStop, type Plan } from "./plan";
import type { LabHardware, ResolvedLab, ResolvedMachine } from "./resolve";

const DESTRUCTIVE: readonly LabAction[] = ["shut-down", "remove-machine", "remove-students"];

/** A change for each of the messages that is there. */
function changes(action: LabAction, ...descriptions: (Message | false | undefined)[]): LabChange[] {
  const destructive = DESTRUCTIVE.includes(action);
  return descriptions.flatMap((description) => (description ? [{ action, description, destructive }] : []));
}

/** A plan in the user's terms: of one class and its machines, however many deployments it has. */
export function describePlan(lab: ResolvedLab, plan: Plan, state: ClassState | undefined): LabChange[] {
  const { name } = lab;
  const coTeachers = lab.coTeachers?.length ? msg("lab-co-teachers", { names: listNames(lab.coTeachers) }) : undefined;
  const machines = lab.machines.flatMap((machine) => describeMachine(machine));
  if (!state) {
    const names = listNames(membersOf(lab.roster));
    return [
      ...changes("create-class", msg(lab.visible === false ? "lab-create-hidden" : "lab-create", { name, names })),
      ...machines,
      ...changes("allow-reset", lab.studentsMayReset && msg("lab-allow-reset")),
      ...changes("edit-co-teachers", coTeachers),
    ];
  }

  const { updates } = plan;
  const count = desktopsToStop(plan, state.desktops).length;
  const editsDescription = updates.some(({ change }) => change?.description !== undefined);
  const editsReset = updates.some(({ change }) => change?.studentsMayReset !== undefined);
  const editsCoTeachers = updates.some(({ coTeacherIds }) => coTeacherIds);
  const toggles = updates.some(({ toggle }) => toggle);
  const removals = plan.removedMachines.map(({ key, name }) =>
    msg("lab-remove-machine", { machine: key, count: state.desktops.filter(({ machine }) => machine === name).length }),
  );
  return [
    ...changes("shut-down", count > 0 && msg("lab-shut-down", { count })),
    ...changes("rename-class", name !== state.schoolClass.name && msg("lab-rename-class", { name })),
    ...changes("edit-description", editsDescription && msg("lab-description", { description: lab.description ?? "" })),
    ...describeRoster(plan, state),
    ...changes("add-missing-desktops", updates.some(({ addMissing }) => addMissing) && msg("lab-add-missing")),
    ...machines,
    ...changes("remove-machine", ...removals),
    ...changes("allow-reset", editsReset && lab.studentsMayReset && msg("lab-allow-reset")),
    ...changes("forbid-reset", editsReset && !lab.studentsMayReset && msg("lab-forbid-reset")),
    ...changes("edit-co-teachers", editsCoTeachers && (coTeachers ?? msg("lab-no-co-teachers"))),
    ...changes("hide", toggles && !lab.visible && msg("lab-hide")),
    ...changes("unhide", toggles && lab.visible && msg("lab-unhide")),
  ];
}

function describeMachine({ name: machine, present, template, hardware, desktopName }: ResolvedMachine): LabChange[] {
  if (!present) {
    const params = { machine, template: template?.name ?? "", ...hardwareParams(hardware) };
    return changes("add-machine", msg("lab-add-machine", params));
  }
  const { vcpus, memoryGiB, networks } = hardware;
  const [from, to] = [hardwareParams(present.hardware ?? {}), hardwareParams(hardware)];
  const isRenamed = present.key !== machine || (desktopName !== undefined && desktopName !== present.desktopName);
  return [
    ...changes(
      "rename-machine",
      isRenamed && msg("lab-rename-machine", { machine: present.key, name: desktopName ?? machine }),
    ),
    ...changes(
      "edit-machine",
      vcpus !== undefined && msg("lab-edit-vcpus", { machine, from: from.vcpus, to: to.vcpus }),
      memoryGiB !== undefined && msg("lab-edit-memory", { machine, from: from.memory, to: to.memory }),
      networks && msg("lab-edit-networks", { machine, from: from.networks, to: to.networks }),
    ),
  ];
}

function hardwareParams({ vcpus, memoryGiB, networks }: Partial<LabHardware>) {
  return {
    vcpus: vcpus ?? "?",
    memory: memoryGiB === undefined ? "?" : Number(memoryGiB.toFixed(3)),
    networks: networks ? `[${networks.join(", ")}]` : "?",
  };
}

function describeRoster({ updates }: Plan, { deployments, desktops }: ClassState): LabChange[] {
  const edits = updates.flatMap(({ deployment, roster }) => {
    const current = deployments.find((each) => each.deployment === deployment)?.roster;
    return roster ? [{ roster, before: membersOf(current), after: membersOf(roster) }] : [];
  });
  const added = uniqueById(...edits.map(({ before, after }) => without(after, before)));
  const removed = uniqueById(...edits.map(({ before, after }) => without(before, after)));
  const roster = edits[0]?.roster;
  return [
    ...changes("add-students", added.length > 0 && msg("lab-add-students", { names: listNames(added) })),
    ...changes("remove-students", roster && removed.length > 0 && describeRemoval(removed, desktops, roster)),
  ];
}

function describeRemoval(removed: Named[], desktops: ClassState["desktops"], roster: Roster): Message {
  const { count, names: students } = rosterLosses(desktops, roster);
  const names = listNames(removed);
  return count > 0 ? msg("lab-remove-students", { names, count, students }) : msg("lab-remove-members", { names });
}

function membersOf(roster: Roster | undefined): Named[] {
  return roster ? [...roster.groups, ...roster.users] : [];
}
