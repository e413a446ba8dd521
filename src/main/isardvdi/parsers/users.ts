import type {
  AllowedHardware,
  Audience,
  BroadAudience,
  Member,
  Named,
  Quota,
  Roster,
  User,
  UserConfig,
} from "../../../common/model";
import {
  asArray,
  asIds,
  asItems,
  asNamed,
  asNamedList,
  asObject,
  asString,
  isObject,
  type JsonObject,
  nullableNumber,
  nullableString,
} from "../json";

export function readUser(user: JsonObject): User {
  return {
    ...asNamed(user),
    username: asString(user.username),
    email: nullableString(user.email),
    role: asString(user.role),
    provider: asString(user.provider),
    category: asNamed({ id: user.category, name: user.category_name }),
    group: asNamed({ id: user.group, name: user.group_name }),
  };
}

export function readUserConfig(config: JsonObject): UserConfig {
  const bastion = { host: nullableString(config.bastion_domain), sshPort: nullableNumber(config.bastion_ssh_port) };
  return {
    httpPort: nullableNumber(config.http_port) ?? 80,
    bastion: config.can_use_bastion ? bastion : null,
    maySetBastionDomains: config.can_use_bastion_individual_domains === true,
    sessionEndsAt: (nullableNumber(asObject(config.session).max_time) ?? 0) * 1000 || undefined,
  };
}

export function readQuota(reply: JsonObject): Quota {
  const item = (key: string): Quota["desktops"] => ({
    used: nullableNumber(asObject(reply.used)[key]) ?? 0,
    limit: nullableNumber(asObject(reply.quota)[key]),
  });
  return {
    desktops: item("desktops"),
    temporary: item("volatile"),
    running: item("running"),
    vcpus: item("vcpus"),
    memoryGiB: item("memory"),
    templates: item("templates"),
    media: item("isos"),
    diskGiB: item("total_size"),
  };
}

export function readAllowedHardware(allowed: JsonObject): AllowedHardware {
  const quota = asObject(allowed.quota);
  return {
    networks: asNamedList(allowed.interfaces),
    videos: asNamedList(allowed.videos),
    bootOrder: asNamedList(allowed.boot_order),
    diskBuses: asNamedList(allowed.disk_bus),
    // The server's way to offer "no GPU" is a GPU named None.
    gpus: asItems(asObject(allowed.reservables).vgpus)
      .filter((gpu) => gpu.id !== "None")
      .map(asNamed),
    maxVcpus: nullableNumber(quota.vcpus),
    maxMemoryGiB: nullableNumber(quota.memory),
    maxDiskGB: nullableNumber(quota.desktops_disk_size),
  };
}

export function readMember(member: JsonObject): Member {
  return { ...asNamed(member), username: nullableString(member.username) ?? nullableString(member.uid) };
}

export function readAudience(allowed: JsonObject): Audience {
  const read = (value: unknown): string[] | "everybody" => (isEverybody(value) ? "everybody" : asIds(value));
  return { groups: read(allowed.groups), users: read(allowed.users) };
}

export function readBroadAudience(allowed: JsonObject): BroadAudience {
  const read = (value: unknown): Named[] | "everybody" => (isEverybody(value) ? "everybody" : asNamedList(value));
  return { categories: read(allowed.categories), roles: read(allowed.roles) };
}

function isEverybody(ids: unknown): boolean {
  return Array.isArray(ids) && ids.length === 0;
}

export function readRoster(allowed: JsonObject): Roster {
  // No entry is dropped, whatever its form: that student would lose their desktop at the next save.
  const read = (value: unknown): Named[] => asArray(value).map((one) => asNamed(isObject(one) ? one : { id: one }));
  return { groups: read(allowed.groups), users: read(allowed.users) };
}

export function readCoTeachers(reply: JsonObject): Named[] {
  return asNamedList(reply.co_owners);
}

export function readTeacherIds(reply: JsonObject): string[] {
  return asNamedList([reply.owner])
    .concat(readCoTeachers(reply))
    .map(({ id }) => id);
}
