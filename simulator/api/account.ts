import { bearerOf, formOf, jsonOf } from "../http/request";
import { mayUseBastion } from "../state/access";
import { NOBODY } from "../state/defaults";
import { orNotFound, ServerError } from "../state/errors";
import { allowedMedia, allowedOfKind, DISK_BUSES, type HardwareKind, type IdAndName, named } from "../state/hardware";
import type { SimulatorState } from "../state/index";
import { appliedQuota, usageOf } from "../state/quotas";
import type { AdminNotice, Group, Role, User } from "../state/types";
import type { PublicRouteContext, RouteContext } from "./route";
import type { Json } from "./shapes/common";

const ROLE_NAMES: Record<Role, string> = {
  user: "User",
  advanced: "Advanced",
  manager: "Manager",
  admin: "Administrator",
};

export function inMaintenance(world: SimulatorState, user: User): boolean {
  return world.settings.maintenance || world.categories.get(user.categoryId)?.maintenance === true;
}

export function categoryByUrlName({ world }: PublicRouteContext, urlName: string): IdAndName {
  const { id, name } = orNotFound(
    world.categories.find((category) => category.urlName === urlName),
    "Category",
  );
  return { id, name };
}

export function loginConfig({ world }: PublicRouteContext): Json {
  const notices = world.notices.filter(({ place }) => place === "login");
  return {
    notification_cover: [null],
    notification_form: [...notices.map(({ title, body }) => ({ enabled: true, title, description: body })), null],
    locale: { default: null, hide: false },
  };
}

function unseenNotices({ world, user }: RouteContext): AdminNotice[] {
  return world.notices.filter(({ place, seenBy }) => place === "user" && !seenBy.includes(user.id));
}

export function noticeDisplays(call: RouteContext, trigger: string): Json {
  return { displays: trigger === "login" && unseenNotices(call).length > 0 ? ["fullpage"] : [] };
}

/** Returns the user's unseen notices, and marks them as seen. */
export function takeNotices(call: RouteContext, trigger: string, display: string): AdminNotice[] {
  const notices = trigger === "login" && display === "fullpage" ? unseenNotices(call) : [];
  for (const { id, seenBy } of notices) call.world.notices.update(id, { seenBy: [...seenBy, call.user.id] });
  return notices;
}

export function userDetails({ world, user }: RouteContext): Json {
  const { id, username, name, email, provider, role } = user;
  return {
    id,
    username,
    name,
    email,
    photo: "",
    provider,
    role,
    role_name: ROLE_NAMES[role],
    category: user.categoryId,
    category_name: world.categories.require(user.categoryId).name,
    group: user.groupId,
    group_name: world.groups.get(user.groupId)?.name ?? "",
    secondary_groups_data: world.groups
      .filter((group) => user.secondaryGroupIds.includes(group.id))
      .map((group) => ({ id: group.id, name: group.name })),
  };
}

export function userQuota({ world, user }: RouteContext): Json {
  return { ...appliedQuota(world, user), used: usageOf(world, user) };
}

export function userConfig({ world, sessions, user, claims }: RouteContext): Json {
  const session = sessions.of(user.id);
  if (!session && world.api === "v3") throw new ServerError("unauthorized", "Session expired");
  const { bastion } = world.settings;
  const seconds = (time: number | undefined): number => (time === undefined ? claims.exp : Math.floor(time / 1000));
  return {
    show_bookings_button: true,
    documentation_url: "",
    viewers_documentation_url: "",
    show_change_email_button: false,
    show_temporal_tab: true,
    http_port: `${world.endpoints.spiceProxyPort}`,
    https_port: `${world.endpoints.httpsPort}`,
    bastion_domain: bastion.enabled ? bastion.domain : null,
    bastion_ssh_port: bastion.enabled ? `${world.endpoints.sshPort}` : null,
    can_use_bastion: mayUseBastion(world, user),
    can_use_bastion_individual_domains: user.maySetBastionDomains,
    session: {
      id: claims.session_id,
      max_renew_time: seconds(session?.renewUntil),
      max_time: seconds(session?.endsAt),
    },
  };
}

export function allowedHardware({ world, user }: RouteContext): Json {
  const item = ({ id, name }: IdAndName): Json => ({
    id,
    name,
    description: "",
    editable: false,
    allowed: { ...NOBODY, roles: [] },
  });
  const parts = (part: HardwareKind): Json[] => named(part, allowedOfKind(user, part)).map(item);
  return {
    virtualization_nested: false,
    interfaces: parts("interfaces"),
    graphics: [item({ id: "default", name: "Default" })],
    videos: parts("videos"),
    boot_order: parts("bootOrder"),
    disk_bus: DISK_BUSES.map((id) => item({ id, name: id })),
    qos_id: [],
    ...(world.api === "v4" && {
      isos: allowedMedia(world, user, "iso").map(item),
      floppies: allowedMedia(world, user, "floppy").map(item),
    }),
    reservables: { vgpus: [item({ id: "None", name: "No GPU" }), ...parts("gpus")] },
    forced_hyp: [],
    favourite_hyp: [],
    ...appliedQuota(world, user),
  };
}

export function apiKeyStatus({ sessions, user }: RouteContext): Json {
  const { claims } = sessions.tokens.read(sessions.apiKeyOf(user.id) ?? "");
  return { exists: claims !== undefined, expires: claims?.exp ?? 0 };
}

interface Enrolment {
  account: Pick<User, "provider" | "uid" | "username" | "name" | "email" | "categoryId">;
  existing: User | undefined;
  place: Pick<User, "role" | "groupId">;
}

function placesFor(code: unknown, group: Group): Enrolment["place"][] {
  return Object.entries(group.codes).flatMap(([role, own]) =>
    own === code ? { role: role as Role, groupId: group.id } : [],
  );
}

function enrolment({ world, sessions, request }: PublicRouteContext, tokenType: string): Enrolment {
  const claims = sessions.tokens.claimsOf(bearerOf(request), tokenType);
  if (!claims) throw new ServerError("forbidden", "Token not valid for this operation.");
  const code = jsonOf(request)?.code ?? formOf(request).get("code");
  const [place] = world.groups.all().flatMap((group) => placesFor(code, group));
  if (!place) throw new ServerError("not_found", "No group has that code", "code_not_found");
  const { categoryId } = world.groups.require(place.groupId);
  if (categoryId !== claims.category_id) throw new ServerError("not_found", "The code is for another category");
  const account = {
    provider: claims.provider as User["provider"],
    uid: String(claims.user_id),
    username: String(claims.username),
    name: String(claims.name),
    email: String(claims.email),
    categoryId,
  };
  const existing = world.users.find(
    (user) => user.uid === account.uid && user.provider === account.provider && user.categoryId === categoryId,
  );
  return { account, existing, place };
}

export function register(call: PublicRouteContext): { id: string } {
  const { account, existing, place } = enrolment(call, "register");
  if (existing) throw new ServerError(call.world.api === "v3" ? "conflict" : "bad_request", "The user exists already");
  return { id: call.world.addUser({ ...account, ...place, password: null }).id };
}

export function registerAgain(call: PublicRouteContext): { id: string } {
  const { existing, place } = enrolment(call, "re-register");
  return { id: call.world.users.update(orNotFound(existing, "User").id, place).id };
}

/** The terms of use. Only a user who has not yet accepted them gets them. */
export function disclaimer({ sessions, request }: PublicRouteContext): Json {
  const claims = sessions.tokens.claimsOf(bearerOf(request), "disclaimer-acknowledgement-required");
  if (!claims) throw new ServerError("forbidden", "Token not valid for this operation.");
  return {
    title: "Terms of use",
    body: "<p>These desktops are for <b>schoolwork</b>.</p><p>Keep your password to yourself.</p>",
    footer: "<p>Demo School</p>",
  };
}
