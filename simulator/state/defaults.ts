import { randomUUID } from "node:crypto";
import type { Allowed, Desktop, Domain, Hardware, Media, Quota, Target, Template } from "./types";

const DEFAULT_CREDENTIALS = { username: "isard", password: "pirineus" } as const;

export const NOBODY: Readonly<Allowed> = { roles: false, categories: false, groups: false, users: false };

export const LARGE_QUOTA: Readonly<Quota> = {
  desktops: 20_000,
  volatile: 10,
  running: 200,
  vcpus: 512,
  memory: 1024,
  templates: 50,
  isos: 50,
  desktops_disk_size: 500,
  total_size: 100_000,
  total_soft_size: 90_000,
  deployments_total: 20,
  deployment_desktops: 200,
  deployment_users: 200,
  started_deployment_desktops: 200,
};

export function epochSeconds(): number {
  return Math.floor(Date.now() / 1000);
}

export function defaultHardware(): Hardware {
  return {
    vcpus: 2,
    memory: 4,
    diskBus: "virtio",
    bootOrder: ["disk"],
    interfaces: ["default", "wireguard"],
    videos: ["default"],
    isos: [],
    floppies: [],
    gpus: [],
  };
}

function newDomain(name: string, userId: string): Domain {
  return {
    id: randomUUID(),
    name,
    description: "",
    userId,
    state: "Stopped",
    detail: "",
    templateId: null,
    hardware: defaultHardware(),
    diskSize: 40,
    storageReady: true,
    credentials: DEFAULT_CREDENTIALS,
    viewers: ["file_spice", "browser_vnc"],
    fullscreen: false,
    accessed: epochSeconds(),
  };
}

export function newDesktop(name: string, userId: string): Desktop {
  return {
    ...newDomain(name, userId),
    kind: "desktop",
    persistent: true,
    screen: null,
    ip: null,
    guest: { installed: true, obeysShutdown: true, startFailure: null },
    deploymentId: null,
    visible: true,
    shutdownAt: null,
    extensions: 0,
    bookingId: null,
    directToken: null,
    resets: 0,
  };
}

export function newTemplate(name: string, userId: string): Template {
  return { ...newDomain(name, userId), kind: "template", enabled: true, allowed: NOBODY };
}

export function newMedia(name: string, userId: string): Media {
  return {
    id: randomUUID(),
    name,
    description: "",
    userId,
    kind: "iso",
    url: `https://downloads.example.org/${encodeURIComponent(name)}.iso`,
    state: "Downloaded",
    bytes: 900 * 2 ** 20,
    percent: 100,
    content: "installer",
    allowed: NOBODY,
    accessed: epochSeconds(),
  };
}

export function newTarget(desktop: Desktop): Target {
  return {
    id: randomUUID(),
    desktop_id: desktop.id,
    user_id: desktop.userId,
    domains: [],
    http: { enabled: false, http_port: 80, https_port: 443, proxy_protocol: false },
    ssh: { enabled: false, port: 22, authorized_keys: [] },
  };
}
