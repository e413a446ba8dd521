import { checkQuotaForNew } from "../../state/quotas";
import type { AdminNotice } from "../../state/types";
import {
  allowedHardware,
  apiKeyStatus,
  categoryByUrlName,
  disclaimer,
  inMaintenance,
  loginConfig,
  noticeDisplays,
  register,
  takeNotices,
  userConfig,
  userDetails,
  userQuota,
} from "../account";
import { searchByTerm } from "../people";
import { type ApiRoute, forAdvanced, forAnyone, forUser } from "../route";
import type { Json } from "../shapes/common";

function noticeSlot({ title, body }: AdminNotice): Json {
  return {
    display: ["fullpage"],
    action_id: "custom",
    item_type: "user",
    force_accept: false,
    template: { title, body, footer: "" },
    notifications: [{ id: "0000-000", vars: { title, body } }],
  };
}

export const accountRoutes: ApiRoute[] = [
  forAnyone("GET ", () => ({ name: "IsardVDI", api_version: 3.1, isardvdi_version: "16.10.3", usage: "production" })),
  forAnyone("GET /categories", ({ world }) =>
    world.categories
      .filter(({ shownAtLogin }) => shownAtLogin)
      .map(({ id, name, urlName }) => ({ id, name, custom_url_name: urlName, frontend: true })),
  ),
  forAnyone("GET /category/:urlName", categoryByUrlName),
  forAnyone("GET /login_config", loginConfig),
  forAnyone("GET /login_config/:category", loginConfig),
  forAnyone("GET /maintenance/status", ({ world }) => world.settings.maintenance),
  forAnyone("GET /disclaimer", disclaimer),
  forAnyone("POST /user/register", register),
  forUser("GET /maintenance", ({ world, user }) => inMaintenance(world, user)),

  forUser("GET /user", (call) => ({ ...userDetails(call), ...userQuota(call) })),
  forUser("GET /user/config", userConfig),
  forUser("GET /user/hardware/allowed", allowedHardware),
  forUser("GET /user/hardware/allowed/:id", allowedHardware),
  forAdvanced("GET /user/api_key", apiKeyStatus),
  forAdvanced("DELETE /user/api_key", ({ sessions, user }) => sessions.dropApiKey(user.id)),
  forUser("POST /admin/allowed/term/:table", searchByTerm),

  forUser("GET /desktops/new/check_quota", ({ world, user }) => checkQuotaForNew(world, user, "desktop")),
  forAdvanced("GET /templates/new/check_quota", ({ world, user }) => checkQuotaForNew(world, user, "template")),
  forAdvanced("GET /media/new/check_quota", ({ world, user }) => checkQuotaForNew(world, user, "media")),
  forAdvanced("GET /deployments/new/check_quota", ({ world, user }) => checkQuotaForNew(world, user, "deployment")),

  // The status bar only reports account migrations.
  forUser("GET /notifications/status_bar", () => null),
  forUser("GET /notification/user/displays/:trigger", noticeDisplays),
  forUser("GET /notification/user/:trigger/:display", (call, trigger, display) => ({
    notifications: Object.fromEntries(
      takeNotices(call, trigger, display).map((notice, order) => [order, { [notice.id]: noticeSlot(notice) }]),
    ),
  })),
];
