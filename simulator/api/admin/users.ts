import type { User } from "../../state/types";
import { type ApiRoute, forManager, type RouteContext } from "../route";
import type { Json } from "../shapes/common";
import { managesCategory } from "./access";

function userJson(user: User): Json {
  const { id, uid, username, name, email, role, provider, active, accessed } = user;
  const place = { category: user.categoryId, group: user.groupId, secondary_groups: user.secondaryGroupIds };
  return { id, uid, username, name, email, role, provider, active, accessed, email_verified: false, ...place };
}

function listUsers(call: RouteContext): Json[] {
  return call.world.users.filter(({ categoryId }) => managesCategory(call, categoryId)).map(userJson);
}

export const v3UserRoutes: ApiRoute[] = [forManager("GET /admin/users", listUsers)];

export const v4UserRoutes: ApiRoute[] = [forManager("GET /admin/items/users", listUsers)];
