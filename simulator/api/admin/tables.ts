import * as z from "zod/mini";
import type { Database } from "../../state/database";
import { desktopsIn } from "../../state/deployments";
import { diskId } from "../../state/disks";
import { ServerError } from "../../state/errors";
import type { Deployment, Desktop, Template } from "../../state/types";
import { bodyOf } from "../input";
import type { RouteContext } from "../route";
import { type Json, ownerIds } from "../shapes/common";
import { managesCategory } from "./access";
import { quotaJson } from "./group-quotas";

function domainRow(store: Database, domain: Desktop | Template): Json {
  const { id, name, kind, state, accessed, userId } = domain;
  return {
    id,
    name,
    kind,
    status: state,
    accessed,
    ...ownerIds(store, userId),
    create_dict: { hardware: { disks: [{ storage_id: diskId(domain) }] } },
    ...(domain.kind === "desktop"
      ? { persistent: domain.persistent, tag: domain.deploymentId ?? false }
      : { allowed: domain.allowed }),
  };
}

function deploymentRow(store: Database, deployment: Deployment): Json {
  const { id, name, userId, coOwnerIds } = deployment;
  const desktops = desktopsIn(store, deployment);
  return {
    id,
    name,
    user: userId,
    co_owners: coOwnerIds,
    category: store.users.require(userId).categoryId,
    how_many_desktops: desktops.length,
  };
}

/** The rows of each table, with the fields that a client reads. */
const TABLES: Record<string, (store: Database) => Json[]> = {
  domains: (store) => [...store.desktops.all(), ...store.templates.all()].map((row) => domainRow(store, row)),
  deployments: (store) => store.deployments.all().map((row) => deploymentRow(store, row)),
  users: (store) =>
    store.users.all().map(({ id, username, role, groupId, categoryId, quota }) => {
      return { id, username, role, group: groupId, category: categoryId, quota: quotaJson(store, quota) };
    }),
};

const options = z.partial(
  z.object({
    id: z.string(),
    index: z.string(),
    pluck: z.array(z.union([z.string(), z.record(z.string(), z.unknown())])),
  }),
);

/** Lists a table of the database. A look-up by an index is not limited to the manager's category. */
export function listTable(call: RouteContext, table: string): Json[] {
  const { id, index, pluck } = bodyOf(call, options);
  const read = TABLES[table];
  if (!read) throw new ServerError("forbidden", "Table not allowed to be listed by manager");
  const rows = read(call.world).filter((row) =>
    id && index ? row[index] === id : managesCategory(call, `${row.category}`),
  );
  const keys = pluck?.flatMap((field) => (typeof field === "string" ? field : Object.keys(field)));
  return keys ? rows.map((row) => Object.fromEntries(keys.map((key) => [key, row[key]]))) : rows;
}
