import { type CategoryItem, type CategoryItemKind, totalBytes } from "../../../../common/category";
import type { Deployment } from "../../../../common/model";
import type { DeploymentRow, DomainRow, OwnedRow, StoredSharing } from "../../../isardvdi/admin/category";
import { groupDeployments } from "../../classes/group-deployments";
import type { OperationContext } from "../../operations/operation-context";
import type { AdminDeps } from "../deps";
import type { Directory } from "../directory";

/** An item, with what a change of its owner would clear. */
export interface StoredItem extends CategoryItem {
  sharing?: StoredSharing;
  /** The deployments of a class. Server 16 has one for each machine. */
  deployments?: DeploymentRow[];
}

type Row = OwnedRow & Partial<Pick<StoredItem, "temporary" | "deploymentId" | "sharing" | "deployments">>;
type SizedDomain = DomainRow & OwnedRow;

/** Reads the items of these kinds that the category's users own. Each of the server's lists is read once at most. */
export async function readItems(
  deps: AdminDeps,
  { manager, users, groups }: Directory,
  kinds: readonly CategoryItemKind[],
  ctx: OperationContext,
): Promise<StoredItem[]> {
  const { adminApi } = deps;
  let domains: Promise<SizedDomain[]> | undefined;
  const domainsOf = async (kind: string): Promise<SizedDomain[]> => {
    domains ??= readDomains(deps, ctx);
    return (await domains).filter((domain) => domain.kind === kind);
  };
  const readers: Record<CategoryItemKind, () => Promise<Row[]>> = {
    desktop: () => domainsOf("desktop"),
    template: () => domainsOf("template"),
    class: async () =>
      toClasses(...(await Promise.all([adminApi.categoryDeployments(ctx.signal), domainsOf("desktop")]))),
    media: () => adminApi.categoryMedia(ctx.signal),
    trash: () => adminApi.categoryTrash(ctx.signal),
  };

  const usersById = new Map(users.map((user) => [user.id, user]));
  const groupNames = new Map(groups.map(({ id, name }) => [id, name]));
  const toItem = (kind: CategoryItemKind, row: Row): StoredItem => {
    const { id, name, ownerId, state, sizeBytes, lastUsedAt, sharing, deployments } = row;
    const { name: ownerName = "", username = "", groupId = "" } = usersById.get(ownerId) ?? {};
    return {
      ...{ id, name, kind, state, sizeBytes, lastUsedAt, sharing, deployments },
      owner: { id: ownerId, name: ownerName, username },
      group: { id: groupId, name: groupNames.get(groupId) ?? "" },
      temporary: row.temporary ?? false,
      deploymentId: row.deploymentId ?? null,
    };
  };
  // An administrator's lists have every category. In a manager's trash, an unknown owner is a deleted user.
  const isListed = (kind: CategoryItemKind, { ownerId }: Row): boolean =>
    usersById.has(ownerId) || (kind === "trash" && manager.role === "manager");
  const lists = kinds.map(async (kind) =>
    (await readers[kind]()).filter((row) => isListed(kind, row)).map((row) => toItem(kind, row)),
  );
  return (await Promise.all(lists)).flat();
}

async function readDomains({ adminApi }: AdminDeps, { signal }: OperationContext): Promise<SizedDomain[]> {
  const [domains, sizes] = await Promise.all([adminApi.categoryDomains(signal), adminApi.categoryDiskSizes(signal)]);
  return domains.map((domain) => {
    const disks = domain.diskIds.flatMap((id) => sizes.get(id) ?? []);
    return { ...domain, sizeBytes: disks.length > 0 ? disks.reduce((sum, bytes) => sum + bytes) : null };
  });
}

/** Joins deployments into classes. A class has the size and the last use of its desktops. */
function toClasses(rows: DeploymentRow[], desktops: SizedDomain[]): Row[] {
  const desktopsOf = new Map<string | null, SizedDomain[]>(rows.map(({ id }) => [id, []]));
  for (const desktop of desktops) desktopsOf.get(desktop.deploymentId)?.push(desktop);
  const rowsById = new Map(rows.map((row) => [row.id, row]));
  const blank = { description: "", recipes: [], visible: true, total: 0, started: 0, owned: false };
  return groupDeployments(rows.map((row): Deployment => ({ ...blank, ...row }))).map(({ id, name, deployments }) => {
    const members = deployments.flatMap((deployment) => desktopsOf.get(deployment.id) ?? []);
    const times = members.flatMap(({ lastUsedAt }) => lastUsedAt ?? []);
    return {
      id,
      name,
      ownerId: deployments[0]?.ownerId ?? "",
      state: members.some(({ state }) => state === "Started") ? "Started" : "Stopped",
      sizeBytes: totalBytes(members),
      lastUsedAt: times.sort().at(-1) ?? null,
      deployments: deployments.flatMap((deployment) => rowsById.get(deployment.id) ?? []),
    };
  });
}
