import type { AllowedHardware, Audience, Member, Named, Quota, Roster, User, UserConfig } from "../../../common/model";
import { ids, isRow, list, named, optionalNumber, optionalText, type Row, row, rows, text } from "./fields";

export function readUser(user: Row): User {
  return {
    ...named(user),
    username: text(user.username),
    email: optionalText(user.email),
    role: text(user.role),
    provider: text(user.provider),
    category: named({ id: user.category, name: user.category_name }),
    group: named({ id: user.group, name: user.group_name }),
  };
}

export function readUserConfig(config: Row): UserConfig {
  const bastion = { host: optionalText(config.bastion_domain), sshPort: optionalNumber(config.bastion_ssh_port) };
  return { bastion: config.can_use_bastion ? bastion : null };
}

export function readQuota(reply: Row): Quota {
  const item = (key: string): Quota["desktops"] => ({
    used: optionalNumber(row(reply.used)[key]) ?? 0,
    limit: optionalNumber(row(reply.quota)[key]),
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

export function readAllowedHardware(allowed: Row): AllowedHardware {
  const quota = row(allowed.quota);
  return {
    networks: rows(allowed.interfaces).map(named),
    videos: rows(allowed.videos).map(named),
    bootOrder: rows(allowed.boot_order).map(named),
    diskBuses: rows(allowed.disk_bus).map(named),
    // The server's way to offer "no GPU" is a GPU named None.
    gpus: rows(row(allowed.reservables).vgpus)
      .filter((gpu) => gpu.id !== "None")
      .map(named),
    maxVcpus: optionalNumber(quota.vcpus),
    maxMemoryGiB: optionalNumber(quota.memory),
    maxDiskGB: optionalNumber(quota.desktops_disk_size),
  };
}

export function readMember(member: Row): Member {
  return { ...named(member), username: optionalText(member.username) ?? optionalText(member.uid) };
}

export function readAudience(allowed: Row): Audience {
  const read = (value: unknown): string[] | "everybody" =>
    Array.isArray(value) && value.length === 0 ? "everybody" : ids(value);
  return { groups: read(allowed.groups), users: read(allowed.users) };
}

export function readRoster(allowed: Row): Roster {
  // Whoever is dropped here would lose their desktop at the next save.
  const read = (value: unknown): Named[] => list(value).map((one) => named(isRow(one) ? one : { id: one }));
  return { groups: read(allowed.groups), users: read(allowed.users) };
}
