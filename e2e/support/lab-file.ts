import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { stringify } from "yaml";
import { scratchFolder } from "./scratch";

const template = "Fedora Server";

/** A lab of three machines for the group `SMX`. */
export const LAB = {
  name: "Networks",
  students: { groups: ["SMX"] },
  machines: {
    router: { template, vcpus: 1, memory: 1, networks: ["default", "personal", "wireguard"] },
    server: { template, networks: ["personal", "wireguard"] },
    client: { template },
  },
};

/** Writes a lab file from its text, or from its keys. Returns its path. */
export function writeLabFile(lab) {
  const path = join(scratchFolder(), "lab.yaml");
  writeFileSync(path, typeof lab === "string" ? lab : stringify(lab));
  return path;
}

/** `LAB` with other top-level keys, and with machines that are changed, added or, if null, removed. */
export function labWith({ machines = {}, ...keys }) {
  const names = Object.keys({ ...LAB.machines, ...machines }).filter((name) => machines[name] !== null);
  const entries = names.map((name) => [name, { template, ...LAB.machines[name], ...machines[name] }]);
  return { ...LAB, ...keys, machines: Object.fromEntries(entries) };
}

/** The simulator's deployments and desktops, without the ids that differ from run to run. */
export function classesIn(world) {
  const username = (id) => world.users.require(id).username;
  const deployments = world.deployments.all().map((deployment) => {
    const { id, name, description, visible, permissions, coOwnerIds, allowed, desktopSpecs } = deployment;
    const desktops = world.desktops
      .filter(({ deploymentId }) => deploymentId === id)
      .map(({ userId, name, state, visible, hardware }) =>
        [username(userId), name, state, visible, hardware.vcpus, hardware.memory, ...hardware.interfaces].join(" "),
      );
    return {
      name,
      description,
      visible,
      permissions,
      coOwners: coOwnerIds.map(username),
      users: (allowed.users || []).map(username).sort(),
      recipes: desktopSpecs.map(({ name, hardware }) => ({ name, hardware })),
      desktops: desktops.sort(),
    };
  });
  return deployments.sort((a, b) => a.name.localeCompare(b.name));
}
