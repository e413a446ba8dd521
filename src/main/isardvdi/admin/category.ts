import type { Named } from "../../../common/model";
import { type ApiClient, route } from "../api-client";
import {
  asArray,
  asIds,
  asNamed,
  asObject,
  asString,
  asStrings,
  type JsonObject,
  nullableNumber,
  nullableString,
  nullableTime,
} from "../json";
import { readMedia } from "../parsers/media";

/** Who an item is shared with, as the server stores it: `false` is nobody, and an empty list is everybody. */
export type StoredSharing = Record<"roles" | "categories" | "groups" | "users", string[] | false>;

export interface OwnedRow extends Named {
  ownerId: string;
  state: string | null;
  lastUsedAt: string | null;
  sizeBytes: number | null;
}

/** A desktop or template. Its size is that of its disks, which are listed apart. */
export interface DomainRow extends Omit<OwnedRow, "sizeBytes"> {
  kind: string;
  temporary: boolean;
  deploymentId: string | null;
  diskIds: string[];
  sharing: StoredSharing;
}

export interface DeploymentRow extends Named {
  ownerId: string;
  coOwnerIds: string[];
}

export type OwnedKind = "desktop" | "template" | "media" | "deployment";

/** The things of a manager's category. An administrator gets those of every category. */
export interface CategoryApi {
  categoryDomains(signal?: AbortSignal): Promise<DomainRow[]>;
  /** The bytes that each disk takes, by its id. */
  categoryDiskSizes(signal?: AbortSignal): Promise<Map<string, number>>;
  categoryDeployments(signal?: AbortSignal): Promise<DeploymentRow[]>;
  categoryMedia(signal?: AbortSignal): Promise<(OwnedRow & { sharing: StoredSharing })[]>;
  categoryTrash(signal?: AbortSignal): Promise<OwnedRow[]>;
  /**
   * Stops or deletes desktops. The server does it after its reply, and reports no failure. `stop` cuts the power of a
   * desktop that is shutting down already.
   */
  actOnDesktops(action: keyof typeof ACTIONS, ids: string[], signal?: AbortSignal): Promise<void>;
  /** Gives an item to another user. The server clears its sharing, or a deployment's co-owners. */
  changeOwner(kind: OwnedKind, id: string, userId: string, signal?: AbortSignal): Promise<void>;
  saveSharing(kind: "template" | "media", id: string, sharing: StoredSharing): Promise<void>;
}

const ACTIONS = { stop: "shutting_down", forceStop: "stopping", delete: "delete" } as const;

/** The server's own list of desktops has no disks, and on 16 no owner's id, so its table is read instead. */
const DOMAIN_FIELDS = [
  ...["id", "name", "kind", "status", "user", "accessed", "persistent", "tag", "allowed"],
  { create_dict: { hardware: { disks: "storage_id" } } },
];

/** A large category's lists take the server a while. */
const LONG_READ = { repeatable: true, timeoutMultiplier: 4 };

function readSharing(allowed: unknown): StoredSharing {
  const read = (ids: unknown): string[] | false => Array.isArray(ids) && asStrings(ids);
  const { roles, categories, groups, users } = asObject(allowed);
  return { roles: read(roles), categories: read(categories), groups: read(groups), users: read(users) };
}

function readOwned(row: JsonObject): Omit<OwnedRow, "sizeBytes"> {
  const { user, status, accessed } = row;
  return {
    ...asNamed(row),
    ownerId: asString(user),
    state: nullableString(status),
    lastUsedAt: nullableTime(accessed),
  };
}

function readDomain(row: JsonObject): DomainRow {
  const disks = asArray(asObject(asObject(row.create_dict).hardware).disks);
  return {
    ...readOwned(row),
    kind: asString(row.kind),
    temporary: row.persistent === false,
    deploymentId: nullableString(row.tag),
    diskIds: asStrings(disks.map((disk) => asObject(disk).storage_id)),
    sharing: readSharing(row.allowed),
  };
}

function readTrashEntry({ id, item_name: name, owner_id: user, accessed, size }: JsonObject): OwnedRow {
  return { ...readOwned({ id, name, user, accessed }), sizeBytes: nullableNumber(size) };
}

interface Paths {
  table: string;
  disks: string;
  media: string;
  trash: string;
  actions: string;
  sharing: string;
  owner: (kind: OwnedKind, id: string, userId: string) => string;
}

function categoryApi(client: ApiClient, paths: Paths): CategoryApi {
  const list = async (path: string, signal?: AbortSignal): Promise<JsonObject[]> =>
    (await client.send("GET", path, undefined, signal, LONG_READ)).items();
  const table = async (name: string, pluck: unknown[], signal?: AbortSignal): Promise<JsonObject[]> =>
    (await client.send("POST", `${paths.table}/${name}`, { pluck }, signal, LONG_READ)).items();

  return {
    categoryDomains: async (signal) => (await table("domains", DOMAIN_FIELDS, signal)).map(readDomain),
    async categoryDiskSizes(signal) {
      const sizes = new Map<string, number>();
      for (const disk of await list(paths.disks, signal)) {
        const bytes = nullableNumber(asObject(disk["qemu-img-info"])["actual-size"]);
        if (bytes !== null) sizes.set(asString(disk.id), bytes);
      }
      return sizes;
    },
    categoryDeployments: async (signal) =>
      (await table("deployments", ["id", "name", "user", "co_owners"], signal)).map((row) => ({
        ...asNamed(row),
        ownerId: asString(row.user),
        coOwnerIds: asIds(row.co_owners),
      })),
    categoryMedia: async (signal) =>
      (await list(paths.media, signal))
        .filter(({ status }) => status !== "deleted")
        .map((row) => ({
          ...readOwned(row),
          sizeBytes: readMedia(row, false).sizeBytes,
          sharing: readSharing(row.allowed),
        })),
    categoryTrash: async (signal) => (await list(paths.trash, signal)).map(readTrashEntry),
    actOnDesktops: (action, ids, signal) =>
      client.execute("POST", paths.actions, { action: ACTIONS[action], ids }, signal, { timeoutMultiplier: 4 }),
    changeOwner: (kind, id, userId, signal) =>
      client.execute("PUT", paths.owner(kind, id, userId), undefined, signal, { timeoutMultiplier: 4 }),
    saveSharing(kind, id, allowed) {
      const path = `${paths.sharing}/${kind === "media" ? "media" : "domains"}`;
      return client.execute("POST", path, { id, allowed });
    },
  };
}

export function v3CategoryApi(client: ApiClient): CategoryApi {
  return categoryApi(client, {
    table: "/admin/table",
    disks: "/admin/storage/ready",
    media: "/admin/media",
    trash: "/recycle_bin/item_count",
    actions: "/admin/multiple_actions",
    sharing: "/admin/allowed/update",
    owner: (kind, id, userId) => route`/${kind}/owner/${id}/${userId}`,
  });
}

export function v4CategoryApi(client: ApiClient): CategoryApi {
  return categoryApi(client, {
    table: "/admin/items/table",
    disks: "/admin/items/storage/by-status/ready",
    media: "/admin/items/media",
    trash: "/items/recycle-bin/admin-entries",
    actions: "/admin/items/multiple_actions",
    sharing: "/item/allowed/update",
    owner: (kind, id, userId) => (kind === "media" ? "/admin" : "") + route`/item/${kind}/${id}/change-owner/${userId}`,
  });
}
