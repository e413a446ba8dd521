import * as z from "zod/mini";
import { trashOf } from "../../state/database";
import { ServerError } from "../../state/errors";
import { checkQuotaForNew, type NewItem } from "../../state/quotas";
import type { User } from "../../state/types";
import {
  allowedHardware,
  apiKeyStatus,
  categoryByUrlName,
  disclaimer,
  inMaintenance,
  loginConfig,
  noticeDisplays,
  register,
  registerAgain,
  takeNotices,
  userConfig,
  userDetails,
  userQuota,
} from "../account";
import { bodyOf } from "../input";
import { groupsInCategory, includesIgnoringCase, searchByTerm, usersInCategory } from "../people";
import { type ApiRoute, forAdvanced, forAnyone, forUser, type RawReply, type RouteContext } from "../route";
import type { Json } from "../shapes/common";
import { created, noContent } from "./replies";

const PUBLIC_KEY = /^(ssh-(ed25519|rsa)|ecdsa-sha2-\S+|sk-\S+) [A-Za-z0-9+/]+=*( [^\n]*)?$/;

function available(users: User[]): Json {
  return { users: users.map(({ id, name, username }) => ({ id, name, username, photo: "" })) };
}

function categoryName({ world, user }: RouteContext): string {
  return world.categories.require(user.categoryId).name;
}

function roomFor(item: NewItem): (call: RouteContext) => RawReply {
  return ({ world, user }) => {
    checkQuotaForNew(world, user, item);
    return noContent();
  };
}

export const accountRoutes: ApiRoute[] = [
  forAnyone("GET /", () => ({
    name: "IsardVDI",
    api_version: "4.0-alpha1",
    isardvdi_version: "17.17.6",
    usage: "production",
  })),
  forAnyone("GET /items/categories", ({ world }) => ({
    categories: world.categories
      .filter(({ shownAtLogin }) => shownAtLogin)
      .map(({ id, name, urlName }) => ({ id, name, custom_url_name: urlName })),
  })),
  forAnyone("GET /item/category/:urlName", categoryByUrlName),
  forAnyone("GET /item/login-config", loginConfig),
  forAnyone("GET /item/login-config/:category", loginConfig),
  forAnyone("GET /maintenance/status", ({ world }) => ({ enabled: world.settings.maintenance })),
  forAnyone("GET /item/disclaimer", disclaimer),
  forAnyone("POST /item/user/register", (call) => created(register(call))),
  forAnyone("PUT /item/user/register", registerAgain),
  forUser("GET /maintenance", ({ world, user }) => ({ enabled: inMaintenance(world, user) })),

  forUser("GET /item/user", (call) => {
    const { name, email, role, role_name, photo } = userDetails(call);
    return { name, email, role, role_name, photo, items_in_bin: trashOf(call.world, call.user).length };
  }),
  forUser("GET /item/user/get-details", userDetails),
  forUser("GET /item/user/get-config", (call) => ({ ...userConfig(call), faro: { enabled: false } })),
  forUser("GET /item/user/get-quotas", userQuota),
  forUser("GET /item/user/get-allowed-hardware", allowedHardware),
  forUser("GET /item/user/get-allowed-hardware/:id", allowedHardware),
  forAdvanced("GET /item/user/get-api-key", apiKeyStatus),
  forAdvanced("DELETE /item/user/expire-api-key", ({ sessions, user }) => {
    sessions.dropApiKey(user.id);
    return noContent();
  }),

  forUser("GET /item/user/bastion-ssh-key", ({ user }) => ({ ssh_key: user.sshKey })),
  forUser("PUT /item/user/bastion-ssh-key", (call) => {
    const sshKey = bodyOf(call, z.object({ ssh_key: z.string() })).ssh_key.trim();
    if (!PUBLIC_KEY.test(sshKey)) throw new ServerError("bad_request", "That is not one OpenSSH public key");
    return { id: call.world.users.update(call.user.id, { sshKey }).id };
  }),
  forUser("DELETE /item/user/bastion-ssh-key", ({ world, user }) => {
    world.users.update(user.id, { sshKey: null });
    return noContent();
  }),

  forAdvanced("GET /items/users", (call) =>
    usersInCategory(call).map(({ id, name, categoryId }) => ({
      id,
      name,
      category: categoryId,
      category_name: categoryName(call),
      photo: "",
    })),
  ),
  forAdvanced("GET /items/groups", (call) =>
    groupsInCategory(call).map(({ id, name, categoryId }) => ({
      id,
      name,
      category_id: categoryId,
      category_name: categoryName(call),
    })),
  ),
  forAdvanced("GET /item/category/users/search", (call) => {
    const term = call.request.url.searchParams.get("search") ?? "";
    return available(
      usersInCategory(call).filter(
        ({ name, username }) => includesIgnoringCase(name, term) || includesIgnoringCase(username, term),
      ),
    );
  }),
  forAdvanced("GET /item/group/:id/get-users", (call, id) =>
    available(usersInCategory(call).filter(({ groupId }) => groupId === id)),
  ),
  forUser("POST /items/alloweds/term/:table", searchByTerm),

  forUser("GET /quota/desktop/new", roomFor("desktop")),
  forAdvanced("GET /quota/template/new", roomFor("template")),
  forAdvanced("GET /quota/media/new", roomFor("media")),
  forAdvanced("GET /quota/deployment/new", roomFor("deployment")),

  // The status bar only reports account migrations.
  forUser("GET /items/notifications/status-bar", () => null),
  forUser("GET /items/notifications/user/displays/:trigger", noticeDisplays),
  forUser("GET /items/notifications/user/:trigger/:display", (call, trigger, display) => ({
    notifications: takeNotices(call, trigger, display).map(({ id, title, body }) => ({
      id,
      title,
      body,
      footer: null,
      force_accept: false,
    })),
  })),
];
