import * as z from "zod/mini";
import { ServerError, UncaughtServerError } from "../../state/errors";
import type { Group } from "../../state/types";
import { bodyOf } from "../input";
import { type ApiRoute, forManager, type RouteContext } from "../route";
import type { Json } from "../shapes/common";
import { managesCategory } from "./access";

function groupJson({ id, name, description, categoryId, codes }: Group): Json {
  const { manager = false, advanced = false, user = false } = codes;
  return {
    id,
    uid: id,
    name,
    description,
    parent_category: categoryId,
    auto: false,
    external_app_id: null,
    external_gid: null,
    enrollment: { manager, advanced, user },
    linked_groups: [],
    quota: false,
    limits: false,
  };
}

function listGroups(call: RouteContext): Json[] {
  return call.world.groups
    .filter(({ categoryId }) => managesCategory(call, categoryId))
    .map((group) => ({ ...groupJson(group), linked_groups_data: [] }));
}

function createGroup(call: RouteContext): Json {
  const { world, user } = call;
  const body = bodyOf(call, z.object({ name: z.string(), description: z.optional(z.string()) }));
  if (world.api === "v3" && body.description === undefined) throw new UncaughtServerError("KeyError: description");
  const { name } = body;
  const { categoryId } = user;
  if (world.groups.find((group) => group.categoryId === categoryId && group.name === name))
    throw new ServerError("conflict", `Item with this name: ${name} already exists in groups`, "duplicated_name");
  const description = `[${world.categories.require(categoryId).name}] ${body.description ?? ""}`;
  return groupJson(world.addGroup({ name, description, categoryId }));
}

export const v3GroupRoutes: ApiRoute[] = [
  forManager("GET /admin/groups", listGroups),
  forManager("POST /admin/group", createGroup),
];

export const v4GroupRoutes: ApiRoute[] = [
  forManager("GET /admin/items/groups", listGroups),
  forManager("POST /admin/item/group", createGroup),
];
