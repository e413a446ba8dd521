import type { Deployment, Machine, SchoolClass } from "../../../common/model";
import { readDeploymentName, readMachineKey } from "../../../common/names/machines";
import { foldName } from "../../../common/names/normalize";

type Group = [first: Deployment, ...others: Deployment[]];

/**
 * Joins the server's deployments into classes. A deployment named `CLASS [2 server]` is a machine of its owner's class
 * `CLASS`. Any other deployment is the start of a class.
 */
export function groupDeployments(deployments: readonly Deployment[]): SchoolClass[] {
  const groups: Group[] = [];
  const positionOf = ({ name }: Deployment): number => readDeploymentName(name)?.position ?? 0;
  for (const deployment of [...deployments].sort((a, b) => positionOf(a) - positionOf(b))) {
    const group = groups.find((each) => belongsTo(each, deployment));
    if (group) group.push(deployment);
    else groups.push([deployment]);
  }
  return groups.map(toClass);
}

function belongsTo(group: Group, { name, owned, ownerId }: Deployment): boolean {
  const [first] = group;
  const parts = readDeploymentName(name);
  if (parts?.className !== classNameOf(first) || first.owned !== owned || first.ownerId !== ownerId) return false;
  // A second deployment of one name, as after a restore from the trash, is another class.
  return group.every((member) => member.name !== name);
}

function classNameOf({ name }: Deployment): string {
  return readDeploymentName(name)?.className ?? name;
}

function toClass(deployments: Group): SchoolClass {
  const [first] = deployments;
  const machines = withDistinctNames(deployments.flatMap(machinesOf));
  return {
    id: first.id,
    name: classNameOf(first),
    description: first.description,
    desktopName: machines.map(({ desktopName }) => desktopName).join(", "),
    templateName: machines.flatMap(({ templateName }) => templateName ?? []).join(", ") || null,
    visible: deployments.every(({ visible }) => visible),
    total: deployments.reduce((sum, { total }) => sum + total, 0),
    started: deployments.reduce((sum, { started }) => sum + started, 0),
    owned: first.owned,
    deployments,
    machines,
  };
}

function machinesOf({ id, name, recipes }: Deployment): Machine[] {
  const firstKey = readDeploymentName(name)?.machine;
  return recipes.map((recipe, index) => ({
    ...recipe,
    name: (index === 0 ? firstKey : undefined) ?? readMachineKey(recipe.desktopName) ?? recipe.desktopName,
    deploymentId: id,
  }));
}

/** Machines that would share a name go by their desktops' names. Names typed on the server's web page can cause that. */
function withDistinctNames(machines: Machine[]): Machine[] {
  return machines.map((machine) =>
    machines.some((other) => other !== machine && foldName(other.name) === foldName(machine.name))
      ? { ...machine, name: machine.desktopName }
      : machine,
  );
}
